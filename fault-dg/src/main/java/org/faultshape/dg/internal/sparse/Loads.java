package org.faultshape.dg.internal.sparse;

import java.util.List;

/** The entries of several loads, end to end, each with the index of its load. */
final class Loads {
  final int count;
  final Selection unknowns;
  final int[] owners;
  final double[] values;

  Loads(Analysis analysis, List<SparseVector> loads) {
    count = loads.size();
    int[] indices = new int[loads.stream().mapToInt(SparseVector::size).sum()];
    owners = new int[indices.length];
    values = new double[indices.length];
    int at = 0;
    for (int j = 0; j < count; j++) {
      SparseVector load = loads.get(j);
      for (int k = 0; k < load.size(); k++, at++) {
        indices[at] = load.index(k);
        owners[at] = j;
        values[at] = load.value(k);
      }
    }
    unknowns = new Selection(analysis, indices);
  }
}
