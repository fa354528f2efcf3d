package org.faultshape.dg.internal.solve;

import java.util.List;
import org.faultshape.dg.internal.sparse.SparseVector;

/** Applies the inverse of one matrix. Safe to share between threads. */
public interface LinearSolver {
  double[] solve(double[] load);

  /** Returns entry rows[k] of the solution for load j at [k][j]. */
  double[][] solve(List<SparseVector> loads, int[] rows);
}
