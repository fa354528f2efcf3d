package org.faultshape.shape.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.faultshape.core.Observations;
import org.faultshape.core.internal.Internals;
import org.faultshape.core.internal.fault.Dislocation;
import org.faultshape.core.internal.fault.Surface;
import org.faultshape.core.internal.geometry.Bounds;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.core.internal.mesh.GivenMesh;
import org.faultshape.core.internal.mesh.HalfSpace;
import org.faultshape.dg.AdaptiveSolver;
import org.faultshape.dg.ForwardModel;
import org.faultshape.dg.ForwardSolver;
import org.faultshape.dg.internal.misfit.DataSet;
import org.faultshape.dg.internal.solve.AdaptivePlan;
import org.faultshape.dg.internal.solve.Operator;
import org.faultshape.shape.internal.derivative.Perturbation;

/**
 * A forward model, bound to a list of measurements and differentiated. Safe to share between
 * threads.
 */
public interface Predictor {
  /**
   * Picks the cheapest way to differentiate the model; one that meshes does so around the faults.
   */
  static Predictor of(ForwardModel model, DataSet data, List<Surface> faults) {
    if (model instanceof ForwardSolver solver) {
      Operator operator = Internals.of(solver);
      return FixedMeshPredictor.of(operator, new GivenMesh(operator.space().mesh()), data);
    }
    if (model instanceof AdaptiveSolver adaptive) {
      AdaptivePlan plan = Internals.of(adaptive);
      return plan.isFitted()
          ? new MovingMeshPredictor(plan, data, faults)
          : FixedMeshPredictor.of(plan.operatorFor(faults, data.stations()), plan.domain(), data);
    }
    return new BlackBoxPredictor(model, Observations.of(data.measurements()));
  }

  /** Returns the rate of measurement m under change j at [j][m]. */
  double[][] rates(List<Surface> faults, List<Perturbation> changes);

  /** Returns Σ weights[m] × the rate of measurement m, for each change. */
  default double[] weightedRates(
      List<Surface> faults, List<Perturbation> changes, double[] weights) {
    return Arrays.stream(rates(faults, changes))
        .mapToDouble(rate -> Vectors.dot(rate, weights))
        .toArray();
  }

  /** Returns how far a fault's vertex is from leaving the domain; negative if it has. */
  double clearance(double[] point);

  /** Returns a box that holds the domain. */
  default Bounds extent(int dimension) {
    return new HalfSpace(dimension, null).bounds();
  }

  /** Returns how many matrices it has factorised, or was given. */
  default int factorizations() {
    return 0;
  }

  /** Returns the factorised operator that serves these faults, if the model has one. */
  default Optional<Operator> operatorFor(List<Surface> faults) {
    return Optional.empty();
  }

  /** Says what makes its predictions for these faults inaccurate. */
  default List<String> warningsFor(List<Dislocation> faults) {
    return List.of();
  }

  /** Prepares for about this many trials of faults in the region, each with this many changes. */
  default Predictor preparedFor(Bounds region, double trials, int changes) {
    return this;
  }
}
