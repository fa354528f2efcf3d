package org.faultshape.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.faultshape.core.ElasticityTensor;
import org.faultshape.core.Fault;
import org.faultshape.core.Kinematics;
import org.faultshape.core.Material;
import org.faultshape.core.Mesher;
import org.faultshape.core.Meshes;
import org.faultshape.core.Observations;
import org.faultshape.core.Rectangle;
import org.faultshape.core.Slip;
import org.faultshape.core.Station;
import org.faultshape.dg.AdaptiveSolver;
import org.faultshape.dg.Misfit;
import org.faultshape.dg.Okada;
import org.faultshape.optim.DescentOptimizer;
import org.faultshape.optim.Reconstruction;
import org.faultshape.shape.Parameter;
import org.faultshape.shape.Unknowns;

/**
 * Recovers a curved thrust under a mountain in layered rock, from data made on a finer mesh, and
 * shows what a flat, uniform half-space makes of the same data. Lengths are in km and slip in m.
 */
public final class CurvedFaultUnderTopography {
  private CurvedFaultUnderTopography() {}

  /** Prints the true parameters beside those that each model finds. */
  public static void main(String[] args) {
    ElasticityTensor basement = ElasticityTensor.velocities(6200, 3500, 2900);
    Material rock =
        Material.uniform(ElasticityTensor.velocities(3600, 1900, 2400))
            .withLayerBelow(-3, Material.uniform(basement));
    Mesher ground =
        Meshes.halfSpace(3)
            .topography(x -> 2.5 * Math.exp(-(Math.pow(x[0] - 4, 2) + x[1] * x[1] / 4) / 100));
    AdaptiveSolver earth = AdaptiveSolver.of(ground, rock);

    Fault truth =
        thrust(new Rectangle(1, -1, 9, 10, 40, 16, 11), -1.2, Slip.strikeDip(0.3, 1.5, 0));
    Observations layout = Observations.at(network(), Kinematics.THREE_DIMENSIONAL);
    Misfit misfit = Misfit.of(earth.refined(0.85).simulate(layout, truth).withNoise(0.01, 1));

    Unknowns unknowns =
        Unknowns.geometryAndSlip(
            thrust(new Rectangle(0, 0, 11, 0, 30, 12, 9), 0, Slip.strikeDip(0, 0, 0)));
    Reconstruction layered = DescentOptimizer.gaussNewton().minimize(earth, misfit, unknowns);
    Reconstruction uniform =
        DescentOptimizer.gaussNewton().minimize(Okada.of(basement), misfit, unknowns);

    System.out.println("parameter      truth   layers and topography   uniform half-space");
    for (Parameter p : Unknowns.geometryAndSlip(truth).parameters()) {
      System.out.printf(
          Locale.ROOT,
          "%-12s %7.2f %15.2f +- %.2f %20.2f%n",
          p.name(),
          p.start(),
          layered.value(p.name()),
          layered.sigma(p.name()),
          uniform.value(p.name()));
    }
    System.out.printf(
        Locale.ROOT,
        "%-12s %7d %15.0f %28.0f%n",
        "chi-square",
        layout.size(),
        layered.chiSquare(),
        uniform.chiSquare());
  }

  /** A negative sag bends the middle of the fault into the footwall, so it flattens with depth. */
  private static Fault thrust(Rectangle rectangle, double sag, Slip slip) {
    return Fault.warped(rectangle, new double[][] {{0, 0}, {sag, sag}, {0, 0}}, slip);
  }

  private static List<Station> network() {
    List<Station> stations = new ArrayList<>();
    for (int east = -15; east <= 15; east += 3) {
      for (int north = -15; north <= 15; north += 5) {
        stations.add(Station.of(east + "," + north, east, north));
      }
    }
    return stations;
  }
}
