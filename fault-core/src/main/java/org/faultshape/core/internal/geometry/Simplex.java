package org.faultshape.core.internal.geometry;

import java.util.Arrays;

/** A point, segment, triangle or tetrahedron in a space of at least its own dimension. */
public final class Simplex {
  private final double[][] corners;

  /** Keeps the arrays, which must not change afterwards. */
  public Simplex(double[]... corners) {
    this.corners = corners;
  }

  public int cornerCount() {
    return corners.length;
  }

  public double[] corner(int k) {
    return corners[k];
  }

  public double[] at(double[] barycentric) {
    return Vectors.combine(barycentric, corners);
  }

  public double[] centroid() {
    return at(Vectors.filled(corners.length, 1.0 / corners.length));
  }

  public Bounds bounds() {
    return Bounds.of(corners);
  }

  /** Returns the side opposite a corner. */
  public Simplex without(int corner) {
    double[][] rest = new double[corners.length - 1][];
    Arrays.setAll(rest, k -> corners[k < corner ? k : k + 1]);
    return new Simplex(rest);
  }

  public double longestEdge() {
    double longest = 0;
    for (int a = 0; a < corners.length; a++) {
      for (int b = 0; b < a; b++) {
        longest = Math.max(longest, Vectors.distance(corners[a], corners[b]));
      }
    }
    return longest;
  }

  /** Returns length, area or volume; a point counts as 1. */
  public double measure() {
    int order = corners.length - 1;
    if (order == corners[0].length) {
      return Math.abs(signedVolume());
    }
    return switch (order) {
      case 0 -> 1;
      case 1 -> Vectors.norm(edge(1));
      default -> Vectors.norm(Vectors.cross(edge(1), edge(2))) / 2;
    };
  }

  /** For a simplex that fills its space: positive if its corners are in right-handed order. */
  public double signedVolume() {
    double[] a = edge(1);
    return switch (a.length) {
      case 1 -> a[0];
      case 2 ->
          (a[0] * (corners[2][1] - corners[0][1]) - a[1] * (corners[2][0] - corners[0][0])) / 2;
      default -> Vectors.dot(Vectors.cross(a, edge(2)), edge(3)) / 6;
    };
  }

  /** Returns the signed volume over that of a regular simplex with the same longest edge. */
  public double quality() {
    double edge = longestEdge();
    return signedVolume()
        / (corners.length == 3
            ? edge * edge * Math.sqrt(3) / 4
            : edge * edge * edge / Math.sqrt(72));
  }

  /** For a segment in 2D, its tangent turned anticlockwise; for a triangle, the right-hand rule. */
  public double[] normal() {
    double[] a = edge(1);
    return Vectors.normalized(
        a.length == 2 ? new double[] {-a[1], a[0]} : Vectors.cross(a, edge(2)));
  }

  /** Returns the gradient of each barycentric coordinate, within the simplex's own plane. */
  public double[][] gradients() {
    double[][] gradients = new double[corners.length][];
    switch (corners.length) {
      case 1 -> {}
      case 2 -> gradients[1] = dual(edge(1), edge(1));
      case 3 -> {
        double[] a = edge(1);
        double[] b = edge(2);
        gradients[1] = dual(across(b, a), a);
        gradients[2] = dual(across(a, b), b);
      }
      default -> {
        for (int k = 1; k <= 3; k++) {
          gradients[k] = dual(Vectors.cross(edge(k % 3 + 1), edge((k + 1) % 3 + 1)), edge(k));
        }
      }
    }
    gradients[0] = new double[corners[0].length];
    for (int k = 1; k < corners.length; k++) {
      Vectors.addTo(gradients[0], -1, gradients[k]);
    }
    return gradients;
  }

  /** Returns the barycentric coordinates of the point's projection onto the simplex's plane. */
  public double[] barycentric(double[] point) {
    double[][] gradients = gradients();
    double[] offset = Vectors.minus(point, corners[0]);
    double[] barycentric = new double[corners.length];
    Arrays.setAll(barycentric, k -> (k == 0 ? 1 : 0) + Vectors.dot(gradients[k], offset));
    return barycentric;
  }

  public double[] nearestTo(double[] point) {
    double[] barycentric = barycentric(point);
    double[] nearest = null;
    for (int k = 0; k < corners.length; k++) {
      if (barycentric[k] < 0) {
        double[] candidate = without(k).nearestTo(point);
        if (nearest == null
            || Vectors.distance(candidate, point) < Vectors.distance(nearest, point)) {
          nearest = candidate;
        }
      }
    }
    return nearest == null ? at(barycentric) : nearest;
  }

  public double distanceTo(double[] point) {
    return Vectors.distance(corners.length == 1 ? corners[0] : nearestTo(point), point);
  }

  private double[] edge(int to) {
    return Vectors.minus(corners[to], corners[0]);
  }

  /** Returns a direction perpendicular to a in the plane of a and b. */
  private static double[] across(double[] a, double[] b) {
    return a.length == 2 ? new double[] {-a[1], a[0]} : Vectors.cross(Vectors.cross(a, b), a);
  }

  /** Scales the direction so that its product with the edge is 1. */
  private static double[] dual(double[] direction, double[] edge) {
    return Vectors.times(1 / Vectors.dot(direction, edge), direction);
  }
}
