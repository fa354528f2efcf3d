package org.faultshape.dg.internal.solve;

import java.util.List;
import org.faultshape.dg.internal.sparse.Cholesky;
import org.faultshape.dg.internal.sparse.SparseVector;

/** The sparse Cholesky factor, as a linear solver. */
record DirectSolver(Cholesky factor) implements LinearSolver {
  @Override
  public double[] solve(double[] load) {
    return factor.solve(load);
  }

  @Override
  public double[][] solve(List<SparseVector> loads, int[] rows) {
    return factor.solve(loads, rows);
  }
}
