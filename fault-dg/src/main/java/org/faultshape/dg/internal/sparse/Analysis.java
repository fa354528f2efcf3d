package org.faultshape.dg.internal.sparse;

import java.util.ArrayList;
import java.util.List;
import org.faultshape.dg.internal.sparse.parallel.Parallel;

/** The ordering and assembly tree of a graph. Immutable, and valid for any matrix on that graph. */
public final class Analysis {
  private final Graph graph;
  private final int blockSize;
  private final List<Front> fronts = new ArrayList<>();
  private final int[] frontOfNode;
  private final int[] indexInFront;

  private Analysis(Graph graph, int blockSize, Front root) {
    this.graph = graph;
    this.blockSize = blockSize;
    frontOfNode = new int[graph.nodeCount()];
    indexInFront = new int[graph.nodeCount()];
    index(root);
  }

  /** Orders the graph and eliminates it symbolically, for {@code blockSize} unknowns a node. */
  public static Analysis of(Graph graph, int blockSize) {
    int[] order = graph.eliminationOrder();
    return new Analysis(
        graph, blockSize, SymbolicElimination.assemblyTree(graph.cliques(), order, blockSize));
  }

  /** The number of entries in the factor, with the zeros that merged fronts store. */
  public long factorEntries() {
    return root().subtreeEntries;
  }

  /** The additions and multiplications of one factorisation. */
  public double flops() {
    return root().subtreeFlops;
  }

  /**
   * An estimate of the most heap that a factorisation started by this thread holds at once. It
   * includes the factor, but neither the matrix nor the room that the garbage collector needs.
   */
  public long peakBytes() {
    return Footprint.of(root(), Parallel.threads()).peak();
  }

  boolean describes(BlockMatrix matrix) {
    return matrix.graph().equals(graph) && matrix.blockSize() == blockSize;
  }

  int blockSize() {
    return blockSize;
  }

  int size() {
    return graph.nodeCount() * blockSize;
  }

  Front root() {
    return fronts.get(0);
  }

  /** The fronts by id. */
  List<Front> fronts() {
    return fronts;
  }

  /** The id of the front that eliminates a scalar unknown. */
  int frontOf(int unknown) {
    return frontOfNode[unknown / blockSize];
  }

  /** The local index of a scalar unknown in the front that eliminates it. */
  int localIndexOf(int unknown) {
    return indexInFront[unknown / blockSize] * blockSize + unknown % blockSize;
  }

  private void index(Front front) {
    fronts.add(front);
    for (int i = front.inParent.length; i < front.nodes.length; i++) {
      frontOfNode[front.nodes[i]] = front.id;
      indexInFront[front.nodes[i]] = i;
    }
    front.children.forEach(this::index);
  }
}
