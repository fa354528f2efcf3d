package org.faultshape.examples;

import java.util.List;
import java.util.Locale;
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
import org.faultshape.dg.ForwardModel;
import org.faultshape.dg.Misfit;
import org.faultshape.optim.DescentOptimizer;
import org.faultshape.optim.Reconstruction;
import org.faultshape.shape.Unknowns;

/**
 * Compares the slip that a profile across a strike-slip fault gives with and without a soft basin.
 */
public final class OwnRock {
  private OwnRock() {}

  /** Rock is any function of position: here, a basin 10 km wide and 3 km deep. */
  private static ElasticityTensor basin(double[] x) {
    double mu = 30e9 * (1 - 0.8 * Math.exp(-Math.pow(x[0] / 10, 2) - Math.pow(x[1] / 3, 2)));
    return ElasticityTensor.lame(mu, mu);
  }

  /** Prints the slip found in each rock, from data made in the basin with 1 m of slip. */
  public static void main(String[] args) {
    Fault fault = Fault.segment(0, -4, 0, -12, Slip.vector(1));
    List<Station> profile =
        IntStream.rangeClosed(-15, 15).mapToObj(k -> Station.of("km " + k, k)).toList();
    Observations data =
        earth(OwnRock::basin)
            .simulate(Observations.at(profile, Kinematics.ANTIPLANE), fault)
            .withNoise(0.01, 1);

    print("basin", earth(OwnRock::basin), data, fault);
    print("uniform", earth(Material.uniform(ElasticityTensor.lame(30e9, 30e9))), data, fault);
  }

  private static ForwardModel earth(Material rock) {
    return AdaptiveSolver.of(Meshes.halfSpace(2), rock).withKinematics(Kinematics.ANTIPLANE);
  }

  private static void print(String name, ForwardModel earth, Observations data, Fault fault) {
    Reconstruction result =
        DescentOptimizer.gaussNewton().minimize(earth, Misfit.of(data), Unknowns.slip(fault));
    System.out.printf(Locale.ROOT, "slip in %s rock: %.3f m%n", name, result.value("slip_z"));
  }
}
