package org.faultshape.optim.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.optim.internal.descent.Dense;

/**
 * Adaptive Metropolis (Haario, Saksman and Tamminen). During a warm-up, which is discarded, the
 * proposal learns the posterior's covariance and a step length that accepts about a quarter.
 */
public final class MetropolisChain {
  private static final double TARGET_ACCEPTANCE = 0.25;
  private static final int ADAPTATION_WINDOWS = 5;

  /** The first covariance counts as this many samples per parameter against what the chain sees. */
  private static final double PRIOR_SAMPLES = 20;

  private final ToDoubleFunction<double[]> cost;
  private final RandomGenerator random;
  private double[] state;
  private double stateCost;
  private double stepLength;

  /** The cost is minus the log density, and infinite where that is zero. */
  public MetropolisChain(ToDoubleFunction<double[]> cost, double[] mode, RandomGenerator random) {
    this.cost = cost;
    this.random = random;
    state = mode;
    stateCost = cost.applyAsDouble(mode);
    stepLength = 2.38 / Math.sqrt(mode.length);
  }

  public double[][] run(double[][] covariance, int warmUp, int samples) {
    Dense proposal = Dense.factor(covariance);
    disperse(proposal);
    List<double[]> seen = new ArrayList<>();
    for (int window = 1; window <= ADAPTATION_WINDOWS; window++) {
      for (int k = 1; k <= warmUp / ADAPTATION_WINDOWS; k++) {
        stepLength *=
            Math.exp(((step(proposal) ? 1 : 0) - TARGET_ACCEPTANCE) / Math.sqrt(k + 10.0));
        seen.add(state);
      }
      proposal = Dense.factor(blended(covariance, seen.subList(seen.size() / 3, seen.size())));
    }
    double[][] chain = new double[samples][];
    for (int k = 0; k < samples; k++) {
      step(proposal);
      chain[k] = state;
    }
    return chain;
  }

  /** Chains start wider apart than the posterior is, or their agreement would prove nothing. */
  private void disperse(Dense proposal) {
    for (double width = 2; width > 1e-3; width /= 1.3) {
      double[] candidate = propose(proposal, width);
      double candidateCost = cost.applyAsDouble(candidate);
      if (candidateCost < stateCost + 20.0 * state.length) {
        state = candidate;
        stateCost = candidateCost;
        return;
      }
    }
  }

  private boolean step(Dense proposal) {
    double[] candidate = propose(proposal, stepLength);
    double candidateCost = cost.applyAsDouble(candidate);
    boolean isAccepted = Math.log(random.nextDouble()) < stateCost - candidateCost;
    if (isAccepted) {
      state = candidate;
      stateCost = candidateCost;
    }
    return isAccepted;
  }

  private double[] propose(Dense proposal, double length) {
    return Vectors.plus(
        state,
        length,
        proposal.correlate(
            DoubleStream.generate(random::nextGaussian).limit(state.length).toArray()));
  }

  private static double[][] blended(double[][] first, List<double[]> samples) {
    double[][] columns = Vectors.transpose(samples.toArray(double[][]::new), first.length);
    double total = samples.size() + PRIOR_SAMPLES * first.length;
    for (double[] column : columns) {
      double mean = Arrays.stream(column).average().orElse(0);
      Arrays.setAll(column, k -> (column[k] - mean) / Math.sqrt(total));
    }
    return Dense.plus(Dense.gram(columns), 1 - samples.size() / total, first);
  }
}
