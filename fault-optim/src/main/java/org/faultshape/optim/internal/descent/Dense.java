package org.faultshape.optim.internal.descent;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.faultshape.core.NumericalException;
import org.faultshape.core.internal.Parallel;
import org.faultshape.core.internal.geometry.Vectors;

/** The Cholesky factor of a small symmetric matrix that may be only semidefinite. */
public final class Dense {
  /** Each diagonal entry grows by this share, and by more if that is not enough to factorise. */
  private static final double RIDGE = 1e-13;

  private final DMatrixRMaj lower;

  private Dense(DMatrixRMaj lower) {
    this.lower = lower;
  }

  public static Dense factor(double[][] matrix) {
    int size = matrix.length;
    for (double ridge = RIDGE; ridge < 1; ridge *= 100) {
      DMatrixRMaj copy = size == 0 ? new DMatrixRMaj(0, 0) : new DMatrixRMaj(matrix);
      for (int k = 0; k < size; k++) {
        copy.set(k, k, matrix[k][k] > 0 ? matrix[k][k] * (1 + ridge) : 1);
      }
      if (size == 0 || new CholeskyDecompositionInner_DDRM(true).decompose(copy)) {
        return new Dense(copy);
      }
    }
    throw new NumericalException(
        "the normal equations are not finite; check the sigmas and the units");
  }

  /** Returns the products of all pairs of columns. */
  public static double[][] gram(double[][] columns) {
    double[][] gram = new double[columns.length][columns.length];
    Parallel.forEach(
        columns.length,
        columns.length > 32,
        i -> {
          for (int j = 0; j <= i; j++) {
            gram[i][j] = Vectors.dot(columns[i], columns[j]);
            gram[j][i] = gram[i][j];
          }
        });
    return gram;
  }

  public static double[] times(double[][] rows, double[] vector) {
    double[] product = new double[rows.length];
    Arrays.setAll(product, k -> Vectors.dot(rows[k], vector));
    return product;
  }

  /** Returns a + factor b. */
  public static double[][] plus(double[][] a, double factor, double[][] b) {
    double[][] sum = new double[a.length][];
    Arrays.setAll(sum, k -> Vectors.plus(a[k], factor, b[k]));
    return sum;
  }

  public static double[][] identity(int size) {
    return IntStream.range(0, size).mapToObj(k -> Vectors.unit(size, k)).toArray(double[][]::new);
  }

  /** Keeps the same rows and columns. */
  public static double[][] part(double[][] matrix, int[] indices) {
    return Arrays.stream(indices)
        .mapToObj(k -> Vectors.select(matrix[k], indices))
        .toArray(double[][]::new);
  }

  public double[] solve(double[] rhs) {
    double[] solution = rhs.clone();
    TriangularSolver_DDRM.solveL(lower.data, solution, rhs.length);
    TriangularSolver_DDRM.solveTranL(lower.data, solution, rhs.length);
    return solution;
  }

  /** Returns Lz, which has the matrix as its covariance if z is standard normal. */
  public double[] correlate(double[] z) {
    double[] product = new double[z.length];
    for (int i = 0; i < z.length; i++) {
      for (int j = 0; j <= i; j++) {
        product[i] += lower.unsafe_get(i, j) * z[j];
      }
    }
    return product;
  }

  public double logDeterminant() {
    return 2 * IntStream.range(0, lower.numRows).mapToDouble(k -> Math.log(lower.get(k, k))).sum();
  }
}
