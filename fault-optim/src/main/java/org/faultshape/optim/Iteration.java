package org.faultshape.optim;

import java.util.List;
import org.faultshape.core.Fault;
import org.faultshape.core.internal.Facade;
import org.faultshape.optim.internal.inversion.Step;

/** The state of a descent after a step. Immutable. */
public final class Iteration extends Facade<Step> {
  private final Step step;

  Iteration(Step step) {
    super(step);
    this.step = step;
  }

  /** Returns which start it belongs to; the guess is start 0. */
  public int start() {
    return step.start();
  }

  /** Returns the number of steps taken; 0 is the start itself. */
  public int number() {
    return step.number();
  }

  /** Returns χ² = 2J, without penalties. */
  public double chiSquare() {
    return step.chiSquare();
  }

  /** Returns the parameters' values. */
  public double[] values() {
    return step.values().clone();
  }

  /** Returns the faults with those values. */
  public List<Fault> faults() {
    return step.system().faults(step.values());
  }
}
