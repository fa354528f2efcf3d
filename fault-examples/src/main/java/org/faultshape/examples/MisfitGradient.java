package org.faultshape.examples;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.faultshape.core.ElasticityTensor;
import org.faultshape.core.Fault;
import org.faultshape.core.Material;
import org.faultshape.core.Mesh;
import org.faultshape.core.Meshes;
import org.faultshape.core.Slip;
import org.faultshape.dg.AdjointSolver;
import org.faultshape.dg.DGAssembler;
import org.faultshape.dg.Displacement;
import org.faultshape.dg.ForwardSolver;
import org.faultshape.dg.Misfit;
import org.faultshape.shape.PolarizationTensor;
import org.faultshape.shape.ShapeDerivative;

/**
 * Finds the rate of J = ½ ∫ |u|² over the free sides as one tip moves along the fault: by finite
 * differences, by both forms of the shape derivative, and by hand as −∫ M[∇u]:∇w.
 */
public final class MisfitGradient {
  private static final double STEP = 1e-4;

  private MisfitGradient() {}

  /** Prints one line for each of three kinds of rock and slip. */
  public static void main(String[] args) {
    Material uniform = Material.uniform(ElasticityTensor.lame(1, 1));
    Material graded = x -> ElasticityTensor.lame(1 + 0.3 * x[0], 1 + 0.2 * x[0] - 0.6 * x[1]);
    Slip constant = Slip.vector(-10, 20);
    System.out.println(
        "rock, slip          difference     boundary  distributed      by hand  DU negated");
    compare("uniform, tapered", uniform, constant.tapered(12, 0.975));
    compare("graded, tapered", graded, constant.tapered(12, 0.975));
    compare("uniform, constant", uniform, constant);
  }

  private static void compare(String name, Material rock, Slip slip) {
    Fault fault = Fault.segment(-0.4, 0, 0.4, 0, slip);
    Mesh mesh = Meshes.box(-1, 1, -1, 1).size(0.05).build();
    Misfit misfit = Misfit.boundary(mesh, x -> new double[2], "left", "top", "right");
    ForwardSolver forward = solver(mesh, rock);
    Displacement u = forward.solve(fault);
    Displacement w = new AdjointSolver(forward).solve(misfit, u);

    DoubleUnaryOperator misfitAfter =
        t -> {
          Mesh moved = mesh.mapped(x -> new double[] {x[0] + t * velocity(x)[0], x[1]});
          return misfit.value(solver(moved, rock).solve(Fault.segment(-0.4, 0, 0.4 + t, 0, slip)));
        };
    DoubleUnaryOperator byHand =
        sign ->
            -mesh.integrate(
                6,
                x ->
                    PolarizationTensor.of(rock, x, velocity(x), velocityGradient(x, sign))
                        .contract(u.gradientAt(x), w.gradientAt(x)));
    System.out.printf(
        Locale.ROOT,
        "%-17s %12.4f %12.4f %12.4f %12.4f %11.4f%n",
        name,
        (misfitAfter.applyAsDouble(STEP) - misfitAfter.applyAsDouble(-STEP)) / (2 * STEP),
        ShapeDerivative.boundary(fault, w).along(MisfitGradient::velocity),
        ShapeDerivative.distributed(fault, u, w).along(MisfitGradient::velocity),
        byHand.applyAsDouble(1),
        byHand.applyAsDouble(-1));
  }

  private static ForwardSolver solver(Mesh mesh, Material rock) {
    return new ForwardSolver(DGAssembler.of(mesh, rock).withDegree(3).withFixed("bottom"));
  }

  /** A tent that peaks at the right tip, and vanishes at the left one and before the boundary. */
  private static double[] velocity(double[] x) {
    double along = Math.min((x[0] + 0.4) / 0.8, (0.8 - x[0]) / 0.4);
    return new double[] {Math.max(0, along) * Math.max(0, 1 - Math.abs(x[1]) / 0.5), 0};
  }

  private static double[][] velocityGradient(double[] x, double sign) {
    double[][] gradient = new double[2][2];
    for (int j = 0; j < 2; j++) {
      double[] ahead = x.clone();
      ahead[j] += 1e-7;
      gradient[0][j] = sign * (velocity(ahead)[0] - velocity(x)[0]) / 1e-7;
    }
    return gradient;
  }
}
