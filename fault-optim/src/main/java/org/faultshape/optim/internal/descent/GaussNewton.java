package org.faultshape.optim.internal.descent;

import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.optim.StopReason;

/** Gauss–Newton steps in a trust region, within bounds and the domain. */
public record GaussNewton() implements Method {
  private static final double FIRST_RADIUS = 0.7;
  private static final double LARGEST_RADIUS = 3;

  @Override
  public int expectedTrials() {
    return 14;
  }

  @Override
  public StopReason run(Descent descent) {
    double radius = FIRST_RADIUS;
    while (true) {
      QuadraticModel model = new QuadraticModel(descent.problem(), descent.current());
      if (model.isWithin(descent.tolerance())) {
        return StopReason.CONVERGED;
      }
      if (descent.isStopped()) {
        return StopReason.ITERATION_LIMIT;
      }
      radius = advance(descent, model, radius);
      if (radius == 0) {
        return model.verdict();
      }
    }
  }

  /**
   * Shrinks the region until a step lowers the cost. Returns the next radius, or 0 if none does.
   */
  private static double advance(Descent descent, QuadraticModel model, double firstRadius) {
    Trial from = descent.current();
    double negligible = descent.tolerance() * descent.tolerance() * from.costPerDatum();
    for (double radius = firstRadius; ; ) {
      double[] step = model.stepWithin(radius);
      double promised = model.decrease(step);
      double length = Math.min(radius, Vectors.norm(step));
      if (radius < firstRadius && (promised <= negligible || length < 1e-9)) {
        return 0;
      }
      Trial trial = descent.attempt(step);
      double ratio = trial == null ? 0 : (from.cost() - trial.cost()) / Math.abs(promised);
      if (trial != null && ratio > 0.01) {
        descent.accept(trial);
        return ratio < 0.25
            ? length / 2
            : ratio > 0.7 ? Math.min(LARGEST_RADIUS, Math.max(radius, 2 * length)) : radius;
      }
      radius = length / 4;
    }
  }
}
