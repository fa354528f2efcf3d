package org.faultshape.dg.internal.sparse.ordering;

import java.util.Arrays;

/**
 * Weighted vertices, and weighted nets that each join two or more of them, their pins.
 *
 * <p>A vertex stands for cliques, and a net for the nodes that just those cliques share. The nets
 * that a bisection cuts are then a node separator (Çatalyürek, Aykanat and Kayaaslan, 2011), and
 * the size of the problem hardly depends on the polynomial degree.
 */
final class Hypergraph {
  final int[] vertexWeights;
  final int totalWeight;

  /** May be longer than the number of nets. */
  final int[] netWeights;

  final IntLists pins;
  final IntLists nets;

  private Hypergraph(int[] vertexWeights, int[] netWeights, IntLists pins) {
    this.vertexWeights = vertexWeights;
    this.netWeights = netWeights;
    this.pins = pins;
    nets = pins.transpose(vertexWeights.length);
    int total = 0;
    for (int weight : vertexWeights) {
      total += weight;
    }
    totalWeight = total;
  }

  static Hypergraph ofCliques(int cliqueCount, IntLists cliquesOfNode) {
    int[] identity = new int[cliqueCount];
    Arrays.setAll(identity, clique -> clique);
    return merged(ones(cliqueCount), ones(cliquesOfNode.count()), cliquesOfNode, identity);
  }

  int vertexCount() {
    return vertexWeights.length;
  }

  int netCount() {
    return pins.count();
  }

  /** Merges each cluster of vertices into one. */
  Hypergraph contract(int[] clusterOf, int clusterCount) {
    int[] weights = new int[clusterCount];
    for (int vertex = 0; vertex < clusterOf.length; vertex++) {
      weights[clusterOf[vertex]] += vertexWeights[vertex];
    }
    return merged(weights, netWeights, pins, clusterOf);
  }

  /** Keeps the vertices whose new index is not negative, and the nets that lie among them. */
  Hypergraph restrict(int[] newIndex, int count) {
    int[] weights = new int[count];
    int pinBound = 0;
    for (int vertex = 0; vertex < newIndex.length; vertex++) {
      if (newIndex[vertex] >= 0) {
        weights[newIndex[vertex]] = vertexWeights[vertex];
        pinBound += nets.size(vertex);
      }
    }
    int[] starts = new int[netCount() + 1];
    int[] keptPins = new int[pinBound];
    int[] keptWeights = new int[netCount()];
    int kept = 0;
    for (int net = 0; net < netCount(); net++) {
      int size = starts[kept];
      int at = pins.start(net);
      while (at < pins.end(net) && newIndex[pins.get(at)] >= 0) {
        keptPins[size++] = newIndex[pins.get(at++)];
      }
      if (at == pins.end(net)) {
        keptWeights[kept++] = netWeights[net];
        starts[kept] = size;
      }
    }
    return new Hypergraph(
        weights, keptWeights, new IntLists(Arrays.copyOf(starts, kept + 1), keptPins));
  }

  /** Maps pins to clusters, drops nets that are left with one, and unites nets that are equal. */
  private static Hypergraph merged(
      int[] clusterWeights, int[] netWeights, IntLists pins, int[] clusterOf) {
    var distinct = new DistinctNets(clusterWeights.length, pins.count(), pins.entryCount());
    for (int net = 0; net < pins.count(); net++) {
      for (int at = pins.start(net); at < pins.end(net); at++) {
        distinct.addPin(clusterOf[pins.get(at)]);
      }
      distinct.endNet(netWeights[net]);
    }
    return new Hypergraph(clusterWeights, distinct.weights(), distinct.pins());
  }

  private static int[] ones(int count) {
    int[] ones = new int[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
