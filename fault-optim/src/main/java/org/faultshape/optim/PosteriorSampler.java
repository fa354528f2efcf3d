package org.faultshape.optim;

import static org.faultshape.core.internal.Checks.require;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.faultshape.core.internal.Heap;
import org.faultshape.core.internal.Internals;
import org.faultshape.core.internal.Parallel;
import org.faultshape.optim.internal.descent.Dense;
import org.faultshape.optim.internal.inversion.Outcome;
import org.faultshape.optim.internal.sampling.MetropolisChain;
import org.faultshape.optim.internal.sampling.PosteriorDensity;

/**
 * Samples the posterior around a reconstruction by adaptive Metropolis, on Green's functions if
 * they fit. The density is exp(−χ²/2) times the penalties, within the bounds and the domain. Chains
 * run in parallel. Immutable and safe to share between threads.
 *
 * <p>It suits up to a few dozen parameters; with more, check {@link Posterior#rHat}.
 */
public final class PosteriorSampler {
  private static final int FEWEST_SAMPLES = 20;

  private final int chains;
  private final int samples;
  private final long seed;

  private PosteriorSampler(int chains, int samples, long seed) {
    this.chains = chains;
    this.samples = samples;
    this.seed = seed;
  }

  /** Starts with 4 chains of 4000 samples, and seed 0. */
  public static PosteriorSampler adaptiveMetropolis() {
    return new PosteriorSampler(4, 4000, 0);
  }

  /** Sets the number of chains. */
  public PosteriorSampler withChains(int count) {
    require(count >= 1, "{} chains were asked for; give at least 1", count);
    return new PosteriorSampler(count, samples, seed);
  }

  /** Sets the samples kept from each chain. A warm-up of half as many comes first. */
  public PosteriorSampler withSamples(int count) {
    require(
        count >= FEWEST_SAMPLES,
        "{} samples were asked for; give at least {}",
        count,
        FEWEST_SAMPLES);
    return new PosteriorSampler(chains, count, seed);
  }

  /** Seeds the chains. */
  public PosteriorSampler withSeed(long seed) {
    return new PosteriorSampler(chains, samples, seed);
  }

  /** Runs the chains, for the cost of one trial fault per sample. */
  public Posterior sample(Reconstruction reconstruction) {
    Outcome outcome = Internals.of(reconstruction);
    Heap.requireRoom(
        2.0 * chains * samples * (Double.BYTES * reconstruction.parameters().size() + 32),
        "keeping the samples",
        "take fewer");
    PosteriorDensity density = new PosteriorDensity(outcome, 1.5 * chains * samples);
    double[][] covariance =
        Dense.part(outcome.covariance().cappedMatrix(), outcome.covariance().free());
    long[] seeds = new SplittableRandom(seed).longs(chains).toArray();
    double[][][] drawn =
        Parallel.map(
                chains,
                k ->
                    new MetropolisChain(
                            density::cost, density.mode(), new SplittableRandom(seeds[k]))
                        .run(covariance, samples / 2, samples))
            .stream()
            .map(chain -> Arrays.stream(chain).map(density::allValues).toArray(double[][]::new))
            .toArray(double[][][]::new);
    return new Posterior(outcome.problem().system(), drawn);
  }
}
