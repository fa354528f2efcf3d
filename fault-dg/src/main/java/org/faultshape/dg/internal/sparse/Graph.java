package org.faultshape.dg.internal.sparse;

import java.util.Arrays;
import org.faultshape.dg.internal.sparse.ordering.IntLists;
import org.faultshape.dg.internal.sparse.ordering.NestedDissection;

/** The symmetric pattern of a block matrix: which nodes are coupled, and where they lie. */
public final class Graph {
  private final IntLists cliques;
  private final IntLists cliquesOfNode;
  private final double[] coordinates;
  private final int dimension;
  private final IntLists neighbours;
  private final int[] mirrors;

  private Graph(int nodeCount, IntLists cliques, double[] coordinates, int dimension) {
    this.cliques = cliques;
    this.coordinates = coordinates;
    this.dimension = dimension;
    cliquesOfNode = cliques.transpose(nodeCount);
    // Transposing a symmetric pattern sorts it.
    neighbours = unsortedNeighbours(cliques, cliquesOfNode).transpose(nodeCount);
    mirrors = new int[neighbours.entryCount()];
    int[] seen = new int[nodeCount];
    Arrays.setAll(mirrors, at -> seen[neighbours.get(at)]++);
  }

  /**
   * Couples every node to itself, and all nodes of a clique to each other.
   *
   * @param cliques {@code cliqueSize} nodes for each clique; negative ones are skipped
   * @param coordinates {@code dimension} numbers for each node, which guide the ordering
   */
  public static Graph ofCliques(
      int nodeCount, int[] cliques, int cliqueSize, double[] coordinates, int dimension) {
    if (cliques.length % cliqueSize != 0 || coordinates.length != nodeCount * dimension) {
      throw new IllegalArgumentException("The cliques or the coordinates have the wrong length.");
    }
    return new Graph(
        nodeCount, IntLists.ofTable(cliques, cliqueSize), coordinates.clone(), dimension);
  }

  /** The number of nodes. */
  public int nodeCount() {
    return neighbours.count();
  }

  IntLists cliques() {
    return cliques;
  }

  /** The neighbours of each node, itself included, in ascending order. */
  IntLists neighbours() {
    return neighbours;
  }

  /** Given the position of b among the neighbours of a, the index of a among those of b. */
  int mirror(int position) {
    return mirrors[position];
  }

  /** The nodes in an order of elimination that causes little fill. */
  int[] eliminationOrder(int blockSize) {
    return NestedDissection.order(cliques, cliquesOfNode, coordinates, dimension, blockSize);
  }

  private static IntLists unsortedNeighbours(IntLists cliques, IntLists cliquesOfNode) {
    int nodeCount = cliquesOfNode.count();
    int[] starts = new int[nodeCount + 1];
    int[] found = new int[2 * nodeCount + cliques.entryCount()];
    int[] lastSeenFrom = new int[nodeCount];
    Arrays.fill(lastSeenFrom, -1);
    int size = 0;
    for (int node = 0; node < nodeCount; node++) {
      if (found.length - size < nodeCount) {
        found = Arrays.copyOf(found, Math.multiplyExact(2, found.length));
      }
      found[size++] = node;
      lastSeenFrom[node] = node;
      for (int c = cliquesOfNode.start(node); c < cliquesOfNode.end(node); c++) {
        int clique = cliquesOfNode.get(c);
        for (int at = cliques.start(clique); at < cliques.end(clique); at++) {
          int other = cliques.get(at);
          if (lastSeenFrom[other] != node) {
            lastSeenFrom[other] = node;
            found[size++] = other;
          }
        }
      }
      starts[node + 1] = size;
    }
    return new IntLists(starts, found);
  }
}
