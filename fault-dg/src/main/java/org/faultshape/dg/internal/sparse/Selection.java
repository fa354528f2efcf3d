package org.faultshape.dg.internal.sparse;

import java.util.List;
import org.faultshape.dg.internal.sparse.ordering.IntLists;

/** Some scalar unknowns, sorted into the fronts that eliminate them. */
final class Selection {
  private final Analysis analysis;
  private final int[] unknowns;
  private final IntLists byFront;

  /** The entries of the factor that a sweep to or from these unknowns reads in each subtree. */
  private final long[] work;

  /** Receives a selected unknown. */
  interface Visitor {
    void visit(int position, int localIndex);
  }

  Selection(Analysis analysis, int[] unknowns) {
    this.analysis = analysis;
    this.unknowns = unknowns;
    List<Front> fronts = analysis.fronts();
    int[] owners = new int[unknowns.length];
    for (int k = 0; k < owners.length; k++) {
      owners[k] = analysis.frontOf(unknowns[k]);
    }
    byFront = IntLists.ofTable(owners, 1).transpose(fronts.size());
    work = new long[fronts.size()];
    for (int id = work.length - 1; id >= 0; id--) {
      Front front = fronts.get(id);
      for (Front child : front.children) {
        work[id] += work[child.id];
      }
      if (work[id] > 0 || byFront.size(id) > 0) {
        work[id] += (long) front.pivots.size() * front.pivots.to();
      }
    }
  }

  /** Whether this front or one below it eliminates a selected unknown. */
  boolean reaches(Front front) {
    return work[front.id] > 0;
  }

  long work(Front front) {
    return work[front.id];
  }

  /** Visits the selected pivots of a front, with their positions in the selection. */
  void forEachIn(Front front, Visitor visitor) {
    for (int at = byFront.start(front.id); at < byFront.end(front.id); at++) {
      int position = byFront.get(at);
      visitor.visit(position, analysis.localIndexOf(unknowns[position]));
    }
  }
}
