package org.faultshape.optim.internal.descent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faultshape.core.NumericalException;
import org.faultshape.core.internal.geometry.Vectors;

/**
 * Minimises ½ xᵀHx + gᵀx between bounds by block principal pivoting (Júdice and Pires): all the
 * variables on the wrong side change sides at once, or one at a time when that stops helping.
 */
final class BoundedQuadratic {
  private static final int PATIENCE = 10;
  private static final double TOLERANCE = 1e-10;

  private final double[][] hessian;
  private final double[] gradient;
  private final double[] lower;
  private final double[] upper;

  /** −1 at the lower bound, 1 at the upper, 0 between them. */
  private final int[] side;

  private BoundedQuadratic(double[][] hessian, double[] gradient, double[] lower, double[] upper) {
    this.hessian = hessian;
    this.gradient = gradient;
    this.lower = lower;
    this.upper = upper;
    side = new int[gradient.length];
    Arrays.setAll(side, k -> lower[k] == 0 && gradient[k] > 0 ? -1 : 0);
  }

  static double[] minimize(double[][] hessian, double[] gradient, double[] lower, double[] upper) {
    return new BoundedQuadratic(hessian, gradient, lower, upper).pivot();
  }

  private double[] pivot() {
    int fewest = Integer.MAX_VALUE;
    int triesLeft = PATIENCE;
    for (int round = 0; round < 100 + 20 * side.length; round++) {
      double[] x = minimizeFree();
      int[] wrong = wrongSided(x);
      if (wrong.length == 0) {
        return x;
      }
      triesLeft = wrong.length < fewest ? PATIENCE : triesLeft - 1;
      fewest = Math.min(fewest, wrong.length);
      for (int k : triesLeft > 0 ? wrong : new int[] {wrong[wrong.length - 1]}) {
        side[k] = side[k] != 0 ? 0 : x[k] < lower[k] ? -1 : 1;
      }
    }
    throw new NumericalException(
        "the bounded least-squares problem is too ill-posed to solve; add smoothing or use fewer patches");
  }

  private double[] minimizeFree() {
    double[] x = new double[side.length];
    Arrays.setAll(x, k -> side[k] < 0 ? lower[k] : side[k] > 0 ? upper[k] : 0);
    int[] free = IntStream.range(0, side.length).filter(k -> side[k] == 0).toArray();
    double[] step = Dense.factor(Dense.part(hessian, free)).solve(Vectors.select(slopeAt(x), free));
    IntStream.range(0, free.length).forEach(k -> x[free[k]] = -step[k]);
    return x;
  }

  private int[] wrongSided(double[] x) {
    double[] slope = slopeAt(x);
    double negligible = TOLERANCE * Vectors.maxNorm(gradient);
    return IntStream.range(0, side.length)
        .filter(
            k ->
                side[k] == 0 ? x[k] < lower[k] || x[k] > upper[k] : side[k] * slope[k] > negligible)
        .toArray();
  }

  private double[] slopeAt(double[] x) {
    return Vectors.plus(gradient, 1, Dense.times(hessian, x));
  }
}
