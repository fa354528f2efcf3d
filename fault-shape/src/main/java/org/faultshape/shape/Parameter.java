package org.faultshape.shape;

import static org.faultshape.core.internal.Checks.require;

import org.faultshape.core.internal.Checks;

/** One unknown of a {@link FaultFamily}. Immutable. */
public final class Parameter {
  private final String name;
  private final double start;
  private final double scale;
  private final double lower;
  private final double upper;
  private final boolean isLinear;

  private Parameter(
      String name, double start, double scale, double lower, double upper, boolean isLinear) {
    this.name = name;
    this.start = Checks.finite("the start of " + name, start);
    this.scale = Checks.positive("the scale of " + name, scale);
    this.lower = lower;
    this.upper = upper;
    this.isLinear = isLinear;
  }

  /**
   * Makes an unbounded parameter.
   *
   * @param scale a change that would give a clearly different fault, which sizes the first steps
   */
  public static Parameter of(String name, double start, double scale) {
    return new Parameter(
        name, start, scale, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
  }

  /** Keeps it between bounds, which may be infinite, and moves its start between them. */
  public Parameter within(double lower, double upper) {
    require(
        lower <= upper,
        "{} is bounded from {} to {}; give the lower bound first",
        name,
        lower,
        upper);
    return new Parameter(
        name, Math.max(lower, Math.min(upper, start)), scale, lower, upper, isLinear);
  }

  /** Keeps it at its start. */
  public Parameter fixed() {
    return within(start, start);
  }

  /**
   * Promises that it changes only the slip, and linearly. Optimisers then solve for it exactly
   * inside each step, whatever its start.
   */
  public Parameter linear() {
    return new Parameter(name, start, scale, lower, upper, true);
  }

  /** Returns its name. */
  public String name() {
    return name;
  }

  /** Returns its starting guess. */
  public double start() {
    return start;
  }

  /** Returns the size of a large change. */
  public double scale() {
    return scale;
  }

  /** Returns its lower bound. */
  public double lower() {
    return lower;
  }

  /** Returns its upper bound. */
  public double upper() {
    return upper;
  }

  /** Tells whether the bounds leave it no freedom. */
  public boolean isFixed() {
    return lower == upper;
  }

  /** Tells whether it was marked {@link #linear}. */
  public boolean isLinear() {
    return isLinear;
  }

  @Override
  public String toString() {
    return Checks.text("{} = {} in [{}, {}]", name, start, lower, upper);
  }
}
