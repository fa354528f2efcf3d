package org.faultshape.optim.internal.descent;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.faultshape.core.InvalidInputException;
import org.faultshape.core.NumericalException;
import org.faultshape.core.internal.Checks;
import org.faultshape.core.internal.Heap;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.shape.Parameter;
import org.faultshape.shape.internal.model.FaultSystem;
import org.faultshape.shape.internal.model.ParametricModel;
import org.faultshape.shape.internal.model.ParametricModel.Linearization;
import org.faultshape.shape.internal.model.Predictor;
import org.jspecify.annotations.Nullable;

/**
 * The regularised problem. Its linear parameters, the slip, take their best values for each trial
 * of the others, the geometry (variable projection), so optimisers only ever step in the geometry.
 * Steps and derivatives are in units of each parameter's scale.
 */
public final class LeastSquares {
  private static final double PENALTY_STEP = 1e-6;

  private final ParametricModel model;
  private final double smoothing;
  private final int[] geometry;
  private final int[] slip;
  private final double[] scales;

  /** The derivative of the roughness by each slip parameter, which never changes. */
  private final double[][] roughnessColumns;

  private LeastSquares(ParametricModel model, double smoothing, double[][] roughnessColumns) {
    this.model = model;
    this.smoothing = smoothing;
    this.roughnessColumns = roughnessColumns;
    geometry = model.system().indicesWhere(p -> !p.isFixed() && !p.isLinear());
    slip = slipOf(model.system());
    scales = model.system().scales();
  }

  public static LeastSquares of(ParametricModel model) {
    FaultSystem system = model.system();
    int[] slip = slipOf(system);
    Heap.requireRoom(
        4.0 * Double.BYTES * slip.length * (model.data().values().length + 2.0 * slip.length),
        Checks.text(
            "solving for {} slip values from {} measurements",
            slip.length,
            model.data().values().length),
        "use fewer patches or fewer data");
    double[] start = system.start();
    double[] atStart = system.roughness(start);
    double[][] columns = new double[slip.length][];
    Arrays.setAll(
        columns,
        k ->
            Vectors.minus(
                system.roughness(
                    Vectors.plus(
                        start, system.scales()[slip[k]], Vectors.unit(start.length, slip[k]))),
                atStart));
    return new LeastSquares(model, 0, columns);
  }

  public LeastSquares withSmoothing(double weight) {
    return new LeastSquares(model, weight, roughnessColumns);
  }

  public LeastSquares with(Predictor predictor) {
    return new LeastSquares(model.with(predictor), smoothing, roughnessColumns);
  }

  public ParametricModel model() {
    return model;
  }

  public FaultSystem system() {
    return model.system();
  }

  public double smoothing() {
    return smoothing;
  }

  public int[] geometry() {
    return geometry;
  }

  public int[] slip() {
    return slip;
  }

  double[][] roughnessColumns() {
    return roughnessColumns;
  }

  public boolean hasRoughness() {
    return slip.length > 0 && roughnessColumns[0].length > 0;
  }

  /** Returns the values after a step in the geometry, within their bounds. */
  double[] stepped(double[] values, double[] step) {
    return system().clamped(moved(values, geometry, step));
  }

  /** Returns the step in the geometry from one set of values to another. */
  double[] stepBetween(double[] from, double[] to) {
    return Arrays.stream(geometry).mapToDouble(k -> (to[k] - from[k]) / scales[k]).toArray();
  }

  public boolean isAtBound(int index, double[] values) {
    Parameter parameter = system().parameters().get(index);
    return Math.min(values[index] - parameter.lower(), parameter.upper() - values[index])
        <= 1e-9 * parameter.scale();
  }

  /** Fits the values as they are. */
  public Trial at(double[] values) {
    return trial(values, model.predict(values), new double[0][]);
  }

