package org.faultshape.optim.internal.inversion;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.faultshape.core.NumericalException;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.optim.internal.descent.Dense;
import org.faultshape.optim.internal.descent.LeastSquares;
import org.faultshape.optim.internal.descent.Trial;

/**
 * The parameters' covariance from the linearised problem and the data's stated sigmas. Penalties
 * and smoothing count as priors; bounds are ignored, and a fixed parameter has no variance.
 */
public final class Covariance {
  /** A direction is undetermined if its standard deviation exceeds this many scales. */
  private static final double UNDETERMINED = 3;

  /** Below this share of the largest, an eigenvalue is rounding. */
  private static final double SINGULAR = 1e-13;

  /** A parameter takes part in a direction if it has at least this component. */
  private static final double INVOLVED = 0.05;

  private final int size;
  private final int[] free;
  private final double[] scales;

  /** Eigenvectors of the Hessian in scaled parameters, and its eigenvalues; 0 where singular. */
  private final double[][] directions;

  private final double[] curvatures;

  Covariance(LeastSquares problem, Trial at) {
    size = at.values().length;
    free =
        IntStream.concat(Arrays.stream(problem.geometry()), Arrays.stream(problem.slip()))
            .toArray();
    scales = Vectors.select(problem.system().scales(), free);
    double[][] columns =
        Stream.concat(Arrays.stream(problem.geometryColumns(at)), Arrays.stream(at.slipColumns()))
            .toArray(double[][]::new);
    // The guess says little about the size of the slip, so the result sets its scale.
    double largestSlip = Vectors.maxNorm(Vectors.select(at.values(), problem.slip()));
    for (int k = problem.geometry().length; k < free.length && largestSlip > 0; k++) {
      columns[k] = Vectors.times(largestSlip / scales[k], columns[k]);
      scales[k] = largestSlip;
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(free.length, true, true);
    if (!eigen.decompose(new DMatrixRMaj(Dense.gram(columns)))) {
      throw new NumericalException(
          "the covariance could not be computed; check the sigmas and the units");
    }
    directions =
        IntStream.range(0, free.length)
            .mapToObj(k -> Objects.requireNonNull(eigen.getEigenVector(k)).data)
            .toArray(double[][]::new);
    double[] values =
        IntStream.range(0, free.length).mapToDouble(k -> eigen.getEigenvalue(k).real).toArray();
    double least = SINGULAR * Vectors.maxNorm(values);
    curvatures = Arrays.stream(values).map(value -> value > least ? value : 0).toArray();
  }

  public int[] free() {
    return free;
  }

  /**
   * Returns the standard deviation of a linear function of all parameters; infinite if unbounded.
   */
  public double sigmaOf(double[] gradient) {
    double[] scaled =
        IntStream.range(0, free.length).mapToDouble(k -> gradient[free[k]] * scales[k]).toArray();
    double norm = Vectors.norm(scaled);
    double variance = 0;
    for (int k = 0; k < free.length; k++) {
      double share = Vectors.dot(scaled, directions[k]);
      if (curvatures[k] > 0) {
        variance += share * share / curvatures[k];
      } else if (Math.abs(share) > 1e-3 * norm) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return Math.sqrt(variance);
  }

  /** Leaves out the singular directions. */
  public double[][] matrix() {
    return matrix(k -> curvatures[k] > 0 ? 1 / curvatures[k] : 0);
  }

  /** Limits every direction to one scale, as a sampler's first proposals should be. */
  public double[][] cappedMatrix() {
    return matrix(k -> 1 / Math.max(1, curvatures[k]));
  }

  /** Returns the parameters that take part in directions which the data do not determine. */
  int[] undetermined() {
    int[] loose =
        IntStream.range(0, free.length)
            .filter(k -> curvatures[k] * UNDETERMINED * UNDETERMINED < 1)
            .toArray();
    return IntStream.range(0, free.length)
        .filter(
            p ->
                Arrays.stream(loose).mapToDouble(k -> directions[k][p] * directions[k][p]).sum()
                    > INVOLVED * INVOLVED)
        .map(p -> free[p])
        .sorted()
        .toArray();
  }

  private double[][] matrix(IntToDoubleFunction variance) {
    double[][] roots = new double[size][free.length];
    for (int k = 0; k < free.length; k++) {
      for (int p = 0; p < free.length; p++) {
        roots[free[p]][k] = scales[p] * directions[k][p] * Math.sqrt(variance.applyAsDouble(k));
      }
    }
    return Dense.gram(roots);
  }
}
