package org.faultshape.examples;

import java.util.Locale;
import org.faultshape.core.ElasticityTensor;
import org.faultshape.core.Fault;
import org.faultshape.core.Material;
import org.faultshape.core.Mesh;
import org.faultshape.core.Meshes;
import org.faultshape.core.Slip;
import org.faultshape.dg.DGAssembler;
import org.faultshape.dg.Displacement;
import org.faultshape.dg.ForwardSolver;

/**
 * Solves div σ(u) = 0 with [u] = g on a fault, in a square that is clamped below and free
 * elsewhere.
 */
public final class ForwardSolve {
  private ForwardSolve() {}

  /** Prints the displacement at the surface, and the jump that the solution makes at the fault. */
  public static void main(String[] args) {
    Fault fault = Fault.segment(-0.4, -0.15, 0.4, 0, Slip.vector(-10, 20));
    Mesh mesh = Meshes.box(-1, 1, -1, 1).size(0.2).fittedTo(fault).gradedToward("bottom").build();
    Material rock = Material.uniform(ElasticityTensor.lame(1, 1));
    ForwardSolver forward =
        new ForwardSolver(DGAssembler.of(mesh, rock).withDegree(3).withFixed("bottom"));

    Displacement u = forward.solve(fault);

    double jump = u.at(0, -0.075 + 1e-6)[1] - u.at(0, -0.075 - 1e-6)[1];
    System.out.printf(Locale.ROOT, "uplift at the surface: %.4f%n", u.at(0.025, 1)[1]);
    System.out.printf(Locale.ROOT, "vertical jump: %.3f%n", jump);
  }
}
