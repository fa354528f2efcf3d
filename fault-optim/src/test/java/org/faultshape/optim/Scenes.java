package org.faultshape.optim;

import java.util.stream.IntStream;
import org.faultshape.core.ElasticityTensor;
import org.faultshape.core.Fault;
import org.faultshape.core.Kinematics;
import org.faultshape.core.Material;
import org.faultshape.core.Meshes;
import org.faultshape.core.Observations;
import org.faultshape.core.Slip;
import org.faultshape.core.Station;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.dg.AdaptiveSolver;
import org.faultshape.dg.DGAssembler;
import org.faultshape.dg.ForwardModel;
import org.faultshape.dg.ForwardSolver;
import org.faultshape.dg.Misfit;
import org.faultshape.dg.Okada;
import org.faultshape.dg.Space;

/** The small problems that the optimisers' tests share. */
final class Scenes {
  static final Material ROCK = Material.uniform(ElasticityTensor.lame(1, 1));
  static final AdaptiveSolver SQUARE =
      AdaptiveSolver.of(Meshes.box(-1, 1, -1, 1), ROCK).withFixed("bottom");
  static final ForwardSolver GRID =
      new ForwardSolver(
          DGAssembler.of(Meshes.box(-1, 1, -1, 1).size(0.2).build(), ROCK)
              .withSpace(Space.CONTINUOUS)
              .withDegree(3)
              .withFixed("bottom"));
  static final Observations TOP =
      Observations.at(
          IntStream.range(0, 20).mapToObj(k -> Station.of("S" + k, 0.1 * k - 0.95)).toList(),
          Kinematics.PLANE_STRAIN);
  static final Slip SLIP = Slip.vector(-10, 20);
  static final Fault TRUTH = Fault.segment(-0.4, 0.05, 0.4, 0.23, SLIP);
  static final Fault GUESS = Fault.segment(-0.25, 0.35, 0.55, 0.1, SLIP);

  static final Okada OKADA = Okada.of(ElasticityTensor.lame(1, 1));
  static final Observations NETWORK =
      Observations.at(
          IntStream.range(0, 49)
              .mapToObj(k -> Station.of("S" + k, 4.1 * (k % 7) - 12, (k - k % 7) * 0.6 - 12.3))
              .toList(),
          Kinematics.THREE_DIMENSIONAL);

  private Scenes() {}

  static Misfit noisy(ForwardModel model, Observations layout, double level, Fault... truth) {
    return Misfit.of(model.simulate(layout, truth).withNoise(level, 1));
  }

  static double vertexError(Fault fault, Fault truth) {
    return IntStream.range(0, truth.vertices().length)
        .mapToDouble(v -> Vectors.maxNorm(Vectors.minus(fault.vertices()[v], truth.vertices()[v])))
        .max()
        .orElseThrow();
  }
}
