package org.faultshape.optim.internal.descent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.optim.StopReason;

/** The Gauss–Newton model of the cost around a trial, as a function of a step in the geometry. */
final class QuadraticModel {
  /** Damping always exceeds this share of the curvature, so what the data do not see stays put. */
  private static final double LEAST_DAMPING = 1e-10;

  /** A step longer than this many scales is beyond what the model can speak for. */
  private static final double LONGEST_STEP = 4;

  private final Trial at;
  private final double[][] hessian;
  private final double[] gradient;
  private final Limits limits;

  QuadraticModel(LeastSquares problem, Trial at) {
    this.at = at;
    double[][] columns = withoutWhatSlipAbsorbs(problem, problem.geometryColumns(at));
    hessian = Dense.gram(columns);
    gradient = Dense.times(columns, at.residuals());
    limits = new Limits(problem, at.values());
  }

  double decrease(double[] step) {
    return -Vectors.dot(gradient, step) - Vectors.dot(step, Dense.times(hessian, step)) / 2;
  }

  /** Returns the best admissible step that is no longer than the radius, within a few percent. */
  double[] stepWithin(double radius) {
    double trace = IntStream.range(0, gradient.length).mapToDouble(k -> hessian[k][k]).sum();
    double low = Math.max(LEAST_DAMPING * trace, Double.MIN_NORMAL);
    double[] step = damped(low);
    if (Vectors.norm(step) <= radius) {
      return step;
    }
    double high = Math.max(low, Vectors.norm(gradient) / radius);
    while (high > 1.05 * low) {
      double middle = Math.sqrt(low) * Math.sqrt(high);
      if (Vectors.norm(damped(middle)) > radius) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return damped(high);
  }

  /** Tells whether the model's own minimum is within this many standard deviations. */
  boolean isWithin(double deviations) {
    double[] step = stepWithin(LONGEST_STEP);
    return decrease(step) <= deviations * deviations * at.costPerDatum()
        || Vectors.norm(step) < 1e-9;
  }

  /**
   * Judges a descent that cannot go on. The derivative differs from the discrete cost's by the
   * discretisation error, so a small promised gain may be out of reach even at the minimum.
   */
  StopReason verdict() {
    double[] step = stepWithin(LONGEST_STEP);
    boolean isClose =
        isWithin(1) || decrease(step) <= 0.02 * at.cost() || Vectors.norm(step) < 1e-3;
    return isClose ? StopReason.CONVERGED : StopReason.STALLED;
  }

  private double[] damped(double damping) {
    return limits.minimize(Dense.plus(hessian, damping, Dense.identity(gradient.length)), gradient);
  }

  /** Kaufman's projection: the slip that is not at a bound follows each step. */
  private double[][] withoutWhatSlipAbsorbs(LeastSquares problem, double[][] columns) {
    double[][] free =
        IntStream.range(0, problem.slip().length)
            .filter(k -> !problem.isAtBound(problem.slip()[k], at.values()))
            .mapToObj(k -> at.slipColumns()[k])
            .toArray(double[][]::new);
    if (free.length == 0) {
      return columns;
    }
    Dense factor = Dense.factor(Dense.gram(free));
    return Arrays.stream(columns)
        .map(
            column ->
                Vectors.minus(
                    column, Vectors.combine(factor.solve(Dense.times(free, column)), free)))
        .toArray(double[][]::new);
  }
}
