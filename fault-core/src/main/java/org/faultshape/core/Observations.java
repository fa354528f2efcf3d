package org.faultshape.core;

import static org.faultshape.core.internal.Checks.require;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.faultshape.core.internal.Checks;
import org.faultshape.core.internal.geometry.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * One table of measurements with their errors: a GNSS network, or an InSAR track. Immutable and
 * safe to share between threads. Velocities work like offsets; slip is then a rate.
 */
public final class Observations {
  private final List<Measurement> measurements;
  private final double @Nullable [][] covariance;
  private final double weight;
  private final Nuisance nuisance;

  private Observations(
      List<Measurement> measurements,
      double @Nullable [][] covariance,
      double weight,
      Nuisance nuisance) {
    this.measurements = measurements;
    this.covariance = covariance;
    this.weight = weight;
    this.nuisance = nuisance;
  }

  /** Collects independent measurements. */
  public static Observations of(List<Measurement> measurements) {
    require(!measurements.isEmpty(), "there are no measurements; give at least one");
    return new Observations(List.copyOf(measurements), null, 1, Nuisance.NONE);
  }

  /**
   * Reads a table in metres with the {@linkplain TableReader#standard() standard reader}, whose
   * warnings go to SLF4J.
   */
  public static Observations read(Path file) {
    return TableReader.standard().observations(file);
  }

  /** Measures every component at every station, station by station, as 0 with sigma 1. */
  public static Observations at(List<Station> stations, Kinematics kinematics) {
    return of(
        stations.stream()
            .flatMap(
                station ->
                    kinematics.components().stream().map(c -> Measurement.of(station, c, 0, 1)))
            .toList());
  }

  /** Replaces the measured values, in order. */
  public Observations withValues(double[] values) {
    require(
        values.length == size(), "{} values were given for {} measurements", values.length, size());
    return new Observations(
        map((m, k) -> m.with(values[k], m.sigma())), covariance, weight, nuisance);
  }

  /** Gives every measurement the same, independent standard deviation. */
  public Observations withSigma(double sigma) {
    return new Observations(map((m, k) -> m.with(m.value(), sigma)), null, weight, nuisance);
  }

  /** Replaces the sigmas by a symmetric covariance, with rows in the order of the measurements. */
  public Observations withCovariance(double[][] covariance) {
    require(
        covariance.length == size(),
        "the covariance has {} rows for {} measurements; give one row and column for each",
        covariance.length,
        size());
    double[][] matrix = Checks.symmetric("the covariance", covariance, 1e-5);
    for (int k = 0; k < size(); k++) {
      Checks.positive("the variance in row " + (k + 1) + " of the covariance", matrix[k][k]);
    }
    return new Observations(
        map((m, k) -> m.with(m.value(), Math.sqrt(matrix[k][k]))), matrix, weight, nuisance);
  }

  /** Multiplies this table's share of the misfit, which is like dividing its variances. */
  public Observations withWeight(double weight) {
    return new Observations(
        measurements, covariance, Checks.positive("the weight", weight), nuisance);
  }

  /** Fits an offset or a ramp to this table along with the fault. */
  public Observations withNuisance(Nuisance nuisance) {
    return new Observations(measurements, covariance, weight, nuisance);
  }

  /**
   * Adds the paper's noise, independent and uniform, and sets the sigmas to its standard deviation.
   *
   * @param level the norm of the noise over the norm of the values, such as 0.01 for 1%
   */
  public Observations withNoise(double level, long seed) {
    double[] values = values();
    double[] noise = new SplittableRandom(seed).doubles(size(), -1, 1).toArray();
    double norm = Checks.positive("the noise level", level) * Vectors.norm(values);
    return withValues(Vectors.plus(values, norm / Vectors.norm(noise), noise))
        .withSigma(norm / Math.sqrt(size()));
  }

  /** Returns the number of measurements. */
  public int size() {
    return measurements.size();
  }

  /** Returns the measurements, in order. */
  public List<Measurement> measurements() {
    return measurements;
  }

  /** Returns the distinct stations, in order. */
  public List<Station> stations() {
    return measurements.stream().map(Measurement::station).distinct().toList();
  }

  /** Returns the measured values, in order. */
  public double[] values() {
    return measurements.stream().mapToDouble(Measurement::value).toArray();
  }

  /** Returns the covariance, if one was given. */
  public Optional<double[][]> covariance() {
    return Optional.ofNullable(covariance).map(Vectors::copy);
  }

  /** Returns the factor on this table's share of the misfit. */
  public double weight() {
    return weight;
  }

  /** Returns the trend that is fitted to this table. */
  public Nuisance nuisance() {
    return nuisance;
  }

  private List<Measurement> map(BiFunction<Measurement, Integer, Measurement> change) {
    return IntStream.range(0, size()).mapToObj(k -> change.apply(measurements.get(k), k)).toList();
  }
}
