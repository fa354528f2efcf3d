package org.faultshape.dg.internal.sparse.ordering;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faultshape.core.internal.Parallel;

/**
 * Nested dissection (George, 1973) of a graph given by cliques. It bisects the cliques, puts the
 * nodes that both halves share last, and recurs until minimum degree can take over.
 */
public final class NestedDissection {
  /** A region whose cliques have at most this many entries is a leaf. */
  private static final int LEAF_ENTRIES = 128;

  private final IntLists cliques;
  private final IntLists cliquesOfNode;
  private final int blockSize;

  // A node outside the separators has all its cliques in one region, so threads never meet here.
  private final boolean[] inSeparator;
  private final byte[] sideOfClique;

  private NestedDissection(IntLists cliques, IntLists cliquesOfNode, int blockSize) {
    this.blockSize = blockSize;
    this.cliques = cliques;
    this.cliquesOfNode = cliquesOfNode;
    inSeparator = new boolean[cliquesOfNode.count()];
    sideOfClique = new byte[cliques.count()];
  }

  /** Returns the nodes in their order of elimination, which does not depend on the threads. */
  public static int[] order(
      IntLists cliques,
      IntLists cliquesOfNode,
      double[] coordinates,
      int dimension,
      int blockSize) {
    int[] isolated =
        IntStream.range(0, cliquesOfNode.count()).filter(n -> cliquesOfNode.size(n) == 0).toArray();
    Region whole = Region.whole(cliques, cliquesOfNode, coordinates, dimension);
    return concatenate(
        isolated, new NestedDissection(cliques, cliquesOfNode, blockSize).dissect(whole));
  }

  private int[] dissect(Region region) {
    if (isLeaf(region)) {
      return MinimumDegree.order(cliques, region.cliques, inSeparator);
    }
    byte[] sides = Bisector.bisect(region, blockSize).sides;
    int[][] parts = {{}, {}, separate(region, sides)};
    Parallel.forEach(2, region.isLarge(), side -> parts[side] = dissect(region.side(sides, side)));
    return concatenate(parts);
  }

  private boolean isLeaf(Region region) {
    int entries = 0;
    for (int at = 0; at < region.cliques.length && entries <= LEAF_ENTRIES; at++) {
      entries += cliques.size(region.cliques[at]);
    }
    return entries <= LEAF_ENTRIES || region.cliques.length == 1;
  }

  /** Marks and returns the nodes that the two sides share. */
  private int[] separate(Region region, byte[] sides) {
    for (int vertex = 0; vertex < sides.length; vertex++) {
      sideOfClique[region.cliques[vertex]] = sides[vertex];
    }
    IntStream.Builder separator = IntStream.builder();
    IntLists pins = region.graph.pins;
    for (int net = 0; net < pins.count(); net++) {
      if (isCut(pins, net, sides)) {
        int clique = region.cliques[pins.get(pins.start(net))];
        for (int at = cliques.start(clique); at < cliques.end(clique); at++) {
          int node = cliques.get(at);
          if (!inSeparator[node] && isCut(cliquesOfNode, node, sideOfClique)) {
            inSeparator[node] = true;
            separator.add(node);
          }
        }
      }
    }
    return separator.build().toArray();
  }

  private static boolean isCut(IntLists lists, int list, byte[] sides) {
    byte first = sides[lists.get(lists.start(list))];
    for (int at = lists.start(list) + 1; at < lists.end(list); at++) {
      if (sides[lists.get(at)] != first) {
        return true;
      }
    }
    return false;
  }

  private static int[] concatenate(int[]... parts) {
    int[] all = new int[Arrays.stream(parts).mapToInt(part -> part.length).sum()];
    int at = 0;
    for (int[] part : parts) {
      System.arraycopy(part, 0, all, at, part.length);
      at += part.length;
    }
    return all;
  }
}
