package org.faultshape.dg.internal.sparse;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.faultshape.dg.internal.sparse.ordering.IntLists;

/** Graphs and matrices to solve. */
final class TestProblems {
  private TestProblems() {}

  /** Random cliques at random places. With few of them, the graph falls apart. */
  static Graph randomGraph(Random random) {
    int nodeCount = 1 + random.nextInt(120);
    int cliqueSize = 1 + random.nextInt(6);
    int dimension = 1 + random.nextInt(3);
    int[] cliques =
        random.ints((long) random.nextInt(2 * nodeCount) * cliqueSize, -2, nodeCount).toArray();
    double[] coordinates = random.doubles((long) nodeCount * dimension).toArray();
    return Graph.ofCliques(nodeCount, cliques, cliqueSize, coordinates, dimension);
  }

  /** A cube of {@code side} nodes a side, with a clique for each little cube. */
  static Graph grid(int side, int dimension) {
    return grid(side, dimension, 0);
  }

  /** A grid whose coordinates are each off by up to {@code jitter} spacings. */
  static Graph grid(int side, int dimension, double jitter) {
    int nodeCount = power(side, dimension);
    Random random = new Random(1);
    double[] coordinates = new double[nodeCount * dimension];
    IntStream.Builder cliques = IntStream.builder();
    for (int node = 0; node < nodeCount; node++) {
      boolean startsCube = true;
      for (int axis = 0; axis < dimension; axis++) {
        int step = (node / power(side, axis)) % side;
        coordinates[node * dimension + axis] = step + jitter * random.nextDouble();
        startsCube &= step < side - 1;
      }
      for (int corner = 0; startsCube && corner < (1 << dimension); corner++) {
        int offset = 0;
        for (int axis = 0; axis < dimension; axis++) {
          offset += ((corner >> axis) & 1) * power(side, axis);
        }
        cliques.add(node + offset);
      }
    }
    return Graph.ofCliques(
        nodeCount, cliques.build().toArray(), 1 << dimension, coordinates, dimension);
  }

  /** A random matrix whose diagonal dominates, but not by much. */
  static BlockMatrix positiveDefinite(Graph graph, int blockSize, Random random) {
    BlockMatrix matrix = new BlockMatrix(graph, blockSize);
    IntLists neighbours = graph.neighbours();
    double[] block = new double[blockSize * blockSize];
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int at = neighbours.start(node); neighbours.get(at) < node; at++) {
        Arrays.setAll(block, entry -> -0.5 - 0.5 * random.nextDouble());
        matrix.add(node, neighbours.get(at), block, 0, blockSize);
      }
      double diagonal = (double) neighbours.size(node) * blockSize;
      Arrays.setAll(block, entry -> entry % (blockSize + 1) == 0 ? diagonal : -0.7);
      matrix.add(node, node, block, 0, blockSize);
    }
    return matrix;
  }

  private static int power(int base, int exponent) {
    return (int) Math.pow(base, exponent);
  }
}
