package org.faultshape.dg.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.faultshape.dg.internal.sparse.ordering.IntLists;

/**
 * Builds the assembly tree for an order of elimination: finds the supernodes, then merges small
 * ones at the price of a few stored zeros (Ashcraft and Grimes, 1989).
 *
 * <p>Nodes go by their rank here, which counts from the last one eliminated. A clique joins the
 * elimination with its first node, so the work follows the size of the cliques, not of the matrix.
 */
final class SymbolicElimination {
  // A front may store this share of zeros, and as many more as fill this number of columns.
  private static final double ZERO_SHARE = 0.02;
  private static final double ZERO_COLUMNS = 5;

  private final IntLists cliques;
  private final int blockSize;
  private final int[] nodeOfRank;
  private final int[] rankOfNode;

  /** Chains the pivots of a supernode. */
  private final int[] nextPivot;

  private final int[] lastSeenAt;
  private final int[] scratch;
  private int frontCount;

  private static final class Supernode {
    /** Starts with the boundary, in ascending rank. */
    int[] boundary = {};

    int boundarySize;
    int firstPivot;
    int lastPivot;
    int pivotCount;
    long zeros;
    List<Supernode> children = new ArrayList<>(2);
  }

  private SymbolicElimination(IntLists cliques, int[] order, int blockSize) {
    this.cliques = cliques;
    this.blockSize = blockSize;
    int count = order.length;
    nodeOfRank = new int[count];
    rankOfNode = new int[count];
    for (int rank = 0; rank < count; rank++) {
      nodeOfRank[rank] = order[count - 1 - rank];
      rankOfNode[nodeOfRank[rank]] = rank;
    }
    nextPivot = new int[count];
    lastSeenAt = new int[count];
    scratch = new int[count];
  }

  /** Returns an empty front whose children are the roots of the connected components. */
  static Front assemblyTree(IntLists cliques, int[] order, int blockSize) {
    var elimination = new SymbolicElimination(cliques, order, blockSize);
    Supernode root = elimination.findSupernodes();
    root.children.forEach(elimination::amalgamate);
    return elimination.toFront(root, new int[0]);
  }

  private Supernode findSupernodes() {
    IntLists joining = cliquesByFirstNode();
    Supernode root = new Supernode();
    // Holds the children of each node until its turn comes.
    Supernode[] waiting = new Supernode[nodeOfRank.length];
    for (int rank = waiting.length - 1; rank >= 0; rank--) {
      Supernode current = waiting[rank] == null ? new Supernode() : waiting[rank];
      current.firstPivot = rank;
      current.lastPivot = rank;
      current.pivotCount = 1;
      findBoundary(current, rank, joining);
      absorbExactChild(current);
      if (current.boundarySize == 0) {
        root.children.add(current);
      } else {
        int parent = current.boundary[current.boundarySize - 1];
        if (waiting[parent] == null) {
          waiting[parent] = new Supernode();
        }
        waiting[parent].children.add(current);
      }
      waiting[rank] = null;
    }
    return root;
  }

  private IntLists cliquesByFirstNode() {
    int[] first = new int[cliques.count()];
    for (int clique = 0; clique < first.length; clique++) {
      first[clique] = -1;
      for (int at = cliques.start(clique); at < cliques.end(clique); at++) {
        first[clique] = Math.max(first[clique], rankOfNode[cliques.get(at)]);
      }
    }
    return IntLists.ofTable(first, 1).transpose(nodeOfRank.length);
  }

  /** Unites the children's boundaries and the joining cliques, less the pivot itself. */
  private void findBoundary(Supernode supernode, int pivot, IntLists joining) {
    if (supernode.children.size() == 1 && joining.size(pivot) == 0) {
      supernode.boundary = supernode.children.get(0).boundary;
      supernode.boundarySize = supernode.children.get(0).boundarySize - 1;
      return;
    }
    int size = 0;
    for (Supernode child : supernode.children) {
      for (int at = 0; at < child.boundarySize; at++) {
        size = collect(child.boundary[at], pivot, size);
      }
    }
    for (int c = joining.start(pivot); c < joining.end(pivot); c++) {
      int clique = joining.get(c);
      for (int at = cliques.start(clique); at < cliques.end(clique); at++) {
        size = collect(rankOfNode[cliques.get(at)], pivot, size);
      }
    }
    supernode.boundary = Arrays.copyOf(scratch, size);
    supernode.boundarySize = size;
    Arrays.sort(supernode.boundary);
  }

  private int collect(int rank, int pivot, int size) {
    if (rank == pivot || lastSeenAt[rank] == pivot) {
      return size;
    }
    lastSeenAt[rank] = pivot;
    scratch[size] = rank;
    return size + 1;
  }

  private void absorbExactChild(Supernode parent) {
    for (int c = 0; c < parent.children.size(); c++) {
      if (addedZeros(parent, parent.children.get(c)) == 0) {
        absorb(parent, parent.children.remove(c));
        return;
      }
    }
  }

  private void amalgamate(Supernode parent) {
    List<Supernode> candidates = parent.children;
    candidates.forEach(this::amalgamate);
    candidates.sort(Comparator.comparingLong(child -> addedZeros(parent, child)));
    parent.children = new ArrayList<>(candidates.size());
    for (Supernode child : candidates) {
      if (isWorthAbsorbing(parent, child)) {
        absorb(parent, child);
      } else {
        parent.children.add(child);
      }
    }
  }

  /** Narrow fronts spend their time moving data, so they may take a larger share of zeros. */
  private boolean isWorthAbsorbing(Supernode parent, Supernode child) {
    long pivots = (long) parent.pivotCount + child.pivotCount;
    long entries = Front.triangle(pivots) + pivots * parent.boundarySize;
    long zeros = parent.zeros + child.zeros + addedZeros(parent, child);
    return zeros <= entries * (ZERO_SHARE + ZERO_COLUMNS / (pivots * blockSize));
  }

  private static long addedZeros(Supernode parent, Supernode child) {
    return (long) child.pivotCount * (parent.pivotCount + parent.boundarySize - child.boundarySize);
  }

  private void absorb(Supernode parent, Supernode child) {
    parent.zeros += child.zeros + addedZeros(parent, child);
    parent.pivotCount += child.pivotCount;
    nextPivot[parent.lastPivot] = child.firstPivot;
    parent.lastPivot = child.lastPivot;
    parent.children.addAll(child.children);
  }

  private Front toFront(Supernode supernode, int[] parentRanks) {
    int id = frontCount++;
    int[] ranks = ranksOf(supernode);
    int[] inParent = new int[supernode.boundarySize];
    for (int i = 0, at = 0; i < inParent.length; i++) {
      while (parentRanks[at] != ranks[i]) {
        at++;
      }
      inParent[i] = at;
    }
    List<Front> children = new ArrayList<>(supernode.children.size());
    for (Supernode child : supernode.children) {
      children.add(toFront(child, ranks));
    }
    int[] nodes = new int[ranks.length];
    Arrays.setAll(nodes, i -> nodeOfRank[ranks[i]]);
    return new Front(id, nodes, inParent, children, blockSize);
  }

  private int[] ranksOf(Supernode supernode) {
    int[] ranks = Arrays.copyOf(supernode.boundary, supernode.boundarySize + supernode.pivotCount);
    for (int at = supernode.boundarySize, pivot = supernode.firstPivot; at < ranks.length; at++) {
      ranks[at] = pivot;
      pivot = nextPivot[pivot];
    }
    Arrays.sort(ranks, supernode.boundarySize, ranks.length);
    return ranks;
  }
}
