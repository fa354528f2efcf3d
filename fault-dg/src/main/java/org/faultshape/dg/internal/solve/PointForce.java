package org.faultshape.dg.internal.solve;

import org.faultshape.core.internal.mesh.Location;

/** The force that one measurement puts on an adjoint field. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed to users.
public record PointForce(Location at, double[] force) {}
