package org.faultshape.core.internal;

import org.faultshape.core.Kinematics;

/** The numbers of the axes along which displacement exists. */
public final class Axes {
  private Axes() {}

  public static int[] of(Kinematics kinematics) {
    return switch (kinematics) {
      case PLANE_STRAIN -> new int[] {0, 1};
      case ANTIPLANE -> new int[] {2};
      case THREE_DIMENSIONAL -> new int[] {0, 1, 2};
    };
  }
}
