package org.faultshape.shape;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.faultshape.core.internal.Checks;
import org.faultshape.core.internal.geometry.Vectors;

/**
 * A Taylor test. If a slope is right, the remainder |f(t) − f(0) − t × slope| falls as t²; if it is
 * wrong, as t. Immutable.
 *
 * <p>A shape derivative differs from the discrete misfit's by the discretisation error, so choose a
 * first step at which the second-order term is well above that: about 1% of the fault's size.
 */
public final class GradientCheck {
  private static final int STEPS = 4;
  private static final double LEAST_ORDER = 1.8;

  private final double slope;
  private final double finiteDifference;
  private final double[] remainders = new double[STEPS];
  private final boolean isExact;

  private GradientCheck(DoubleUnaryOperator function, double slope, double firstStep) {
    this.slope = Checks.finite("the slope", slope);
    DoubleUnaryOperator f =
        t -> Checks.finite(Checks.text("the function at {}", t), function.applyAsDouble(t));
    double atZero = f.applyAsDouble(0);
    double step = 2 * Checks.positive("the first step", firstStep);
    double ahead = atZero;
    for (int k = 0; k < STEPS; k++) {
      step /= 2;
      ahead = f.applyAsDouble(step);
      remainders[k] = Math.abs(ahead - atZero - step * slope);
    }
    finiteDifference = (ahead - f.applyAsDouble(-step)) / (2 * step);
    isExact =
        Vectors.maxNorm(remainders) <= 1e-12 * (Math.abs(atZero) + Math.abs(firstStep * slope));
  }

  /** Checks the slope of a function at 0, with the first step and three halvings: six calls. */
  public static GradientCheck of(DoubleUnaryOperator function, double slope, double firstStep) {
    return new GradientCheck(function, slope, firstStep);
  }

  /** Checks a gradient at a point, along a step that is also the first one taken. */
  public static GradientCheck of(
      ToDoubleFunction<double[]> function, double[] point, double[] gradient, double[] step) {
    double[] direction = Checks.point("the step", step, point.length);
    double slope = Vectors.dot(Checks.point("the gradient", gradient, point.length), direction);
    return of(t -> function.applyAsDouble(Vectors.plus(point, t, direction)), slope, 1);
  }

  /** Tells whether the remainder is of second order, or no more than rounding. */
  public boolean passed() {
    return isExact || order() >= LEAST_ORDER;
  }

  /**
   * Returns the power of the step at which the remainder fell; infinity if it was only rounding.
   */
  public double order() {
    return isExact
        ? Double.POSITIVE_INFINITY
        : Math.log(remainders[0] / remainders[STEPS - 1]) / Math.log(2) / (STEPS - 1);
  }

  /** Returns the central difference at the shortest step. */
  public double finiteDifference() {
    return finiteDifference;
  }

  /** Returns how far the slope is from the central difference, relative to the larger of them. */
  public double relativeError() {
    return slope == finiteDifference
        ? 0
        : Math.abs(slope - finiteDifference)
            / Math.max(Math.abs(slope), Math.abs(finiteDifference));
  }

  @Override
  public String toString() {
    return Checks.text(
        "slope {}, central difference {}, remainders {} of order {}",
        slope,
        finiteDifference,
        remainders,
        order());
  }
}
