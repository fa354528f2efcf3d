package org.faultshape.dg.internal.sparse.ordering;

/** Finds a good bisection of a region. */
final class Bisector {
  private Bisector() {}

  static Bisection bisect(Region region) {
    Bisection best = Bisection.ofSweep(region.graph, region.sweeps[0]);
    for (int s = 1; s < region.sweeps.length; s++) {
      best = best.orBetter(Bisection.ofSweep(region.graph, region.sweeps[s]));
    }
    return best;
  }
}
