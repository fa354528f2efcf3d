package org.faultshape.dg.internal.sparse.ordering;

import java.util.Arrays;

/** Collects nets pin by pin. Drops those with one distinct pin, and sums those that are equal. */
final class DistinctNets {
  private final int[] starts;
  private final int[] pins;
  private final int[] weights;
  private final int[] lastSeenIn;

  /** An open-addressing table of nets, each stored as its index plus one. */
  private final int[] table;

  private int netCount;
  private int pinCount;
  private int offered = 1;
  private int hash;

  DistinctNets(int vertexCount, int maxNets, int maxPins) {
    starts = new int[maxNets + 1];
    pins = new int[maxPins];
    weights = new int[maxNets];
    lastSeenIn = new int[vertexCount];
    table = new int[4 * Integer.highestOneBit(maxNets + 1)];
  }

  void addPin(int vertex) {
    if (lastSeenIn[vertex] != offered) {
      lastSeenIn[vertex] = offered;
      pins[pinCount++] = vertex;
      int mixed = (vertex + 1) * 0x9E3779B9;
      hash += mixed ^ (mixed >>> 15);
    }
  }

  void endNet(int weight) {
    if (pinCount - starts[netCount] > 1) {
      int slot = hash & (table.length - 1);
      while (table[slot] != 0 && !equalsCurrent(table[slot] - 1)) {
        slot = (slot + 1) & (table.length - 1);
      }
      if (table[slot] == 0) {
        table[slot] = ++netCount;
        starts[netCount] = pinCount;
      }
      weights[table[slot] - 1] += weight;
    }
    pinCount = starts[netCount];
    offered++;
    hash = 0;
  }

  IntLists pins() {
    return new IntLists(Arrays.copyOf(starts, netCount + 1), pins);
  }

  int[] weights() {
    return weights;
  }

  private boolean equalsCurrent(int net) {
    boolean equal = starts[net + 1] - starts[net] == pinCount - starts[netCount];
    for (int at = starts[net]; equal && at < starts[net + 1]; at++) {
      equal = lastSeenIn[pins[at]] == offered;
    }
    return equal;
  }
}
