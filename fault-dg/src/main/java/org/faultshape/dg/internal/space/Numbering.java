package org.faultshape.dg.internal.space;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faultshape.core.internal.LongIntMap;
import org.faultshape.core.internal.mesh.Topology;

/** The global number of each node of each cell: all that sets the two kinds of space apart. */
public final class Numbering {
  private final int nodesPerCell;
  private final int[] cellNodes;
  private final int nodeCount;

  private Numbering(int nodesPerCell, int[] cellNodes, int nodeCount) {
    this.nodesPerCell = nodesPerCell;
    this.cellNodes = cellNodes;
    this.nodeCount = nodeCount;
  }

  public static Numbering discontinuous(Topology topology, LagrangeBasis basis) {
    int count = topology.cellCount() * basis.size();
    return new Numbering(basis.size(), IntStream.range(0, count).toArray(), count);
  }

  /**
   * Gives each vertex, edge and face a run of numbers when a cell first meets it. Cells list their
   * vertices in increasing order, so they agree on the order within a run.
   */
  public static Numbering continuous(Topology topology, LagrangeBasis basis, int dimension) {
    int size = basis.size();
    int[] support = IntStream.range(0, size).map(basis::supportOf).toArray();
    int[] rank = new int[size];
    int[] runLength = new int[2 << dimension];
    Arrays.setAll(rank, a -> runLength[support[a]]++);
    int[] cellNodes = new int[topology.cellCount() * size];
    LongIntMap runStart = new LongIntMap();
    int count = 0;
    for (int cell = 0; cell < topology.cellCount(); cell++) {
      for (int a = 0; a < size; a++) {
        int start = runStart.putIfAbsent(entityKey(topology, cell, support[a], dimension), count);
        count += start == count ? runLength[support[a]] : 0;
        cellNodes[cell * size + a] = start + rank[a];
      }
    }
    return new Numbering(size, cellNodes, count);
  }

  /**
   * A vertex or edge is named by its ends, a face or cell by its number; the top bits say which.
   */
  private static long entityKey(Topology topology, int cell, int support, int dimension) {
    if (Integer.bitCount(support) == dimension + 1) {
      return 2L << 61 | cell;
    }
    if (Integer.bitCount(support) == dimension) {
      return 1L << 61 | topology.faceOf(cell, Integer.numberOfTrailingZeros(~support));
    }
    long first = topology.vertexOf(cell, Integer.numberOfTrailingZeros(support));
    return first << 30 | topology.vertexOf(cell, 31 - Integer.numberOfLeadingZeros(support));
  }

  public int nodeCount() {
    return nodeCount;
  }

  public int node(int cell, int a) {
    return cellNodes[cell * nodesPerCell + a];
  }
}
