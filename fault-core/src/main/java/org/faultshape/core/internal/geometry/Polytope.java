package org.faultshape.core.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A segment or a convex polygon, clipped by linear functions. Its corners may hold any quantities
 * that vary linearly over it, such as two sets of barycentric coordinates.
 */
public final class Polytope {
  /** Level values this close to zero count as zero, so that clipping leaves no slivers. */
  public static final double ROUNDING = 1e-11;

  private final int dimension;
  private final List<double[]> corners;

  /** A polygon's corners are in cyclic order. */
  public Polytope(int dimension, List<double[]> corners) {
    this.dimension = dimension;
    this.corners = corners;
  }

  /** Returns a whole segment or triangle in its barycentric coordinates. */
  public static Polytope simplex(int cornerCount) {
    return new Polytope(
        cornerCount - 1,
        IntStream.range(0, cornerCount).mapToObj(k -> Vectors.unit(cornerCount, k)).toList());
  }

  /** Splits each polytope where the level function changes sign. */
  public static List<Polytope> splitAll(
      List<Polytope> polytopes, ToDoubleFunction<double[]> level) {
    List<Polytope> parts = new ArrayList<>();
    for (Polytope polytope : polytopes) {
      Polytope above = polytope.clipped(level);
      Polytope below = polytope.clipped(corner -> -level.applyAsDouble(corner));
      parts.addAll(above.isEmpty() || below.isEmpty() ? List.of(polytope) : List.of(above, below));
    }
    return parts;
  }

  public boolean isEmpty() {
    return corners.size() <= dimension;
  }

  public List<double[]> corners() {
    return corners;
  }

  /** Keeps the part where the level function is positive (Sutherland and Hodgman). */
  public Polytope clipped(ToDoubleFunction<double[]> level) {
    int count = corners.size();
    double[] levels = new double[count];
    boolean reachesAbove = false;
    for (int k = 0; k < count; k++) {
      double value = level.applyAsDouble(corners.get(k));
      levels[k] = Math.abs(value) <= ROUNDING ? 0 : value;
      reachesAbove |= levels[k] > 0;
    }
    List<double[]> kept = new ArrayList<>(count + 1);
    for (int k = 0; k < count && reachesAbove; k++) {
      int next = (k + 1) % count;
      if (levels[k] >= 0) {
        kept.add(corners.get(k));
      }
      if (levels[k] * levels[next] < 0 && (dimension == 2 || next > k)) {
        kept.add(
            Vectors.between(
                corners.get(k), corners.get(next), levels[k] / (levels[k] - levels[next])));
      }
    }
    return new Polytope(dimension, kept);
  }

  /** Returns the segment itself, or a fan of triangles. */
  public List<double[][]> simplices() {
    List<double[][]> simplices = new ArrayList<>();
    for (int k = dimension; k < corners.size(); k++) {
      simplices.add(
          dimension == 1
              ? new double[][] {corners.get(0), corners.get(1)}
              : new double[][] {corners.get(0), corners.get(k - 1), corners.get(k)});
    }
    return simplices;
  }

  /** Returns a segment's two ends, or a polygon's edges. */
  public List<double[][]> sides() {
    List<double[][]> sides = new ArrayList<>();
    for (int k = 0; k < corners.size(); k++) {
      sides.add(
          dimension == 1
              ? new double[][] {corners.get(k)}
              : new double[][] {corners.get(k), corners.get((k + 1) % corners.size())});
    }
    return sides;
  }
}
