package org.faultshape.optim.internal.sampling;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How well several chains of one quantity have mixed, as in Gelman and others, Bayesian Data
 * Analysis, third edition, sections 11.4 and 11.5. Each chain is split in two, so drift shows.
 */
public final class ChainDiagnostics {
  private final double[][] halves;
  private final int length;
  private final double within;
  private final double total;

  public ChainDiagnostics(double[][] chains) {
    length = chains[0].length / 2;
    halves = new double[2 * chains.length][];
    Arrays.setAll(
        halves, k -> Arrays.copyOfRange(chains[k / 2], k % 2 * length, (k % 2 + 1) * length));
    within = Arrays.stream(halves).mapToDouble(StatUtils::variance).average().orElseThrow();
    total =
        within * (length - 1) / length
            + StatUtils.variance(Arrays.stream(halves).mapToDouble(StatUtils::mean).toArray());
  }

  /** Returns 1 for a quantity that never varies. */
  public double rHat() {
    return total == 0 ? 1 : Math.sqrt(total / within);
  }

  /** Sums autocorrelations while neighbouring pairs stay positive (Geyer). */
  public double effectiveSampleSize() {
    double time = 1;
    for (int lag = 1; total > 0 && lag + 1 < length; lag += 2) {
      double pair = autocorrelation(lag) + autocorrelation(lag + 1);
      if (pair < 0) {
        break;
      }
      time += 2 * pair;
    }
    return halves.length * length / time;
  }

  private double autocorrelation(int lag) {
    double variogram = 0;
    for (double[] half : halves) {
      for (int k = lag; k < length; k++) {
        variogram += (half[k] - half[k - lag]) * (half[k] - half[k - lag]);
      }
    }
    return 1 - variogram / (2 * total * halves.length * (length - lag));
  }
}
