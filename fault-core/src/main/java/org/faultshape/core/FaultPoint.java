package org.faultshape.core;

/** A point of a fault, as a {@link Slip} function sees it. */
public final class FaultPoint {
  private final double[] position;
  private final double[] coordinates;
  private final double[][] frame;

  FaultPoint(double[] position, double[] coordinates, double[][] frame) {
    this.position = position;
    this.coordinates = coordinates;
    this.frame = frame;
  }

  /** Returns where it is. */
  public double[] position() {
    return position.clone();
  }

  /**
   * Returns its place on the fault, each from −1 to 1: along the fault in 2D; along the strike and
   * up the dip in 3D. A point keeps them when the fault moves.
   */
  public double[] coordinates() {
    return coordinates.clone();
  }

  /** Returns the unit tangent in 2D, and the strike direction in 3D. */
  public double[] tangent() {
    return frame[0].clone();
  }

  /** Returns the unit normal, which points to the plus side. */
  public double[] normal() {
    return frame[frame.length - 1].clone();
  }
}
