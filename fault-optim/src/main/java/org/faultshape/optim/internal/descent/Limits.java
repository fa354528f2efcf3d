package org.faultshape.optim.internal.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faultshape.core.InvalidInputException;
import org.faultshape.core.NumericalException;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.core.internal.mesh.Focus;
import org.faultshape.shape.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * What a step x must respect, as linear constraints Ax ≥ b: the parameters' bounds, and each vertex
 * staying in the domain. So a descent slides along the ground instead of stopping at it.
 */
public final class Limits {
  private static final int RESTORATIONS = 6;

  /**
   * Vertices aim to stay this share of a fault's size inside, so that rounding keeps them there.
   */
  private static final double INSET = 1e-9;

  private final List<double[]> rows = new ArrayList<>();
  private final List<Double> least = new ArrayList<>();

  Limits(LeastSquares problem, double[] values) {
    int count = problem.geometry().length;
    for (int k = 0; k < count; k++) {
      Parameter parameter = problem.system().parameters().get(problem.geometry()[k]);
      double value = values[problem.geometry()[k]];
      add(Vectors.unit(count, k), (parameter.lower() - value) / parameter.scale());
      add(
          Vectors.times(-1, Vectors.unit(count, k)),
          (value - parameter.upper()) / parameter.scale());
    }
    double[] clearances = clearances(problem, values);
    if (Double.isFinite(clearances[0])) {
      double[][] rates = new double[count][];
      Arrays.setAll(rates, k -> problem.rateOf(v -> clearances(problem, v), values, k));
      double[][] byVertex = Vectors.transpose(rates, clearances.length);
      double inset = INSET * Focus.boundsOf(problem.system().surfaces(values)).diagonal();
      IntStream.range(0, clearances.length).forEach(v -> add(byVertex[v], inset - clearances[v]));
    }
  }

  public static boolean isInDomain(LeastSquares problem, double[] values) {
    double rounding = 1e-3 * INSET * Focus.boundsOf(problem.system().surfaces(values)).diagonal();
    return Arrays.stream(clearances(problem, values)).allMatch(clearance -> clearance >= -rounding);
  }

  /** Brings the faults back into the domain by the shortest steps; null if that fails. */
  public static double @Nullable [] restored(LeastSquares problem, double[] values) {
    double[] current = values;
    int count = problem.geometry().length;
    try {
      for (int round = 0; round < RESTORATIONS; round++) {
        if (isInDomain(problem, current)) {
          return current;
        }
        double[] step =
            new Limits(problem, current).minimize(Dense.identity(count), new double[count]);
        current = problem.stepped(current, step);
      }
      return null;
    } catch (InvalidInputException | NumericalException inadmissible) {
      return null;
    }
  }

  /** Minimises ½ xᵀHx + gᵀx through its dual, taking in constraints as they are broken. */
  double[] minimize(double[][] hessian, double[] gradient) {
    Dense factor = Dense.factor(hessian);
    double[] free = Vectors.times(-1, factor.solve(gradient));
    List<Integer> working = new ArrayList<>();
    double[] step = free;
    for (int worst = mostBroken(step, working); worst >= 0; worst = mostBroken(step, working)) {
      working.add(worst);
      double[][] a = working.stream().map(rows::get).toArray(double[][]::new);
      double[][] responses = Arrays.stream(a).map(factor::solve).toArray(double[][]::new);
      double[] multipliers =
          BoundedQuadratic.minimize(
              Arrays.stream(responses)
                  .map(response -> Dense.times(a, response))
                  .toArray(double[][]::new),
              working.stream()
                  .mapToDouble(k -> Vectors.dot(rows.get(k), free) - least.get(k))
                  .toArray(),
              new double[a.length],
              Vectors.filled(a.length, Double.POSITIVE_INFINITY));
      step = Vectors.plus(free, 1, Vectors.combine(multipliers, responses));
    }
    return step;
  }

  private int mostBroken(double[] step, List<Integer> known) {
    int worst = -1;
    double largest = 1e-12;
    for (int k = 0; k < rows.size(); k++) {
      double shortfall = least.get(k) - Vectors.dot(rows.get(k), step);
      if (shortfall > largest && !known.contains(k)) {
        largest = shortfall;
        worst = k;
      }
    }
    return worst;
  }

  /** A vertex that no free parameter moves toward the boundary sets no limit. */
  private void add(double[] row, double bound) {
    double norm = Vectors.norm(row);
    if (Double.isFinite(bound) && norm > 0) {
      rows.add(Vectors.times(1 / norm, row));
      least.add(bound / norm);
    }
  }

  private static double[] clearances(LeastSquares problem, double[] values) {
    return problem.system().surfaces(values).stream()
        .flatMap(surface -> Arrays.stream(surface.vertices()))
        .mapToDouble(problem.model().predictor()::clearance)
        .toArray();
  }
}
