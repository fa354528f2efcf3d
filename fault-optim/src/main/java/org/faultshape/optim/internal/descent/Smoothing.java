package org.faultshape.optim.internal.descent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.faultshape.core.internal.geometry.Vectors;

/**
 * Chooses the smoothing weight λ that makes the data most probable, with their noise level unknown:
 * the least of Akaike's Bayesian information criterion, as Yabuki and Matsu'ura (1992) apply it to
 * slip. Bounds on the slip are left out of the choice.
 */
public final class Smoothing {
  /** λ² is sought within this many powers of ten of the value that balances data and roughness. */
  private static final int DECADES = 8;

  private final double[][] dataColumns;
  private final double[][] roughnessColumns;
  private final double[] dataResiduals;
  private final double[] roughness;
  private final double[][] dataGram;
  private final double[][] roughnessGram;
  private final int freedom;
  private final double rank;

  private Smoothing(LeastSquares problem, double[] values) {
    Trial given = problem.withGivenSlip(values, problem.model().linearize(values, problem.slip()));
    int rows = given.predicted().length;
    dataColumns =
        Arrays.stream(given.slipColumns())
            .map(column -> Arrays.copyOf(column, rows))
            .toArray(double[][]::new);
    dataResiduals = Arrays.copyOf(given.residuals(), rows);
    roughnessColumns = problem.roughnessColumns();
    roughness = problem.system().roughness(values);
    dataGram = Dense.gram(dataColumns);
    roughnessGram = Dense.gram(roughnessColumns);
    rank = rankOf(roughnessGram);
    freedom = problem.model().data().freedom();
  }

  public static double weightFor(LeastSquares problem, double[] values) {
    return new Smoothing(problem, values).best();
  }

  private double best() {
    double balance =
        Math.log10(Math.max(trace(dataGram), Double.MIN_NORMAL) / trace(roughnessGram));
    double[] scan =
        IntStream.rangeClosed(-DECADES, DECADES)
            .parallel()
            .mapToDouble(k -> criterion(balance + k))
            .toArray();
    double coarse =
        balance
            - DECADES
            + IntStream.range(0, scan.length)
                .reduce((a, b) -> scan[b] < scan[a] ? b : a)
                .orElseThrow();
    double exponent =
        new BrentOptimizer(1e-6, 0.02)
            .optimize(
                new MaxEval(100),
                new UnivariateObjectiveFunction(this::criterion),
                GoalType.MINIMIZE,
                new SearchInterval(coarse - 1, coarse + 1))
            .getPoint();
    return Math.pow(10, exponent / 2);
  }

  private double criterion(double exponent) {
    double weight = Math.pow(10, exponent);
    Dense factor = Dense.factor(Dense.plus(dataGram, weight, roughnessGram));
    double[] step =
        factor.solve(
            Vectors.plus(
                Dense.times(dataColumns, dataResiduals),
                weight,
                Dense.times(roughnessColumns, roughness)));
    double misfit = Vectors.distance(dataResiduals, Vectors.combine(step, dataColumns));
    double rough = Vectors.distance(roughness, Vectors.combine(step, roughnessColumns));
    double sum = Math.max(misfit * misfit + weight * rough * rough, Double.MIN_NORMAL);
    return (freedom + rank - step.length) * Math.log(sum)
        - rank * Math.log(weight)
        + factor.logDeterminant();
  }

  /** Each zero eigenvalue adds log 2 to the log-determinant when a small ridge doubles. */
  private static double rankOf(double[][] gram) {
    double ridge = 1e-10 * trace(gram) / gram.length;
    double[][] identity = Dense.identity(gram.length);
    double rise =
        Dense.factor(Dense.plus(gram, 2 * ridge, identity)).logDeterminant()
            - Dense.factor(Dense.plus(gram, ridge, identity)).logDeterminant();
    return gram.length - Math.rint(rise / Math.log(2));
  }

  private static double trace(double[][] matrix) {
    return IntStream.range(0, matrix.length).mapToDouble(k -> matrix[k][k]).sum();
  }
}
