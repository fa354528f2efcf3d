package org.faultshape.dg.internal.sparse.ordering;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Coarsens a hypergraph by one level. Each vertex joins the neighbouring cluster to which it is
 * most tightly bound for that cluster's weight (Çatalyürek and Aykanat, 1999).
 */
final class Clustering {
  /** Larger nets say little about any two of their pins, and take long to visit. */
  private static final int MAX_NET_SIZE = 12;

  /** Serves a vertex that has no small nets, as among linear tetrahedra. */
  private static final int FALLBACK_NET_SIZE = 100;

  /** The heaviest cluster, in vertices of average weight. */
  private static final int MAX_GROWTH = 4;

  /** Vertices are shuffled only within windows, which keeps their neighbours in cache. */
  private static final int SHUFFLE_WINDOW = 256;

  private final Hypergraph graph;
  private final int maxWeight;

  /** The vertex that names each vertex's cluster. */
  private final int[] leaders;

  private final int[] weights;
  private final float[] bonds;
  private final int[] candidates;
  private final int[] clusterOf;
  private int count;

  Clustering(Hypergraph graph, SplittableRandom random) {
    this.graph = graph;
    int vertexCount = graph.vertexCount();
    maxWeight = (int) ((long) MAX_GROWTH * graph.totalWeight / vertexCount);
    leaders = new int[vertexCount];
    Arrays.setAll(leaders, vertex -> vertex);
    weights = graph.vertexWeights.clone();
    bonds = new float[vertexCount];
    candidates = new int[vertexCount];
    for (int vertex : shuffled(vertexCount, random)) {
      boolean alone = weights[vertex] == graph.vertexWeights[vertex];
      if (alone) {
        join(vertex, bestCluster(vertex));
      }
    }
    clusterOf = new int[vertexCount];
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      if (leaders[vertex] == vertex) {
        clusterOf[vertex] = count++;
      }
    }
    Arrays.setAll(clusterOf, vertex -> clusterOf[leaders[vertex]]);
  }

  /** Whether enough vertices merged to pay for another level. */
  boolean shrinksGraph() {
    return count < 0.8 * graph.vertexCount();
  }

  Hypergraph coarseGraph() {
    return graph.contract(clusterOf, count);
  }

  /** Puts each vertex on the side of its cluster. */
  byte[] project(byte[] coarseSides) {
    byte[] sides = new byte[clusterOf.length];
    for (int vertex = 0; vertex < sides.length; vertex++) {
      sides[vertex] = coarseSides[clusterOf[vertex]];
    }
    return sides;
  }

  /** Turns an order of the vertices into one of the clusters, each placed at its median. */
  int[] coarsen(int[] order) {
    int[] coarse = new int[count];
    int[] passed = new int[count];
    int size = 0;
    for (int vertex : order) {
      int cluster = clusterOf[vertex];
      int weight = weights[leaders[vertex]];
      boolean placed = 2 * passed[cluster] >= weight;
      passed[cluster] += graph.vertexWeights[vertex];
      if (!placed && 2 * passed[cluster] >= weight) {
        coarse[size++] = cluster;
      }
    }
    return coarse;
  }

  private void join(int vertex, int leader) {
    leaders[vertex] = leader;
    weights[vertex] -= graph.vertexWeights[vertex];
    weights[leader] += graph.vertexWeights[vertex];
  }

  private int bestCluster(int vertex) {
    int found = sumBonds(vertex, MAX_NET_SIZE);
    if (found == 0) {
      found = sumBonds(vertex, FALLBACK_NET_SIZE);
    }
    int best = vertex;
    float bestScore = 0;
    for (int at = 0; at < found; at++) {
      int leader = candidates[at];
      int weight = weights[leader] + weights[vertex];
      float score = bonds[leader] / weight;
      bonds[leader] = 0;
      if (score > bestScore && leader != vertex && weight <= maxWeight) {
        best = leader;
        bestScore = score;
      }
    }
    return best;
  }

  /** Fills in the candidates and their bonds, and returns their number. */
  private int sumBonds(int vertex, int maxNetSize) {
    int found = 0;
    for (int n = graph.nets.start(vertex); n < graph.nets.end(vertex); n++) {
      int net = graph.nets.get(n);
      if (graph.pins.size(net) <= maxNetSize) {
        float bond = graph.netWeights[net] / (graph.pins.size(net) - 1f);
        for (int at = graph.pins.start(net); at < graph.pins.end(net); at++) {
          int leader = leaders[graph.pins.get(at)];
          if (bonds[leader] == 0) {
            candidates[found++] = leader;
          }
          bonds[leader] += bond;
        }
      }
    }
    return found;
  }

  private static int[] shuffled(int count, SplittableRandom random) {
    int[] order = new int[count];
    for (int at = 0; at < count; at++) {
      int other = at - random.nextInt((at % SHUFFLE_WINDOW) + 1);
      order[at] = order[other];
      order[other] = at;
    }
    return order;
  }
}
