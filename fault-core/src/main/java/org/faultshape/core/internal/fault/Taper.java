package org.faultshape.core.internal.fault;

/** The factor max(0, 1 − |ξ/support|^power), for each coordinate ξ of a fault. */
public record Taper(double power, double support) {
  public double at(double[] coordinates) {
    double factor = 1;
    for (double xi : coordinates) {
      factor *= Math.max(0, 1 - Math.pow(Math.abs(xi / support), power));
    }
    return factor;
  }

  /** Returns the values of ξ at which the factor is not smooth. */
  double[] kinks() {
    return power % 2 == 0 ? new double[] {-support, support} : new double[] {-support, 0, support};
  }
}
