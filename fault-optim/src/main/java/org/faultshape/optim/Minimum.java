package org.faultshape.optim;

import java.util.List;
import org.faultshape.core.Fault;

/** One of the distinct minima that a search found. Immutable. */
public final class Minimum {
  private final List<Fault> faults;
  private final double chiSquare;
  private final int starts;

  Minimum(List<Fault> faults, double chiSquare, int starts) {
    this.faults = faults;
    this.chiSquare = chiSquare;
    this.starts = starts;
  }

  /** Returns the faults there. */
  public List<Fault> faults() {
    return faults;
  }

  /** Returns χ² on the mesh of the search, which may be coarser than the result's. */
  public double chiSquare() {
    return chiSquare;
  }

  /** Returns how many starts ended there. */
  public int starts() {
    return starts;
  }
}
