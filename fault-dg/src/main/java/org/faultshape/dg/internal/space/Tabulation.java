package org.faultshape.dg.internal.space;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.faultshape.core.internal.geometry.SimplexRule;

/** The basis at the points of a quadrature rule, in a cell or on one of its faces. */
public final class Tabulation {
  private final SimplexRule rule;
  private final double[][] points;
  private final double[][] values;
  private final double[][] derivatives;

  private Tabulation(LagrangeBasis basis, SimplexRule rule, UnaryOperator<double[]> toCell) {
    this.rule = rule;
    points =
        IntStream.range(0, rule.size()).mapToObj(rule::point).map(toCell).toArray(double[][]::new);
    values = Arrays.stream(points).map(basis::values).toArray(double[][]::new);
    derivatives = Arrays.stream(points).map(basis::derivatives).toArray(double[][]::new);
  }

  public static Tabulation inCell(LagrangeBasis basis, int dimension, int degree) {
    return new Tabulation(basis, SimplexRule.of(dimension, degree), point -> point);
  }

  /** Returns one for each slot. Point q is the same place from both sides of a face. */
  public static List<Tabulation> onFaces(LagrangeBasis basis, int dimension, int degree) {
    SimplexRule rule = SimplexRule.of(dimension - 1, degree);
    return IntStream.rangeClosed(0, dimension)
        .mapToObj(slot -> new Tabulation(basis, rule, point -> withZeroAt(slot, point)))
        .toList();
  }

  public int size() {
    return points.length;
  }

  public double weight(int q) {
    return rule.weight(q);
  }

  /** Returns the barycentric coordinates in the cell. */
  public double[] point(int q) {
    return points[q];
  }

  public double[] values(int q) {
    return values[q];
  }

  public double[] derivatives(int q) {
    return derivatives[q];
  }

  public double[] gradients(int q, double[][] barycentricGradients) {
    return LagrangeBasis.gradients(derivatives[q], barycentricGradients);
  }

  private static double[] withZeroAt(int slot, double[] onFace) {
    double[] inCell = new double[onFace.length + 1];
    Arrays.setAll(inCell, k -> k == slot ? 0 : onFace[k < slot ? k : k - 1]);
    return inCell;
  }
}
