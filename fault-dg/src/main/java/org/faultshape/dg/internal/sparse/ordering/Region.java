package org.faultshape.dg.internal.sparse.ordering;

import java.util.Arrays;
import org.faultshape.core.internal.Parallel;

/** The cliques that one step of the dissection divides. */
final class Region {
  /** A region with fewer pins than this is not worth another thread. */
  private static final int PARALLEL_PINS = 4000;

  final Hypergraph graph;

  /** The clique that each vertex stands for. */
  final int[] cliques;

  /** The vertices, sorted along each axis and each diagonal of two axes. */
  final int[][] sweeps;

  private Region(Hypergraph graph, int[] cliques, int[][] sweeps) {
    this.graph = graph;
    this.cliques = cliques;
    this.sweeps = sweeps;
  }

  static Region whole(
      IntLists cliques, IntLists cliquesOfNode, double[] coordinates, int dimension) {
    Hypergraph graph = Hypergraph.ofCliques(cliques.count(), cliquesOfNode);
    int[] all = new int[cliques.count()];
    Arrays.setAll(all, clique -> clique);
    double[][] centres = centres(cliques, coordinates, dimension);
    int[][] sweeps = new int[dimension * dimension][];
    Parallel.forEach(
        sweeps.length,
        cliques.entryCount() > PARALLEL_PINS,
        s -> {
          int a = s / dimension;
          int b = s % dimension;
          sweeps[s] = sortedAlong(centres[a], centres[b], Integer.signum(a - b));
        });
    return new Region(graph, all, sweeps);
  }

  boolean isLarge() {
    return graph.pins.entryCount() > PARALLEL_PINS;
  }

  /** The part of this region on one side of a bisection. */
  Region side(byte[] sides, int side) {
    int[] newIndex = new int[sides.length];
    int count = 0;
    for (int vertex = 0; vertex < sides.length; vertex++) {
      newIndex[vertex] = sides[vertex] == side ? count++ : -1;
    }
    int[] keptCliques = new int[count];
    for (int vertex = 0; vertex < sides.length; vertex++) {
      if (newIndex[vertex] >= 0) {
        keptCliques[newIndex[vertex]] = cliques[vertex];
      }
    }
    int[][] keptSweeps = new int[sweeps.length][];
    for (int s = 0; s < sweeps.length; s++) {
      keptSweeps[s] = renumber(sweeps[s], newIndex, count);
    }
    return new Region(graph.restrict(newIndex, count), keptCliques, keptSweeps);
  }

  private static int[] renumber(int[] vertices, int[] newIndex, int count) {
    int[] kept = new int[count];
    for (int at = 0, size = 0; size < count; at++) {
      int index = newIndex[vertices[at]];
      kept[size] = index;
      size += ~index >>> 31; // One unless the index is negative; a branch here is unpredictable.
    }
    return kept;
  }

  private static double[][] centres(IntLists cliques, double[] coordinates, int dimension) {
    double[][] centres = new double[dimension][cliques.count()];
    for (int clique = 0; clique < cliques.count(); clique++) {
      for (int axis = 0; axis < dimension; axis++) {
        double sum = 0;
        for (int at = cliques.start(clique); at < cliques.end(clique); at++) {
          sum += coordinates[cliques.get(at) * dimension + axis] - coordinates[axis];
        }
        centres[axis][clique] = sum / Math.max(1, cliques.size(clique));
      }
    }
    return centres;
  }

  /** Sorts indices by {@code x + slope y}, rounded to a float so that both fit one long. */
  private static int[] sortedAlong(double[] x, double[] y, int slope) {
    long[] keys = new long[x.length];
    for (int i = 0; i < keys.length; i++) {
      int bits = Float.floatToIntBits((float) (x[i] + slope * y[i]));
      keys[i] = ((long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32) | i;
    }
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    Arrays.setAll(order, at -> (int) keys[at]);
    return order;
  }
}
