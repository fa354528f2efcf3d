package org.faultshape.core;

import static org.faultshape.core.internal.Checks.require;

import org.faultshape.core.internal.Internals;
import org.faultshape.core.internal.geometry.Bounds;
import org.faultshape.core.internal.mesh.BoxDomain;
import org.faultshape.core.internal.mesh.GivenMesh;
import org.faultshape.core.internal.mesh.HalfSpace;
import org.faultshape.core.internal.mesh.MeshRecipe;

/** Where meshes come from. */
public final class Meshes {
  private Meshes() {}

  /**
   * Starts a rectangle with the face groups {@code left}, {@code right}, {@code bottom} and {@code
   * top}.
   */
  public static Mesher box(double xMin, double xMax, double yMin, double yMax) {
    return box(new double[] {xMin, yMin}, new double[] {xMax, yMax});
  }

  /**
   * Starts a box, which also has {@code front} and {@code back}, at the least and the largest y.
   */
  public static Mesher box(
      double xMin, double xMax, double yMin, double yMax, double zMin, double zMax) {
    return box(new double[] {xMin, yMin, zMin}, new double[] {xMax, yMax, zMax});
  }

  /**
   * Starts the half-space below height zero. Its ground is the face group {@code top}, and the
   * distant walls and floor, to be clamped, are {@code far}.
   */
  public static Mesher halfSpace(int dimension) {
    require(
        dimension == 2 || dimension == 3, "a half-space has dimension 2 or 3, not {}", dimension);
    return new Mesher(MeshRecipe.of(new HalfSpace(dimension, null)));
  }

  /** Starts from an existing mesh, whose groups the refined one inherits. */
  public static Mesher refining(Mesh mesh) {
    return new Mesher(MeshRecipe.of(new GivenMesh(Internals.of(mesh))));
  }

  private static Mesher box(double[] lower, double[] upper) {
    for (int axis = 0; axis < lower.length; axis++) {
      require(
          lower[axis] < upper[axis] && Double.isFinite(upper[axis] - lower[axis]),
          "the box runs from {} to {}; give finite bounds, the lower one first",
          lower,
          upper);
    }
    return new Mesher(MeshRecipe.of(new BoxDomain(new Bounds(lower, upper))));
  }
}
