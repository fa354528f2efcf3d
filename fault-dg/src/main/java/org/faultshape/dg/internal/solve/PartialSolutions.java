package org.faultshape.dg.internal.solve;

import java.util.List;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.dg.internal.sparse.SparseVector;
import org.jspecify.annotations.Nullable;

/** The solutions for several loads, kept at some of the unknowns only. */
final class PartialSolutions {
  private final int count;

  /** For each unknown, its value in every solution; null if it was not kept. */
  private final double[] @Nullable [] byUnknown;

  PartialSolutions(Operator operator, List<SparseVector> loads, int[] kept) {
    count = loads.size();
    double[][] rows = operator.solver().solve(loads, kept);
    byUnknown = new double[operator.space().unknowns()][];
    for (int k = 0; k < kept.length; k++) {
      byUnknown[kept[k]] = rows[k];
    }
  }

  boolean covers(SparseVector vector) {
    for (int k = 0; k < vector.size(); k++) {
      if (byUnknown[vector.index(k)] == null) {
        return false;
      }
    }
    return true;
  }

  /** Returns the product of a covered vector with each solution. */
  double[] times(SparseVector vector) {
    double[] products = new double[count];
    int k = 0;
    for (; k + 4 <= vector.size(); k += 4) {
      addFourRows(vector, k, products);
    }
    for (; k < vector.size(); k++) {
      Vectors.addTo(products, vector.value(k), byUnknown[vector.index(k)]);
    }
    return products;
  }

  /** Reading the rows is the whole cost, and four streams keep more of the memory busy than one. */
  private void addFourRows(SparseVector vector, int first, double[] products) {
    double[] a = byUnknown[vector.index(first)];
    double[] b = byUnknown[vector.index(first + 1)];
    double[] c = byUnknown[vector.index(first + 2)];
    double[] d = byUnknown[vector.index(first + 3)];
    double timesA = vector.value(first);
    double timesB = vector.value(first + 1);
    double timesC = vector.value(first + 2);
    double timesD = vector.value(first + 3);
    for (int j = 0; j < products.length; j++) {
      products[j] += timesA * a[j] + timesB * b[j] + timesC * c[j] + timesD * d[j];
    }
  }
}
