package org.faultshape.dg.internal.sparse.ordering;

import java.util.Arrays;

/**
 * Lists of indices stored end to end. List {@code i} runs from {@code start(i)} to {@code end(i)}.
 */
public final class IntLists {
  private final int[] starts;
  private final int[] entries;

  /** Wraps the arrays. {@code starts} has one more element than there are lists. */
  public IntLists(int[] starts, int[] entries) {
    this.starts = starts;
    this.entries = entries;
  }

  /** Cuts {@code table} into lists of {@code width} entries and leaves out the negative ones. */
  public static IntLists ofTable(int[] table, int width) {
    int[] starts = new int[table.length / width + 1];
    int[] entries = new int[table.length];
    int size = 0;
    for (int list = 0; list + 1 < starts.length; list++) {
      for (int at = list * width; at < (list + 1) * width; at++) {
        if (table[at] >= 0) {
          entries[size++] = table[at];
        }
      }
      starts[list + 1] = size;
    }
    return new IntLists(starts, entries);
  }

  /** The number of lists. */
  public int count() {
    return starts.length - 1;
  }

  /** The number of entries in all lists together. */
  public int entryCount() {
    return starts[count()];
  }

  /** The position of a list's first entry. */
  public int start(int list) {
    return starts[list];
  }

  /** The position after a list's last entry. */
  public int end(int list) {
    return starts[list + 1];
  }

  /** The length of a list. */
  public int size(int list) {
    return end(list) - start(list);
  }

  /** The entry at a position. */
  public int get(int position) {
    return entries[position];
  }

  /** The place of {@code value} within a sorted list, or a negative number if it is not there. */
  public int indexOf(int list, int value) {
    return Math.max(-1, Arrays.binarySearch(entries, start(list), end(list), value) - start(list));
  }

  /** For each value below {@code valueCount}, the lists that hold it, in ascending order. */
  public IntLists transpose(int valueCount) {
    int[] offsets = new int[valueCount + 1];
    for (int at = 0; at < entryCount(); at++) {
      offsets[entries[at]]++;
    }
    for (int value = 0; value < valueCount; value++) {
      offsets[value + 1] += offsets[value];
    }
    int[] holders = new int[entryCount()];
    for (int list = count() - 1; list >= 0; list--) {
      for (int at = start(list); at < end(list); at++) {
        holders[--offsets[entries[at]]] = list;
      }
    }
    return new IntLists(offsets, holders);
  }
}
