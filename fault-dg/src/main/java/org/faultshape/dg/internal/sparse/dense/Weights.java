package org.faultshape.dg.internal.sparse.dense;

/** Reads the weights that {@link DenseKernel} defines. */
final class Weights {
  /** The number of targets that a kernel updates together. */
  static final int GROUP = 4;

  private Weights() {}

  static double of(double[][] factor, int target, int source) {
    return source > target ? factor[source][target] : factor[target][source];
  }

  /**
   * Lays out the weights of at most {@link #GROUP} targets source by source. A short group is
   * filled with zeros, so that a kernel may put any target in the empty places.
   */
  static void pack(double[][] factor, Range group, Range sources, double[] packed) {
    int first = group.from();
    if (group.size() < GROUP) {
      for (int k = sources.from(), at = 0; k < sources.to(); k++) {
        for (int j = first; j < first + GROUP; j++) {
          packed[at++] = j < group.to() ? of(factor, j, k) : 0;
        }
      }
    } else if (sources.from() > first) {
      for (int k = sources.from(), at = 0; k < sources.to(); k++, at += GROUP) {
        double[] column = factor[k];
        packed[at] = column[first];
        packed[at + 1] = column[first + 1];
        packed[at + 2] = column[first + 2];
        packed[at + 3] = column[first + 3];
      }
    } else {
      for (int j = 0; j < GROUP; j++) {
        double[] column = factor[first + j];
        for (int k = 0; k < sources.size(); k++) {
          packed[GROUP * k + j] = column[sources.from() + k];
        }
      }
    }
  }
}
