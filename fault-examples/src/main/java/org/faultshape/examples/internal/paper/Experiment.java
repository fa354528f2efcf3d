package org.faultshape.examples.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faultshape.core.ElasticityTensor;
import org.faultshape.core.Fault;
import org.faultshape.core.Kinematics;
import org.faultshape.core.Material;
import org.faultshape.core.Meshes;
import org.faultshape.core.Observations;
import org.faultshape.core.Slip;
import org.faultshape.core.Station;
import org.faultshape.dg.AdaptiveSolver;
import org.faultshape.dg.ForwardSolver;
import org.faultshape.dg.Misfit;

/**
 * One of the paper's reconstructions, in the square [−1, 1]² with λ = μ = 1 and the bottom clamped.
 *
 * @param events the slip of each event that was measured
 * @param noise the norm of the noise over the norm of the data
 */
public record Experiment(
    String name, Fault truth, Fault guess, List<Slip> events, boolean isTopOnly, double noise) {
  public static final AdaptiveSolver SQUARE =
      AdaptiveSolver.of(Meshes.box(-1, 1, -1, 1), Material.uniform(ElasticityTensor.lame(1, 1)))
          .withFixed("bottom");

  private static final int STATIONS_PER_SIDE = 80;
  private static final Slip CONSTANT = Slip.vector(-10, 20);
  private static final Slip TAPERED = CONSTANT.tapered(12, 0.975);

  public static List<Experiment> all() {
    Fault shallow = Fault.segment(-0.4, 0.7, 0.4, 0.7, TAPERED);
    List<Slip> twoEvents = List.of(TAPERED, Slip.vector(60, -10).tapered(10, 0.9875));
    return List.of(
        single("1", 0, CONSTANT, false, 0.005),
        single("2", 0, TAPERED, false, 0.0086),
        single("3", -0.15, CONSTANT, false, 0.0082),
        single("4", -0.15, TAPERED, false, 0.0082),
        single("5a", 0, TAPERED, true, 0.0123),
        new Experiment(
            "5b", shallow, Fault.segment(-0.25, 0.55, 0.5, 0.6, TAPERED), twoEvents, true, 0.0012));
  }

  private static Experiment single(
      String name, double leftHeight, Slip slip, boolean isTopOnly, double noise) {
    Fault guess = Fault.segment(-0.25, 0.2, 0.55, 0.15, slip);
    return new Experiment(
        name,
        Fault.segment(-0.4, leftHeight, 0.4, 0, slip),
        guess,
        List.of(slip),
        isTopOnly,
        noise);
  }

  /** Returns evenly spaced stations on the top, or on all three free sides. */
  public static List<Station> stations(boolean isTopOnly) {
    List<Station> stations = new ArrayList<>();
    for (int k = 0; k < STATIONS_PER_SIDE; k++) {
      double along = -1 + (2 * k + 1.0) / STATIONS_PER_SIDE;
      stations.add(Station.of("top " + k, along, 1));
      if (!isTopOnly) {
        stations.add(Station.of("left " + k, -1, along));
        stations.add(Station.of("right " + k, 1, along));
      }
    }
    return stations;
  }

  /** Makes noisy data for each event, on a fitted mesh that is finer than any that inverts them. */
  public List<Observations> measure(long seed) {
    Observations layout = Observations.at(stations(isTopOnly), Kinematics.PLANE_STRAIN);
    ForwardSolver fine =
        SQUARE.fitted().withDegree(4).refined(0.5).solverFor(List.of(truth), layout.stations());
    return IntStream.range(0, events.size())
        .mapToObj(
            k -> fine.simulate(layout, truth.withSlip(events.get(k))).withNoise(noise, seed + k))
        .toList();
  }

  Misfit misfit(List<Observations> data) {
    return IntStream.range(0, data.size())
        .mapToObj(k -> Misfit.of(data.get(k)).withSlip(events.get(k)))
        .reduce(Misfit::plus)
        .orElseThrow();
  }

  /** Weights each station by its length of boundary, which makes J the paper's integral. */
  Misfit boundaryMisfit(List<Observations> data) {
    return misfit(
        data.stream().map(event -> event.withSigma(Math.sqrt(STATIONS_PER_SIDE / 2.0))).toList());
  }

  /** Returns the largest error in any coordinate of any vertex. */
  public double errorOf(Fault found) {
    return IntStream.range(0, 4)
        .mapToDouble(k -> Math.abs(found.vertices()[k / 2][k % 2] - truth.vertices()[k / 2][k % 2]))
        .max()
        .orElseThrow();
  }
}
