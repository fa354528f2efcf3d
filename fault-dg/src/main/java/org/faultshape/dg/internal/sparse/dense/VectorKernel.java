package org.faultshape.dg.internal.sparse.dense;

import static org.faultshape.dg.internal.sparse.dense.Weights.GROUP;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Packed panels and register tiles on the Vector API, after Goto and van de Geijn, "Anatomy of
 * high-performance matrix multiplication" (2008).
 */
final class VectorKernel implements DenseKernel {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > PADDING
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int DEPTH = 192;
  private static final int HEIGHT = 288;
  private static final int TALL = 3 * LANES;

  private final ThreadLocal<double[]> panels =
      ThreadLocal.withInitial(() -> new double[DEPTH * HEIGHT]);
  private final ThreadLocal<double[]> weights =
      ThreadLocal.withInitial(() -> new double[DEPTH * GROUP]);

  @Override
  public void update(double[][] x, double[][] factor, Range targets, Range sources, Range rows) {
    if (targets.size() == 0) return;
    double[] a = panels.get();
    double[] w = weights.get();
    int end = Math.min(rows.to(), x[targets.to() - 1].length);
    for (int k = sources.from(); k < sources.to(); k += DEPTH) {
      Range some = new Range(k, Math.min(k + DEPTH, sources.to()));
      int depth = some.size();
      for (int from = rows.from(); from < end; from += HEIGHT) {
        int to = Math.min(end, from + HEIGHT);
        int tallEnd = to - (to - from) % TALL;
        pack(x, some, from, tallEnd, to, a);
        for (int g = 0; g < targets.pieceCount(GROUP); g++) {
          Range group = targets.piece(g, GROUP);
          int last = Math.min(to, x[group.from()].length);
          if (last <= from) continue;
          Weights.pack(factor, group, some, w);
          int row = from;
          for (; row + TALL <= last; row += TALL)
            tall(a, (row - from) * depth, w, depth, x, group, row);
          for (int r = row; r < last; r += LANES) {
            if (row < tallEnd) flat(a, (row - from) * depth + r - row, TALL, w, depth, x, group, r);
            else flat(a, (r - from) * depth, LANES, w, depth, x, group, r);
          }
        }
      }
    }
  }

  private static void pack(double[][] x, Range sources, int from, int tallEnd, int to, double[] a) {
    int depth = sources.size();
    for (int k = 0; k < depth; k++) {
      double[] source = x[sources.from() + k];
      for (int row = from; row < tallEnd; row += TALL) {
        for (int i = 0; i < TALL; i += LANES) {
          DoubleVector.fromArray(SPECIES, source, row + i)
              .intoArray(a, (row - from) * depth + k * TALL + i);
        }
      }
      for (int row = tallEnd; row < to; row += LANES) {
        DoubleVector.fromArray(SPECIES, source, row).intoArray(a, (row - from) * depth + k * LANES);
      }
    }
  }

  @Override
  public void finish(
      double[][] x, double[][] factor, int target, Range sources, Range rows, double scale) {
    double[] y = x[target];
    int end = Math.min(rows.to(), y.length);
    for (int k = sources.from(); k < sources.to(); k++) {
      double[] source = x[k];
      DoubleVector w = DoubleVector.broadcast(SPECIES, -Weights.of(factor, target, k));
      for (int i = rows.from(); i < end; i += LANES) {
        DoubleVector.fromArray(SPECIES, source, i)
            .fma(w, DoubleVector.fromArray(SPECIES, y, i))
            .intoArray(y, i);
      }
    }
    for (int i = rows.from(); i < end; i += LANES) {
      DoubleVector.fromArray(SPECIES, y, i).mul(scale).intoArray(y, i);
    }
  }

