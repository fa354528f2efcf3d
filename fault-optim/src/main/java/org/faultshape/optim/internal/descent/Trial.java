package org.faultshape.optim.internal.descent;

import java.util.Arrays;
import org.faultshape.core.internal.geometry.Vectors;

/**
 * Parameter values with their fit.
 *
 * @param residuals the whitened data residuals, then the penalties, then the weighted roughness
 * @param slipColumns the derivatives of the residuals by the linear parameters
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed to users.
public record Trial(
    double[] values, double[] predicted, double[] residuals, double[][] slipColumns) {
  /** Returns what the optimisers minimise. */
  public double cost() {
    return Vectors.dot(residuals, residuals) / 2;
  }

  public double chiSquare() {
    double[] ofData = Arrays.copyOf(residuals, predicted.length);
    return Vectors.dot(ofData, ofData);
  }

  /**
   * Returns the rise in cost that one standard deviation means, by the scatter of the residuals.
   */
  public double costPerDatum() {
    return cost() / predicted.length;
  }
}
