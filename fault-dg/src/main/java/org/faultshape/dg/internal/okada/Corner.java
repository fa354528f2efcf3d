package org.faultshape.dg.internal.okada;

import org.faultshape.core.internal.geometry.Vectors;

/**
 * The three parts of Okada's solution (1992, table 6) at one corner of a rectangle, in his symbols.
 * Each sums the rows for strike slip, dip slip and opening with the given amounts.
 */
final class Corner {
  /**
   * I₃ and I₄ divide by cos² δ, so closer to vertical than this they are interpolated across it.
   */
  private static final double NEAR_VERTICAL = 1e-3;

  private final double alpha;
  private final double sin;
  private final double cos;
  private final double xi;
  private final double eta;
  private final double q;
  private final double r;
  private final double yTilde;
  private final double dTilde;
  private final double theta;
  private final double x11;
  private final double y11;

  Corner(double alpha, double sin, double cos, double xi, double eta, double q) {
    this.alpha = alpha;
    this.sin = sin;
    this.cos = cos;
    this.xi = xi;
    this.eta = eta;
    this.q = q;
    r = Math.sqrt(xi * xi + eta * eta + q * q);
    yTilde = eta * cos + q * sin;
    dTilde = eta * sin - q * cos;
    theta = q == 0 ? 0 : Math.atan(xi * eta / (q * r));
    x11 = rPlusXi() == 0 ? 0 : 1 / (r * rPlusXi());
    y11 = rPlusEta() == 0 ? 0 : 1 / (r * rPlusEta());
  }

  /** Part A. */
  double[] infiniteMediumTerm(double[] amounts) {
    double a = alpha / 2;
    double b = (1 - alpha) / 2;
    double logXi = logOf(rPlusXi(), xi);
    double logEta = logOf(rPlusEta(), eta);
    return Vectors.combine(
        amounts,
        new double[][] {
          {theta / 2 + a * xi * q * y11, a * q / r, b * logEta - a * q * q * y11},
          {a * q / r, theta / 2 + a * eta * q * x11, b * logXi - a * q * q * x11},
          {
            -b * logEta - a * q * q * y11,
            -b * logXi - a * q * q * x11,
            theta / 2 - a * q * (eta * x11 + xi * y11)
          }
        });
  }

  /** Part B. */
  double[] surfaceTerm(double[] amounts) {
    double[] integrals = integrals();
    double i3 = integrals[0];
    double i4 = integrals[1];
    double rd = r + dTilde;
    double i1 = -xi / rd * cos - i4 * sin;
    double i2 = Math.log(rd) + i3 * sin;
    double k = (1 - alpha) / alpha * sin;
    return Vectors.combine(
        amounts,
        new double[][] {
          {-xi * q * y11 - theta - k * i1, -q / r + k * yTilde / rd, q * q * y11 - k * i2},
          {
            -q / r + k * cos * i3,
            -eta * q * x11 - theta - k * cos * xi / rd,
            q * q * x11 + k * cos * i4
          },
          {
            q * q * y11 - k * sin * i3,
            q * q * x11 + k * sin * xi / rd,
            q * (eta * x11 + xi * y11) - theta - k * sin * i4
          }
        });
  }

  /** Part C. */
  double[] depthTerm(double[] amounts, double z) {
    double r3 = r * r * r;
    double x32 = (2 * r + xi) * x11 * x11 / r;
    double z32 = sin / r3 - (q * cos - z) * (2 * r + eta) * y11 * y11 / r;
    double c = alpha * (dTilde + z);
    double b = 1 - alpha;
    double[] strikeSlip = {
      b * xi * y11 * cos - alpha * xi * q * z32,
      b * (cos / r + 2 * q * y11 * sin) - c * q / r3,
      b * q * y11 * cos - c * eta / r3 + alpha * (z * y11 - xi * xi * z32)
    };
    double[] dipSlip = {
      b * cos / r - q * y11 * sin - c * q / r3,
      b * yTilde * x11 - c * eta * q * x32,
      -dTilde * x11 - xi * y11 * sin - c * (x11 - q * q * x32)
    };
    double[] opening = {
      -b * (sin / r + q * y11 * cos) - alpha * (z * y11 - q * q * z32),
      2 * b * xi * y11 * sin + dTilde * x11 - c * (x11 - q * q * x32),
      b * (yTilde * x11 + xi * y11 * cos) + q * (c * eta * x32 + alpha * xi * z32)
    };
    return Vectors.combine(amounts, new double[][] {strikeSlip, dipSlip, opening});
  }

  /** Returns I₃ and I₄. */
  private double[] integrals() {
    return cos >= NEAR_VERTICAL
        ? integrals(sin, cos)
        : Vectors.between(
            integralsAtCosine(-NEAR_VERTICAL),
            integralsAtCosine(NEAR_VERTICAL),
            (cos / NEAR_VERTICAL + 1) / 2);
  }

  private double[] integralsAtCosine(double c) {
    return integrals(Math.sqrt(1 - c * c), c);
  }

  private double[] integrals(double s, double c) {
    double rd = r + eta * s - q * c;
    double x = Math.sqrt(xi * xi + q * q);
    double angle =
        xi == 0 ? 0 : Math.atan((eta * (x + q * c) + x * (r + x) * s) / (xi * (r + x) * c));
    return new double[] {
      (eta * c + q * s) / (c * rd) - (logOf(rPlusEta(), eta) - s * Math.log(rd)) / (c * c),
      s * xi / (c * rd) + 2 * angle / (c * c)
    };
  }

  // R + ξ and R + η, without the cancellation of a negative coordinate.

  private double rPlusXi() {
    return xi >= 0 ? r + xi : (eta * eta + q * q) / (r - xi);
  }

  private double rPlusEta() {
    return eta >= 0 ? r + eta : (xi * xi + q * q) / (r - eta);
  }

  /** Where the sum is zero, the infinite parts of two corners cancel and this is what remains. */
  private double logOf(double rPlusCoordinate, double coordinate) {
    return rPlusCoordinate == 0 ? -Math.log(r - coordinate) : Math.log(rPlusCoordinate);
  }
}
