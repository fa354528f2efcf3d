package org.faultshape.core.internal.geometry;

/** A line in 2D or a plane in 3D, thick enough to absorb rounding. */
public final class Plane {
  private final double[] origin;
  private final double[] normal;
  private final double thickness;

  /** Takes a unit normal, and the size of the things that will be measured against the plane. */
  public Plane(double[] origin, double[] normal, double size) {
    this.origin = origin;
    this.normal = normal;
    thickness = 1e-10 * size + 1e-14 * Vectors.maxNorm(origin);
  }

  public static Plane of(Simplex facet) {
    return new Plane(facet.corner(0), facet.normal(), facet.longestEdge());
  }

  /** Returns the signed distance, which is exactly zero for a point on the plane. */
  public double heightOf(double[] point) {
    double height = 0;
    for (int axis = 0; axis < point.length; axis++) {
      height += normal[axis] * (point[axis] - origin[axis]);
    }
    return Math.abs(height) <= thickness ? 0 : height;
  }

  public boolean holds(double[] point) {
    return heightOf(point) == 0;
  }

  public double thickness() {
    return thickness;
  }
}
