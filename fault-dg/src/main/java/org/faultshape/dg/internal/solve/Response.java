package org.faultshape.dg.internal.solve;

import java.util.List;
import org.faultshape.dg.internal.space.Discretization;
import org.faultshape.dg.internal.sparse.SparseVector;

/** The linear map from loads to measurements. Safe to share between threads. */
public interface Response {
  Operator operator();

  default Discretization space() {
    return operator().space();
  }

  /** Returns measurement m of the solution for load j at [j][m]. */
  double[][] measure(List<SparseVector> loads);

  /** Returns Σ weights[m] × measurement m for each load, from one adjoint field. */
  double[] pullBack(double[] weights, List<SparseVector> loads);

  static double dot(SparseVector sparse, double[] dense) {
    double sum = 0;
    for (int k = 0; k < sparse.size(); k++) {
      sum += sparse.value(k) * dense[sparse.index(k)];
    }
    return sum;
  }
}
