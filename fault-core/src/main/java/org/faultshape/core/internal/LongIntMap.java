package org.faultshape.core.internal;

import java.util.Arrays;

/** A map from non-negative longs to ints without boxing, for the millions of edges of a mesh. */
public final class LongIntMap {
  private long[] keys = emptyKeys(1024);
  private int[] values = new int[1024];
  private int size;

  /** Returns the key's value, first storing {@code value} if it has none. */
  public int putIfAbsent(long key, int value) {
    int slot = slotOf(key);
    if (keys[slot] == key) {
      return values[slot];
    }
    keys[slot] = key;
    values[slot] = value;
    if (2 * ++size > keys.length) {
      grow();
    }
    return value;
  }

  private int slotOf(long key) {
    int mask = keys.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & mask;
    while (keys[slot] >= 0 && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldValues = values;
    keys = emptyKeys(2 * oldKeys.length);
    values = new int[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldKeys[old] >= 0) {
        int slot = slotOf(oldKeys[old]);
        keys[slot] = oldKeys[old];
        values[slot] = oldValues[old];
      }
    }
  }

  private static long[] emptyKeys(int capacity) {
    long[] empty = new long[capacity];
    Arrays.fill(empty, -1);
    return empty;
  }
}
