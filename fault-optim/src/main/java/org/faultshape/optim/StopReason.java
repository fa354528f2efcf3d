package org.faultshape.optim;

/** Why an inversion stopped. */
public enum StopReason {
  /** It is at a minimum, as closely as the data and the forward model can tell. */
  CONVERGED,
  /** It used up its iterations. */
  ITERATION_LIMIT,
  /** No step lowered the misfit, although the derivatives promised that one would. */
  STALLED,
  /** The caller cancelled it. */
  CANCELLED
}
