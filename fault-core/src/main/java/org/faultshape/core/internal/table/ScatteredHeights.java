package org.faultshape.core.internal.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.faultshape.core.internal.Checks;
import org.faultshape.core.internal.geometry.Bounds;
import org.faultshape.core.internal.geometry.BoxTree;
import org.faultshape.core.internal.geometry.Vectors;

/**
 * Interpolates scattered heights by moving least squares: a plane through the nearest points, whose
 * weights grow without bound at a point and vanish at the farthest, so the result is continuous.
 */
final class ScatteredHeights implements ToDoubleFunction<double[]> {
  private static final int NEIGHBOURS = 16;

  /** Levels the plane in a direction in which the neighbours do not spread. */
  private static final double DAMPING = 1e-5;

  /** Leaves some weight when all neighbours are equally far. */
  private static final double REACH = 1.001;

  private static final double LARGEST_COORDINATE = 1e100;

  private final double[][] points;
  private final double[] heights;
  private final Bounds bounds;
  private final BoxTree tree;
  private final DoubleSummaryStatistics range;

  ScatteredHeights(double[][] points, double[] heights) {
    this.points = points;
    this.heights = heights;
    bounds = Bounds.of(points);
    Checks.require(
        bounds.diagonal() < LARGEST_COORDINATE,
        "the points span {}; check their coordinates",
        bounds.diagonal());
    tree = new BoxTree(points.length, 2, k -> Bounds.of(points[k]));
    range = Arrays.stream(heights).summaryStatistics();
  }

  @Override
  public double applyAsDouble(double[] point) {
    double[] x = bounds.nearestTo(point);
    int[] near = neighbours(x);
    double radius = REACH * Vectors.distance(x, points[near[near.length - 1]]);
    if (Vectors.distance(x, points[near[0]]) <= 1e-12 * radius) {
      return heights[near[0]];
    }
    double[][] offsets =
        Arrays.stream(near)
            .mapToObj(k -> Vectors.times(1 / radius, Vectors.minus(points[k], x)))
            .toArray(double[][]::new);
    double[] weights =
        Arrays.stream(offsets)
            .mapToDouble(offset -> Math.pow(1 / Vectors.norm(offset) - 1, 2))
            .toArray();
    double height =
        planeAtZero(
            offsets,
            Vectors.select(heights, near),
            Vectors.times(1 / Arrays.stream(weights).sum(), weights));
    return Math.max(range.getMin(), Math.min(range.getMax(), height));
  }

  /** Returns the nearest points, the nearest first. */
  private int[] neighbours(double[] x) {
    Set<Integer> found = new LinkedHashSet<>();
    while (found.size() < Math.min(NEIGHBOURS, points.length)) {
      found.add(
          tree.nearest(
              x,
              k -> found.contains(k) ? Double.POSITIVE_INFINITY : Vectors.distance(x, points[k])));
    }
    return found.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Solves the normal equations about the centroid, for weights that sum to one. */
  private static double planeAtZero(double[][] offsets, double[] heights, double[] weights) {
    double[] centroid = Vectors.combine(weights, offsets);
    double mean = Vectors.dot(weights, heights);
    double[][] spread = {{DAMPING, 0}, {0, DAMPING}};
    double[] rise = new double[2];
    for (int k = 0; k < offsets.length; k++) {
      double[] arm = Vectors.minus(offsets[k], centroid);
      Vectors.addTo(spread[0], weights[k] * arm[0], arm);
      Vectors.addTo(spread[1], weights[k] * arm[1], arm);
      Vectors.addTo(rise, weights[k] * (heights[k] - mean), arm);
    }
    double determinant = spread[0][0] * spread[1][1] - spread[0][1] * spread[1][0];
    double[] slope = {
      spread[1][1] * rise[0] - spread[0][1] * rise[1],
      spread[0][0] * rise[1] - spread[1][0] * rise[0]
    };
    return mean - Vectors.dot(slope, centroid) / determinant;
  }
}
