package org.faultshape.optim.internal.inversion;

import org.faultshape.shape.internal.model.FaultSystem;

/** One entry of a run's history. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed to users.
public record Step(int start, int number, double chiSquare, double[] values, FaultSystem system) {}
