package org.faultshape.core;

import java.util.Locale;

/** A unit of coordinates or of displacement. */
public enum LengthUnit {
  /** Kilometres. */
  KM(1e3),
  /** Metres. */
  M(1),
  /** Centimetres. */
  CM(1e-2),
  /** Millimetres. */
  MM(1e-3);

  private final double metres;

  LengthUnit(double metres) {
    this.metres = metres;
  }

  /** Returns the size of this unit in metres. */
  public double metres() {
    return metres;
  }

  /** Returns the symbol, such as {@code km}. */
  public String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }
}
