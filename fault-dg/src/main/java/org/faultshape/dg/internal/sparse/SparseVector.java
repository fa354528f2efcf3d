package org.faultshape.dg.internal.sparse;

/** A vector given by its non-zero entries. */
public final class SparseVector {
  private final int[] indices;
  private final double[] values;

  /** Wraps the arrays without copying them. The indices are distinct and in any order. */
  public SparseVector(int[] indices, double[] values) {
    if (indices.length != values.length) {
      throw new IllegalArgumentException(
          indices.length + " indices do not match " + values.length + " values.");
    }
    this.indices = indices;
    this.values = values;
  }

  /** The number of stored entries. */
  public int size() {
    return indices.length;
  }

  /** The index of stored entry {@code k}. */
  public int index(int k) {
    return indices[k];
  }

  /** The value of stored entry {@code k}. */
  public double value(int k) {
    return values[k];
  }

  int[] indices() {
    return indices;
  }

  double[] values() {
    return values;
  }
}
