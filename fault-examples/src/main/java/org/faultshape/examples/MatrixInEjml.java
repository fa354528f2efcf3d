package org.faultshape.examples;

import java.util.Locale;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.faultshape.core.ElasticityTensor;
import org.faultshape.core.Fault;
import org.faultshape.core.Material;
import org.faultshape.core.Mesh;
import org.faultshape.core.Meshes;
import org.faultshape.core.Slip;
import org.faultshape.dg.DGAssembler;
import org.faultshape.dg.ForwardSolver;
import org.faultshape.dg.Loads;

/**
 * Solves the assembled system with EJML's own Cholesky, which is in {@code org.ejml:ejml-dsparse}.
 */
public final class MatrixInEjml {
  private MatrixInEjml() {}

  /** Prints how far EJML's solution is from the library's. */
  public static void main(String[] args) {
    Mesh mesh = Meshes.box(-1, 1, -1, 1).size(0.2).build();
    DGAssembler problem =
        DGAssembler.of(mesh, Material.uniform(ElasticityTensor.lame(1, 1))).withFixed("bottom");
    Loads loads = Loads.of(Fault.segment(-0.4, 0, 0.4, 0, Slip.vector(1, 0)));

    LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> cholesky =
        LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
    if (!cholesky.setA(problem.matrix())) {
      throw new IllegalStateException("the matrix is not positive definite");
    }
    DMatrixRMaj difference = new DMatrixRMaj(problem.unknowns(), 1);
    cholesky.solve(new DMatrixRMaj(problem.load(loads)), difference);

    CommonOps_DDRM.subtractEquals(
        difference, new DMatrixRMaj(new ForwardSolver(problem).solve(loads).coefficients()));
    System.out.printf(
        Locale.ROOT, "largest difference: %.1e%n", CommonOps_DDRM.elementMaxAbs(difference));
  }
}
