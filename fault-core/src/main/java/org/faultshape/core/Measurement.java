package org.faultshape.core;

import static org.faultshape.core.internal.Checks.invalid;
import static org.faultshape.core.internal.Checks.require;

import org.faultshape.core.internal.Axes;
import org.faultshape.core.internal.Checks;
import org.faultshape.core.internal.geometry.Vectors;

/** One measured number: a component of the displacement at a station. Immutable. */
public final class Measurement {
  /** Look vectors are often rounded to two digits. */
  private static final double LOOK_TOLERANCE = 0.03;

  private final Station station;
  private final Component component;
  private final double[] direction;
  private final double value;
  private final double sigma;

  private Measurement(
      Station station, Component component, double[] direction, double value, double sigma) {
    if (!Double.isFinite(value) || !Double.isFinite(sigma) || sigma <= 0) {
      throw invalid(
          "{} measures {} with sigma {}; give a finite value and a sigma above zero",
          station,
          value,
          sigma);
    }
    this.station = station;
    this.component = component;
    this.direction = direction;
    this.value = value;
    this.sigma = sigma;
  }

  /** Measures x, y or z. The value and its standard deviation are in the unit of slip. */
  public static Measurement of(Station station, Component component, double value, double sigma) {
    require(
        component != Component.LINE_OF_SIGHT, "{} needs a look vector; use lineOfSight", station);
    int axis = Kinematics.THREE_DIMENSIONAL.components().indexOf(component);
    return new Measurement(station, component, Vectors.unit(3, axis), value, sigma);
  }

  /**
   * Measures the product of the displacement with a unit look vector: east, north, up. A 2D problem
   * is a section seen from the south, with x east, y up and z south.
   */
  public static Measurement lineOfSight(
      Station station, double[] look, double value, double sigma) {
    require(
        look.length == 3 && Math.abs(Vectors.norm(look) - 1) <= LOOK_TOLERANCE,
        "the look vector {} has length {} at {}; give a unit vector as east, north and up, and in a table check `columns`",
        look,
        Vectors.norm(look),
        station);
    return new Measurement(station, Component.LINE_OF_SIGHT, look.clone(), value, sigma);
  }

  /** Returns the same kind of measurement with another value and standard deviation. */
  public Measurement with(double value, double sigma) {
    return new Measurement(station, component, direction, value, sigma);
  }

  /** Returns where it was measured. */
  public Station station() {
    return station;
  }

  /** Returns what was measured. */
  public Component component() {
    return component;
  }

  /** Returns the weight of each of the kinematics' components in this measurement. */
  public double[] direction(Kinematics kinematics) {
    double[] xyz =
        component == Component.LINE_OF_SIGHT && kinematics.dimension() == 2
            ? new double[] {direction[0], direction[2], -direction[1]}
            : direction;
    double[] weights = Vectors.select(xyz, Axes.of(kinematics));
    if (Vectors.norm(weights) == 0) {
      throw invalid(
          "{} measures {}, but the problem has only {}; skip that column or change the kinematics",
          station,
          component,
          kinematics.components());
    }
    return weights;
  }

  /** Returns the measured value. */
  public double value() {
    return value;
  }

  /** Returns the value's standard deviation. */
  public double sigma() {
    return sigma;
  }

  @Override
  public String toString() {
    return Checks.text("{} = {} ± {} at {}", component, value, sigma, station);
  }
}
