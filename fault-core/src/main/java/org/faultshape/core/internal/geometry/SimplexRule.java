package org.faultshape.core.internal.geometry;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * Gauss quadrature on a simplex of any dimension, as Stroud's conical product of Gauss–Jacobi
 * rules. Points are barycentric and the weights sum to one.
 */
public final class SimplexRule {
  private static final Map<List<Integer>, SimplexRule> KNOWN = new ConcurrentHashMap<>();
  private static final SimplexRule POINT = new SimplexRule(new double[][] {{1}}, new double[] {1});

  private final double[][] points;
  private final double[] weights;

  private SimplexRule(double[][] points, double[] weights) {
    this.points = points;
    this.weights = weights;
  }

  /** Returns a rule that is exact for polynomials of the given degree. */
  public static SimplexRule of(int dimension, int degree) {
    return KNOWN.computeIfAbsent(
        List.of(dimension, degree),
        key ->
            degree == 2 && dimension > 1 ? quadratic(dimension) : cone(dimension, degree / 2 + 1));
  }

  public int size() {
    return weights.length;
  }

  public double[] point(int q) {
    return points[q];
  }

  public double weight(int q) {
    return weights[q];
  }

  /** One point toward each corner, which is fewer than the product rule needs. */
  private static SimplexRule quadratic(int dimension) {
    double far = (1 - 1 / Math.sqrt(dimension + 2)) / (dimension + 1);
    double[][] points = new double[dimension + 1][];
    for (int q = 0; q <= dimension; q++) {
      points[q] = Vectors.filled(dimension + 1, far);
      points[q][q] = 1 - dimension * far;
    }
    return new SimplexRule(points, Vectors.filled(dimension + 1, 1.0 / (dimension + 1)));
  }

  private static SimplexRule cone(int dimension, int pointsPerAxis) {
    if (dimension == 0) {
      return POINT;
    }
    SimplexRule base = cone(dimension - 1, pointsPerAxis);
    EigenDecomposition heights = jacobiMatrix(pointsPerAxis, dimension - 1);
    double[][] points = new double[pointsPerAxis * base.size()][];
    double[] weights = new double[points.length];
    for (int q = 0; q < points.length; q++) {
      int level = q / base.size();
      double height = (1 + heights.getRealEigenvalue(level)) / 2;
      points[q] = Vectors.concat(Vectors.times(1 - height, base.point(q % base.size())), height);
      weights[q] =
          Math.pow(heights.getEigenvector(level).getEntry(0), 2) * base.weight(q % base.size());
    }
    return new SimplexRule(points, weights);
  }

  /** Golub and Welsch: its eigenpairs give the Gauss rule for the weight (1 − x)^α on [−1, 1]. */
  private static EigenDecomposition jacobiMatrix(int size, double alpha) {
    double[] diagonal = new double[size];
    double[] beside = new double[size - 1];
    diagonal[0] = -alpha / (alpha + 2);
    for (int n = 1; n < size; n++) {
      double s = 2 * n + alpha;
      diagonal[n] = -alpha * alpha / (s * (s + 2));
      beside[n - 1] = 2 * n * (n + alpha) / (s * Math.sqrt(s * s - 1));
    }
    return new EigenDecomposition(diagonal, beside);
  }
}
