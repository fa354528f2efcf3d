package org.faultshape.dg;

import org.faultshape.core.Fault;
import org.faultshape.core.Observations;

/**
 * Anything that predicts measurements from faults, linearly in their slip. An inversion calls it
 * from several threads. The library's finite element models are differentiated by the shape
 * derivative, and any other by central differences.
 */
@FunctionalInterface
public interface ForwardModel {
  /** Returns what each measurement would read, in order and in the unit of slip. */
  double[] predict(Observations observations, Fault... faults);

  /** Returns the observations with their values replaced by the prediction. */
  default Observations simulate(Observations observations, Fault... faults) {
    return observations.withValues(predict(observations, faults));
  }
}