  private static void tall(
      double[] a, int at, double[] w, int depth, double[][] x, Range group, int row) {
    DoubleVector s00 = DoubleVector.zero(SPECIES),
        s01 = DoubleVector.zero(SPECIES),
        s02 = DoubleVector.zero(SPECIES);
    DoubleVector s10 = DoubleVector.zero(SPECIES),
        s11 = DoubleVector.zero(SPECIES),
        s12 = DoubleVector.zero(SPECIES);
    DoubleVector s20 = DoubleVector.zero(SPECIES),
        s21 = DoubleVector.zero(SPECIES),
        s22 = DoubleVector.zero(SPECIES);
    DoubleVector s30 = DoubleVector.zero(SPECIES),
        s31 = DoubleVector.zero(SPECIES),
        s32 = DoubleVector.zero(SPECIES);
    for (int k = 0; k < depth; k++) {
      DoubleVector a0 = DoubleVector.fromArray(SPECIES, a, at + k * 3 * LANES);
      DoubleVector a1 = DoubleVector.fromArray(SPECIES, a, at + k * 3 * LANES + LANES);
      DoubleVector a2 = DoubleVector.fromArray(SPECIES, a, at + k * 3 * LANES + 2 * LANES);
      DoubleVector w0 = DoubleVector.broadcast(SPECIES, w[GROUP * k]);
      s00 = a0.fma(w0, s00);
      s01 = a1.fma(w0, s01);
      s02 = a2.fma(w0, s02);
      DoubleVector w1 = DoubleVector.broadcast(SPECIES, w[GROUP * k + 1]);
      s10 = a0.fma(w1, s10);
      s11 = a1.fma(w1, s11);
      s12 = a2.fma(w1, s12);
      DoubleVector w2 = DoubleVector.broadcast(SPECIES, w[GROUP * k + 2]);
      s20 = a0.fma(w2, s20);
      s21 = a1.fma(w2, s21);
      s22 = a2.fma(w2, s22);
      DoubleVector w3 = DoubleVector.broadcast(SPECIES, w[GROUP * k + 3]);
      s30 = a0.fma(w3, s30);
      s31 = a1.fma(w3, s31);
      s32 = a2.fma(w3, s32);
    }
    double[] y0 = x[Math.min(group.from() + 0, group.to() - 1)];
    DoubleVector.fromArray(SPECIES, y0, row).sub(s00).intoArray(y0, row);
    DoubleVector.fromArray(SPECIES, y0, row + LANES).sub(s01).intoArray(y0, row + LANES);
    DoubleVector.fromArray(SPECIES, y0, row + 2 * LANES).sub(s02).intoArray(y0, row + 2 * LANES);
    double[] y1 = x[Math.min(group.from() + 1, group.to() - 1)];
    DoubleVector.fromArray(SPECIES, y1, row).sub(s10).intoArray(y1, row);
    DoubleVector.fromArray(SPECIES, y1, row + LANES).sub(s11).intoArray(y1, row + LANES);
    DoubleVector.fromArray(SPECIES, y1, row + 2 * LANES).sub(s12).intoArray(y1, row + 2 * LANES);
    double[] y2 = x[Math.min(group.from() + 2, group.to() - 1)];
    DoubleVector.fromArray(SPECIES, y2, row).sub(s20).intoArray(y2, row);
    DoubleVector.fromArray(SPECIES, y2, row + LANES).sub(s21).intoArray(y2, row + LANES);
    DoubleVector.fromArray(SPECIES, y2, row + 2 * LANES).sub(s22).intoArray(y2, row + 2 * LANES);
    double[] y3 = x[Math.min(group.from() + 3, group.to() - 1)];
    DoubleVector.fromArray(SPECIES, y3, row).sub(s30).intoArray(y3, row);
    DoubleVector.fromArray(SPECIES, y3, row + LANES).sub(s31).intoArray(y3, row + LANES);
    DoubleVector.fromArray(SPECIES, y3, row + 2 * LANES).sub(s32).intoArray(y3, row + 2 * LANES);
  }

  private static void flat(
      double[] a, int at, int stride, double[] w, int depth, double[][] x, Range group, int row) {
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s10 = DoubleVector.zero(SPECIES);
    DoubleVector s20 = DoubleVector.zero(SPECIES);
    DoubleVector s30 = DoubleVector.zero(SPECIES);
    for (int k = 0; k < depth; k++) {
      DoubleVector a0 = DoubleVector.fromArray(SPECIES, a, at + k * stride);
      DoubleVector w0 = DoubleVector.broadcast(SPECIES, w[GROUP * k]);
      s00 = a0.fma(w0, s00);
      DoubleVector w1 = DoubleVector.broadcast(SPECIES, w[GROUP * k + 1]);
      s10 = a0.fma(w1, s10);
      DoubleVector w2 = DoubleVector.broadcast(SPECIES, w[GROUP * k + 2]);
      s20 = a0.fma(w2, s20);
      DoubleVector w3 = DoubleVector.broadcast(SPECIES, w[GROUP * k + 3]);
      s30 = a0.fma(w3, s30);
    }
    double[] y0 = x[Math.min(group.from() + 0, group.to() - 1)];
    DoubleVector.fromArray(SPECIES, y0, row).sub(s00).intoArray(y0, row);
    double[] y1 = x[Math.min(group.from() + 1, group.to() - 1)];
    DoubleVector.fromArray(SPECIES, y1, row).sub(s10).intoArray(y1, row);
    double[] y2 = x[Math.min(group.from() + 2, group.to() - 1)];
    DoubleVector.fromArray(SPECIES, y2, row).sub(s20).intoArray(y2, row);
    double[] y3 = x[Math.min(group.from() + 3, group.to() - 1)];
    DoubleVector.fromArray(SPECIES, y3, row).sub(s30).intoArray(y3, row);
  }
}
