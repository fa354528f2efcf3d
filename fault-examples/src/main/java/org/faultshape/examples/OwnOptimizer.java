package org.faultshape.examples;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer.Formula;
import org.faultshape.core.ElasticityTensor;
import org.faultshape.core.Fault;
import org.faultshape.core.Kinematics;
import org.faultshape.core.Material;
import org.faultshape.core.Meshes;
import org.faultshape.core.Observations;
import org.faultshape.core.Slip;
import org.faultshape.core.Station;
import org.faultshape.dg.AdaptiveSolver;
import org.faultshape.dg.ForwardModel;
import org.faultshape.dg.Misfit;
import org.faultshape.shape.Objective;
import org.faultshape.shape.Unknowns;

/** Hands the misfit and its gradient to an optimiser from Commons Math. */
public final class OwnOptimizer {
  private OwnOptimizer() {}

  /** Prints the vertices found from data made with (−0.4, 0) and (0.4, 0.1). */
  public static void main(String[] args) {
    ForwardModel square =
        AdaptiveSolver.of(Meshes.box(-1, 1, -1, 1), Material.uniform(ElasticityTensor.lame(1, 1)))
            .withFixed("bottom");
    List<Station> top =
        IntStream.range(0, 20).mapToObj(k -> Station.of("S" + k, -0.95 + 0.1 * k, 1)).toList();
    Slip slip = Slip.vector(-0.1, 0.2);
    Observations data =
        square.simulate(
            Observations.at(top, Kinematics.PLANE_STRAIN), Fault.segment(-0.4, 0, 0.4, 0.1, slip));

    Objective objective =
        Objective.of(
                square,
                Misfit.of(data),
                Unknowns.geometry(Fault.segment(-0.3, 0.1, 0.5, 0.15, slip)))
            .withGreensFunctions(new double[] {-1, -1}, new double[] {1, 1});
    double[] best =
        new NonLinearConjugateGradientOptimizer(
                Formula.POLAK_RIBIERE, new SimpleValueChecker(0, 1e-14), 1e-6, 1e-8, 0.1)
            .optimize(
                new ObjectiveFunction(objective::value),
                new ObjectiveFunctionGradient(objective::gradient),
                GoalType.MINIMIZE,
                new InitialGuess(objective.start()),
                new MaxEval(20_000))
            .getPoint();

    System.out.printf(
        Locale.ROOT, "vertices: %.3f %.3f %.3f %.3f%n", best[0], best[1], best[2], best[3]);
  }
}
