package org.faultshape.dg.internal.sparse.ordering;

import java.util.Arrays;

/**
 * Orders a leaf of the dissection by minimum degree, on bit sets. The separators around the leaf
 * count toward the degrees but stay (Pellegrini, Roman and Amestoy, 2000).
 */
final class MinimumDegree {
  /** The node of each local index. */
  private final int[] nodes;

  private final int words;

  /** For each local index, {@code words} longs with a bit for itself and for each neighbour. */
  private final long[] adjacency;

  private final int[] degrees;
  private int nodeCount;

  private MinimumDegree(IntLists cliques, int[] leaf) {
    int entries = 0;
    for (int clique : leaf) {
      entries += cliques.size(clique);
    }
    nodes = new int[entries];
    int[] locals = numberLocally(cliques, leaf);
    words = (nodeCount + Long.SIZE - 1) / Long.SIZE;
    adjacency = new long[nodeCount * words];
    degrees = new int[nodeCount];
    long[] members = new long[words];
    int first = 0;
    for (int clique : leaf) {
      int last = first + cliques.size(clique);
      Arrays.fill(members, 0);
      for (int at = first; at < last; at++) {
        members[locals[at] / Long.SIZE] |= 1L << locals[at];
      }
      for (; first < last; first++) {
        connect(locals[first], members, 0);
      }
    }
  }

  /** Orders those nodes of the cliques in {@code leaf} that are in no separator. */
  static int[] order(IntLists cliques, int[] leaf, boolean[] inSeparator) {
    return new MinimumDegree(cliques, leaf).eliminateAll(inSeparator);
  }

  /** Returns the local index of each entry of the leaf's cliques. */
  private int[] numberLocally(IntLists cliques, int[] leaf) {
    int[] locals = new int[nodes.length];
    int[] table = new int[4 * Integer.highestOneBit(nodes.length + 1)];
    int size = 0;
    for (int clique : leaf) {
      for (int at = cliques.start(clique); at < cliques.end(clique); at++) {
        int node = cliques.get(at);
        int slot = ((node * 0x9E3779B9) >>> 8) & (table.length - 1);
        while (table[slot] != 0 && nodes[table[slot] - 1] != node) {
          slot = (slot + 1) & (table.length - 1);
        }
        if (table[slot] == 0) {
          nodes[nodeCount++] = node;
          table[slot] = nodeCount;
        }
        locals[size++] = table[slot] - 1;
      }
    }
    return locals;
  }

  private int[] eliminateAll(boolean[] inSeparator) {
    int[] remaining = new int[nodeCount];
    int count = 0;
    for (int local = 0; local < nodeCount; local++) {
      if (!inSeparator[nodes[local]]) {
        remaining[count++] = local;
      }
    }
    int[] order = new int[count];
    for (int step = 0; step < order.length; step++) {
      int best = 0;
      for (int at = 1; at < count; at++) {
        if (degrees[remaining[at]] < degrees[remaining[best]]) {
          best = at;
        }
      }
      order[step] = nodes[remaining[best]];
      eliminate(remaining[best]);
      remaining[best] = remaining[--count];
    }
    return order;
  }

  private void eliminate(int pivot) {
    int row = pivot * words;
    adjacency[row + pivot / Long.SIZE] &= ~(1L << pivot);
    for (int word = 0; word < words; word++) {
      for (long bits = adjacency[row + word]; bits != 0; bits &= bits - 1) {
        int neighbour = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        adjacency[neighbour * words + pivot / Long.SIZE] &= ~(1L << pivot);
        connect(neighbour, adjacency, row);
      }
    }
  }

  private void connect(int local, long[] set, int offset) {
    int degree = 0;
    for (int word = 0; word < words; word++) {
      adjacency[local * words + word] |= set[offset + word];
      degree += Long.bitCount(adjacency[local * words + word]);
    }
    degrees[local] = degree;
  }
}
