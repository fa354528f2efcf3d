package org.faultshape.examples;

import java.util.function.DoubleFunction;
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
import org.faultshape.shape.GradientCheck;
import org.faultshape.shape.ShapeDerivative;

/** Checks a shape derivative as your own test would: J(t) − J(0) − t dJ must fall as t². */
public final class TaylorTest {
  private TaylorTest() {}

  /** Prints the check. In JUnit, assert {@code check.passed()}. */
  public static void main(String[] args) {
    Mesh mesh = Meshes.box(-1, 1, -1, 1).size(0.1).build();
    Material rock = Material.uniform(ElasticityTensor.lame(1, 1));
    ForwardSolver forward =
        new ForwardSolver(DGAssembler.of(mesh, rock).withDegree(3).withFixed("bottom"));
    Misfit misfit = Misfit.boundary(mesh, x -> new double[2], "top");
    DoubleFunction<Fault> raised = t -> Fault.segment(-0.4, -0.15, 0.4, 0.03 + t, Slip.shear(5, 0));

    Displacement w = new AdjointSolver(forward).solve(misfit, forward.solve(raised.apply(0)));
    double slope = ShapeDerivative.boundary(raised.apply(0), w).vertexGradient()[1][1];
    GradientCheck check =
        GradientCheck.of(t -> misfit.value(forward.solve(raised.apply(t))), slope, 0.02);

    System.out.println("passed: " + check.passed() + " (" + check + ")");
  }
}
