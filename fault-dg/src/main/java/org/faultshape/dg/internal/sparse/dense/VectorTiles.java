package org.faultshape.dg.internal.sparse.dense;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Products that are summed in registers: {@code sums[j BLOCK_ROWS + i] = Σ rows[k HEIGHT + i]
 * weights[k WIDTH + j]} over {@code k} below {@code depth}.
 *
 * <p>They are written out because a vector in an array or passed to a method may end up on the
 * heap. So may all of them in a tile much larger than these, which HotSpot 17 stops inlining.
 */
final class VectorTiles {
  static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > DenseKernel.PADDING
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  static final int LANES = SPECIES.length();
  static final int HEIGHT = 2 * LANES;
  static final int WIDTH = 8;

  /** The rows of a block, whose tiles are summed side by side. */
  static final int BLOCK_ROWS = 192;

  private VectorTiles() {}

  /** A whole tile, for the 32 registers of AVX-512 and NEON. */
  static void whole(
      double[] rows,
      int rowsAt,
      double[] weights,
      int weightsAt,
      int depth,
      double[] sums,
      int sumsAt) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector s0 = zero, s1 = zero, s2 = zero, s3 = zero;
    DoubleVector s4 = zero, s5 = zero, s6 = zero, s7 = zero;
    DoubleVector t0 = zero, t1 = zero, t2 = zero, t3 = zero;
    DoubleVector t4 = zero, t5 = zero, t6 = zero, t7 = zero;
    for (int k = 0; k < depth; k++) {
      DoubleVector a = DoubleVector.fromArray(SPECIES, rows, rowsAt + k * HEIGHT);
      DoubleVector b = DoubleVector.fromArray(SPECIES, rows, rowsAt + k * HEIGHT + LANES);
      DoubleVector w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH]);
      s0 = a.fma(w, s0);
      t0 = b.fma(w, t0);
      w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH + 1]);
      s1 = a.fma(w, s1);
      t1 = b.fma(w, t1);
      w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH + 2]);
      s2 = a.fma(w, s2);
      t2 = b.fma(w, t2);
      w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH + 3]);
      s3 = a.fma(w, s3);
      t3 = b.fma(w, t3);
      w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH + 4]);
      s4 = a.fma(w, s4);
      t4 = b.fma(w, t4);
      w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH + 5]);
      s5 = a.fma(w, s5);
      t5 = b.fma(w, t5);
      w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH + 6]);
      s6 = a.fma(w, s6);
      t6 = b.fma(w, t6);
      w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH + 7]);
      s7 = a.fma(w, s7);
      t7 = b.fma(w, t7);
    }
    s0.intoArray(sums, sumsAt);
    t0.intoArray(sums, sumsAt + LANES);
    s1.intoArray(sums, sumsAt + BLOCK_ROWS);
    t1.intoArray(sums, sumsAt + BLOCK_ROWS + LANES);
    s2.intoArray(sums, sumsAt + 2 * BLOCK_ROWS);
    t2.intoArray(sums, sumsAt + 2 * BLOCK_ROWS + LANES);
    s3.intoArray(sums, sumsAt + 3 * BLOCK_ROWS);
    t3.intoArray(sums, sumsAt + 3 * BLOCK_ROWS + LANES);
    s4.intoArray(sums, sumsAt + 4 * BLOCK_ROWS);
    t4.intoArray(sums, sumsAt + 4 * BLOCK_ROWS + LANES);
    s5.intoArray(sums, sumsAt + 5 * BLOCK_ROWS);
    t5.intoArray(sums, sumsAt + 5 * BLOCK_ROWS + LANES);
    s6.intoArray(sums, sumsAt + 6 * BLOCK_ROWS);
    t6.intoArray(sums, sumsAt + 6 * BLOCK_ROWS + LANES);
    s7.intoArray(sums, sumsAt + 7 * BLOCK_ROWS);
    t7.intoArray(sums, sumsAt + 7 * BLOCK_ROWS + LANES);
  }

  /** Half the width, for the 16 registers of AVX2. */
  static void fourColumns(
      double[] rows,
      int rowsAt,
      double[] weights,
      int weightsAt,
      int depth,
      double[] sums,
      int sumsAt) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector s0 = zero, s1 = zero, s2 = zero, s3 = zero;
    DoubleVector t0 = zero, t1 = zero, t2 = zero, t3 = zero;
    for (int k = 0; k < depth; k++) {
      DoubleVector a = DoubleVector.fromArray(SPECIES, rows, rowsAt + k * HEIGHT);
      DoubleVector b = DoubleVector.fromArray(SPECIES, rows, rowsAt + k * HEIGHT + LANES);
      DoubleVector w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH]);
      s0 = a.fma(w, s0);
      t0 = b.fma(w, t0);
      w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH + 1]);
      s1 = a.fma(w, s1);
      t1 = b.fma(w, t1);
      w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH + 2]);
      s2 = a.fma(w, s2);
      t2 = b.fma(w, t2);
      w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH + 3]);
      s3 = a.fma(w, s3);
      t3 = b.fma(w, t3);
    }
    s0.intoArray(sums, sumsAt);
    t0.intoArray(sums, sumsAt + LANES);
    s1.intoArray(sums, sumsAt + BLOCK_ROWS);
    t1.intoArray(sums, sumsAt + BLOCK_ROWS + LANES);
    s2.intoArray(sums, sumsAt + 2 * BLOCK_ROWS);
    t2.intoArray(sums, sumsAt + 2 * BLOCK_ROWS + LANES);
    s3.intoArray(sums, sumsAt + 3 * BLOCK_ROWS);
    t3.intoArray(sums, sumsAt + 3 * BLOCK_ROWS + LANES);
  }

  /** Half the height, for rows that are left over. */
  static void upperHalf(
      double[] rows,
      int rowsAt,
      double[] weights,
      int weightsAt,
      int depth,
      double[] sums,
      int sumsAt) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector s0 = zero, s1 = zero, s2 = zero, s3 = zero;
    DoubleVector s4 = zero, s5 = zero, s6 = zero, s7 = zero;
    for (int k = 0; k < depth; k++) {
      DoubleVector a = DoubleVector.fromArray(SPECIES, rows, rowsAt + k * HEIGHT);
      DoubleVector w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH]);
      s0 = a.fma(w, s0);
      w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH + 1]);
      s1 = a.fma(w, s1);
      w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH + 2]);
      s2 = a.fma(w, s2);
      w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH + 3]);
      s3 = a.fma(w, s3);
      w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH + 4]);
      s4 = a.fma(w, s4);
      w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH + 5]);
      s5 = a.fma(w, s5);
      w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH + 6]);
      s6 = a.fma(w, s6);
      w = DoubleVector.broadcast(SPECIES, weights[weightsAt + k * WIDTH + 7]);
      s7 = a.fma(w, s7);
    }
    s0.intoArray(sums, sumsAt);
    s1.intoArray(sums, sumsAt + BLOCK_ROWS);
    s2.intoArray(sums, sumsAt + 2 * BLOCK_ROWS);
    s3.intoArray(sums, sumsAt + 3 * BLOCK_ROWS);
    s4.intoArray(sums, sumsAt + 4 * BLOCK_ROWS);
    s5.intoArray(sums, sumsAt + 5 * BLOCK_ROWS);
    s6.intoArray(sums, sumsAt + 6 * BLOCK_ROWS);
    s7.intoArray(sums, sumsAt + 7 * BLOCK_ROWS);
  }
}
