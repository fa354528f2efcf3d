package org.faultshape.core.internal.geometry;

import java.util.ArrayList;
import java.util.List;

/** Simplices with a fast search for the one nearest to a point. */
public final class SimplexSet {
  private final List<Simplex> simplices;
  private final BoxTree tree;

  public SimplexSet(int dimension, List<Simplex> simplices) {
    this.simplices = simplices;
    tree = new BoxTree(simplices.size(), dimension, k -> simplices.get(k).bounds());
  }

  public static SimplexSet ofPoints(int dimension, List<double[]> points) {
    return new SimplexSet(dimension, points.stream().map(point -> new Simplex(point)).toList());
  }

  /** Returns infinity if the set is empty. */
  public double distanceTo(double[] point) {
    return simplices.isEmpty() ? Double.POSITIVE_INFINITY : nearest(point).distanceTo(point);
  }

  public double[] nearestPoint(double[] point) {
    return nearest(point).nearestTo(point);
  }

  /** Returns every simplex that meets the box, and a few beside them. */
  public List<Simplex> near(Bounds bounds) {
    List<Simplex> near = new ArrayList<>();
    tree.forEachNear(bounds, k -> near.add(simplices.get(k)));
    return near;
  }

  private Simplex nearest(double[] point) {
    return simplices.get(tree.nearest(point, k -> simplices.get(k).distanceTo(point)));
  }
}
