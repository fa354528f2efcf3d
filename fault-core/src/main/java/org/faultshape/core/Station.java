package org.faultshape.core;

import static org.faultshape.core.internal.Checks.require;

import java.util.Arrays;
import org.faultshape.core.internal.Checks;
import org.jspecify.annotations.Nullable;

/**
 * A named place where displacement is measured or wanted. Immutable.
 *
 * <p>A station without its last, vertical coordinate stands on the ground, whatever the topography.
 */
public final class Station {
  private final String name;
  private final double[] position;

  private Station(String name, double[] position) {
    this.name = name;
    this.position = position;
  }

  /** Makes a station from one to three coordinates, in the problem's length unit. */
  public static Station of(String name, double... position) {
    require(
        position.length >= 1 && position.length <= 3,
        "station \"{}\" has {} coordinates; give 1 to 3",
        name,
        position.length);
    return new Station(name, Checks.finite("the position of station \"" + name + "\"", position));
  }

  /** Returns the name, as it was given. */
  public String name() {
    return name;
  }

  /** Returns the coordinates, as they were given. */
  public double[] position() {
    return position.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Station that
        && name.equals(that.name)
        && Arrays.equals(position, that.position);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + Arrays.hashCode(position);
  }

  @Override
  public String toString() {
    return Checks.text("station \"{}\" at {}", name, position);
  }
}
