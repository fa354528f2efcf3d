package org.faultshape.core.internal.fault;

/** The few numbers that a fault's surface is made from, which an inversion may vary. */
public sealed interface Shape permits Polyline, Sheet, Patchwork {
  Surface surface();

  /** Divides the surface into a grid for distributed slip. */
  Shape subdivided(int... patches);
}
