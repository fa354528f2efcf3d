package org.faultshape.shape.internal.derivative;

import org.faultshape.core.internal.fault.Dislocation;

/** A first-order change of a fault: it moves with velocity U, and its slip changes by h. */
public interface Variation {
  /** Returns the fault at which the change is taken. */
  Dislocation fault();

  /** Tells whether U is anything but zero. */
  boolean moves();

  /** Tells whether U or h may be anything but zero on the facet. */
  default boolean touches(int facet) {
    return true;
  }

  /** Returns U at barycentric coordinates in a facet. */
  double[] velocity(int facet, double[] at);

  /** Returns h, which includes the turning of slip that is given in the fault's frame. */
  double[] slipRate(int facet, double[] at);
}