  /** Keeps the geometry, and solves for the slip within its bounds. */
  public Trial withBestSlip(double[] values) {
    Linearization linear = model.linearize(values, slip);
    Trial given = withGivenSlip(values, linear);
    if (slip.length == 0) {
      return given;
    }
    List<Parameter> parameters = system().parameters();
    double[] step =
        BoundedQuadratic.minimize(
            Dense.gram(given.slipColumns()),
            Dense.times(given.slipColumns(), given.residuals()),
            Arrays.stream(slip)
                .mapToDouble(k -> (parameters.get(k).lower() - values[k]) / scales[k])
                .toArray(),
            Arrays.stream(slip)
                .mapToDouble(k -> (parameters.get(k).upper() - values[k]) / scales[k])
                .toArray());
    double[] best = system().clamped(moved(values, slip, step));
    double[] change = Vectors.select(Vectors.minus(best, values), slip);
    return trial(
        best,
        Vectors.plus(linear.predicted(), 1, Vectors.combine(change, linear.columns())),
        given.slipColumns());
  }

  Trial withGivenSlip(double[] values, Linearization linear) {
    double[] noPenalty = new double[system().penalty(values).length];
    double[][] columns = new double[slip.length][];
    Arrays.setAll(
        columns,
        k ->
            column(
                linear.columns()[k],
                slip[k],
                noPenalty,
                Vectors.times(smoothing, roughnessColumns[k])));
    return trial(values, linear.predicted(), columns);
  }

  /** Returns null where the faults do not exist, or the forward model cannot take them. */
  public @Nullable Trial attempt(double[] values) {
    try {
      return withBestSlip(values);
    } catch (InvalidInputException | NumericalException inadmissible) {
      return null;
    }
  }

  /** Returns the derivatives of the residuals by the geometry, with the slip held. */
  public double[][] geometryColumns(Trial at) {
    if (geometry.length == 0) {
      return new double[0][];
    }
    double[][] rates = model.linearize(at.values(), geometry).columns();
    double[] noRoughness = new double[system().roughness(at.values()).length];
    double[][] columns = new double[geometry.length][];
    Arrays.setAll(
        columns, k -> column(rates[k], geometry[k], penaltyRate(at.values(), k), noRoughness));
    return columns;
  }

  /** Adds the penalty's share to the misfit's gradient by the geometry, and scales it. */
  double[] scaledGradient(Trial at, double[] misfitGradient) {
    double[] penalty = system().penalty(at.values());
    double[] gradient = new double[geometry.length];
    Arrays.setAll(
        gradient,
        k ->
            scales[geometry[k]] * misfitGradient[k]
                + Vectors.dot(penalty, penaltyRate(at.values(), k)));
    return gradient;
  }

  /**
   * Returns the change of a cheap function of the values, per scaled step in one geometry
   * parameter.
   */
  double[] rateOf(UnaryOperator<double[]> function, double[] values, int k) {
    double[] step = Vectors.times(PENALTY_STEP, Vectors.unit(geometry.length, k));
    return Vectors.slope(
        function.apply(moved(values, geometry, Vectors.times(-1, step))),
        function.apply(moved(values, geometry, step)),
        PENALTY_STEP);
  }

  private double[] penaltyRate(double[] values, int k) {
    return rateOf(system()::penalty, values, k);
  }

  private double[] column(
      double[] dataRate, int parameter, double[] penaltyRate, double[] roughnessRate) {
    double[] whitened = model.data().whiten(Vectors.times(scales[parameter], dataRate));
    return Vectors.concat(Vectors.concat(whitened, penaltyRate), roughnessRate);
  }

  private Trial trial(double[] values, double[] predicted, double[][] slipColumns) {
    double[] prior =
        Vectors.concat(
            system().penalty(values), Vectors.times(smoothing, system().roughness(values)));
    return new Trial(
        values,
        predicted,
        Vectors.concat(model.data().whitenedResiduals(predicted), prior),
        slipColumns);
  }

  private double[] moved(double[] values, int[] indices, double[] step) {
    double[] moved = values.clone();
    for (int k = 0; k < indices.length; k++) {
      moved[indices[k]] += scales[indices[k]] * step[k];
    }
    return moved;
  }

  private static int[] slipOf(FaultSystem system) {
    return system.indicesWhere(p -> !p.isFixed() && p.isLinear());
  }
}
