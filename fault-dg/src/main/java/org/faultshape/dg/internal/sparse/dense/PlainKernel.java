package org.faultshape.dg.internal.sparse.dense;

import static org.faultshape.dg.internal.sparse.dense.Platform.multiplyAdd;

/** Loops that HotSpot vectorises by itself: short bodies in which all arrays share one index. */
final class PlainKernel implements DenseKernel {
  private static final int DEPTH = 32;

  @Override
  public void update(double[][] x, double[][] factor, Range targets, Range sources, Range rows) {
    for (int piece = 0; piece < sources.pieceCount(DEPTH); piece++) {
      Range some = sources.piece(piece, DEPTH);
      for (int j = targets.from(); j < targets.to(); j++) {
        subtract(x, factor, j, some, rows.from(), Math.min(rows.to(), x[j].length));
      }
    }
  }

  @Override
  public void finish(
      double[][] x, double[][] factor, int target, Range sources, Range rows, double scale) {
    double[] y = x[target];
    int to = Math.min(rows.to(), y.length);
    subtract(x, factor, target, sources, rows.from(), to);
    for (int i = rows.from(); i < to; i++) {
      y[i] *= scale;
    }
  }

  private static void subtract(
      double[][] x, double[][] factor, int j, Range sources, int from, int to) {
    double[] y = x[j];
    for (int k = sources.from(); k < sources.to(); k++) {
      double[] a = x[k];
      double w = -Weights.of(factor, j, k);
      for (int i = from; i < to; i++) {
        y[i] = multiplyAdd(w, a[i], y[i]);
      }
    }
  }
}
