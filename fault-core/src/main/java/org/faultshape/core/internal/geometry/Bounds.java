package org.faultshape.core.internal.geometry;

import java.util.Arrays;

/** An axis-aligned box. */
public final class Bounds {
  private final double[] lower;
  private final double[] upper;

  public Bounds(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  public static Bounds of(double[]... points) {
    double[] lower = points[0].clone();
    double[] upper = points[0].clone();
    for (double[] point : points) {
      for (int axis = 0; axis < lower.length; axis++) {
        lower[axis] = Math.min(lower[axis], point[axis]);
        upper[axis] = Math.max(upper[axis], point[axis]);
      }
    }
    return new Bounds(lower, upper);
  }

  public int dimension() {
    return lower.length;
  }

  public double lower(int axis) {
    return lower[axis];
  }

  public double upper(int axis) {
    return upper[axis];
  }

  public double side(int axis) {
    return upper[axis] - lower[axis];
  }

  public double[] center() {
    return Vectors.between(lower, upper, 0.5);
  }

  public double diagonal() {
    return Vectors.distance(lower, upper);
  }

  public Bounds union(Bounds other) {
    return of(lower, upper, other.lower, other.upper);
  }

  public Bounds grown(double margin) {
    double[] ones = Vectors.filled(lower.length, 1);
    return new Bounds(Vectors.plus(lower, -margin, ones), Vectors.plus(upper, margin, ones));
  }

  /** Returns the part of this box that lies in the other one. */
  public Bounds within(Bounds other) {
    return new Bounds(other.nearestTo(lower), other.nearestTo(upper));
  }

  public double[] nearestTo(double[] point) {
    double[] nearest = new double[lower.length];
    Arrays.setAll(nearest, axis -> Math.max(lower[axis], Math.min(upper[axis], point[axis])));
    return nearest;
  }

  public double distanceTo(double[] point) {
    return Vectors.distance(nearestTo(point), point);
  }
}
