package org.faultshape.core.internal.fault;

import static org.faultshape.core.internal.Checks.invalid;
import static org.faultshape.core.internal.Checks.require;

import java.util.Arrays;
import org.faultshape.core.internal.Checks;
import org.faultshape.core.internal.geometry.Bounds;
import org.faultshape.core.internal.geometry.Simplex;
import org.faultshape.core.internal.geometry.Vectors;

/** A chain of segments in 2D, each divided equally. */
public final class Polyline implements Shape {
  private final double[][] corners;
  private final int divisions;
  private final Surface surface;

  private Polyline(double[][] corners, int divisions) {
    this.corners = corners;
    this.divisions = divisions;
    double[][] vertices = new double[(corners.length - 1) * divisions + 1][];
    Arrays.setAll(
        vertices,
        v ->
            v % divisions == 0
                ? corners[v / divisions]
                : Vectors.between(
                    corners[v / divisions],
                    corners[v / divisions + 1],
                    (double) (v % divisions) / divisions));
    int[][] segments = new int[vertices.length - 1][];
    Arrays.setAll(segments, s -> new int[] {s, s + 1});
    surface = new Surface(vertices, segments, arcCoordinates(vertices), StrikeRule.alongGrid());
    requireSimple(corners);
  }

  public static Polyline of(double[][] corners) {
    require(corners.length >= 2, "a fault needs at least 2 vertices, but has {}", corners.length);
    return new Polyline(Checks.points("fault vertex", corners, 2), 1);
  }

  public double[][] corners() {
    return corners;
  }

  public Polyline withCorners(double[][] moved) {
    return new Polyline(Checks.points("fault vertex", moved, 2), divisions);
  }

  /** Returns the number of pieces between the first corner and the last. */
  public int patches() {
    return surface.facets().size();
  }

  @Override
  public Surface surface() {
    return surface;
  }

  @Override
  public Polyline subdivided(int... patches) {
    require(
        patches.length == 1, "a fault in 2D takes one number of patches, not {}", patches.length);
    int segments = corners.length - 1;
    return new Polyline(corners, (patches[0] + segments - 1) / segments);
  }

  private static double[][] arcCoordinates(double[][] vertices) {
    double[] arc = new double[vertices.length];
    for (int v = 1; v < arc.length; v++) {
      arc[v] = arc[v - 1] + Vectors.distance(vertices[v - 1], vertices[v]);
    }
    double length = arc[arc.length - 1];
    return Arrays.stream(arc)
        .mapToObj(s -> new double[] {2 * s / length - 1})
        .toArray(double[][]::new);
  }

  private static void requireSimple(double[][] corners) {
    double touching = 1e-12 * Bounds.of(corners).diagonal();
    for (int later = 1; later + 1 < corners.length; later++) {
      Simplex second = new Simplex(corners[later], corners[later + 1]);
      for (int earlier = 0; earlier < later; earlier++) {
        Simplex first = new Simplex(corners[earlier], corners[earlier + 1]);
        // Neighbours share a corner, so only their far ends can show a fold.
        double[][] suspects =
            earlier + 1 == later
                ? new double[][] {first.corner(0), second.corner(1)}
                : new double[][] {first.corner(0), second.corner(1), crossing(first, second)};
        for (double[] point : suspects) {
          if (first.distanceTo(point) <= touching && second.distanceTo(point) <= touching) {
            throw invalid(
                "the fault crosses itself at {}, where segments {} and {} meet; reorder or move its vertices",
                point,
                earlier + 1,
                later + 1);
          }
        }
      }
    }
  }

  /** Returns where the first segment's line meets the second; its start if they are parallel. */
  private static double[] crossing(Simplex first, Simplex second) {
    double start = Vectors.dot(first.normal(), Vectors.minus(second.corner(0), first.corner(0)));
    double end = Vectors.dot(first.normal(), Vectors.minus(second.corner(1), first.corner(0)));
    return Vectors.between(
        second.corner(0), second.corner(1), start == end ? 0 : start / (start - end));
  }
}
