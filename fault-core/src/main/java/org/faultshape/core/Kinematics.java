package org.faultshape.core;

import java.util.List;

/** Which displacement components exist, and in how many space dimensions. */
public enum Kinematics {
  /** Components x and y in the x–y plane. */
  PLANE_STRAIN(2, List.of(Component.X, Component.Y)),
  /** The component z alone, across the x–y plane. */
  ANTIPLANE(2, List.of(Component.Z)),
  /** Components x, y and z in space. */
  THREE_DIMENSIONAL(3, List.of(Component.X, Component.Y, Component.Z));

  private final int dimension;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Component> components;

  Kinematics(int dimension, List<Component> components) {
    this.dimension = dimension;
    this.components = components;
  }

  /** Returns the number of coordinates of a point. */
  public int dimension() {
    return dimension;
  }

  /** Returns the components, in the order of every displacement and slip array. */
  public List<Component> components() {
    return components;
  }
}
