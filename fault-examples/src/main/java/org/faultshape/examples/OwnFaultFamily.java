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
import org.faultshape.shape.FaultFamily;
import org.faultshape.shape.Parameter;

/** Inverts for a listric fault: a circular arc with a known top, described by three numbers. */
public final class OwnFaultFamily {
  private OwnFaultFamily() {}

  private static final class Listric implements FaultFamily {
    @Override
    public List<Parameter> parameters() {
      return List.of(
          Parameter.of("radius", 8, 5).within(2, 40),
          Parameter.of("dip", 45, 20).within(20, 89),
          Parameter.of("shear", 0, 1).linear());
    }

    /** The arc starts 2 km deep at the given dip, and ends where it is flat. */
    @Override
    public Fault fault(double[] values) {
      double radius = values[0];
      double top = Math.toRadians(values[1]);
      double[][] vertices = new double[9][];
      for (int k = 0; k < vertices.length; k++) {
        double dip = top * (1 - k / 8.0);
        vertices[k] =
            new double[] {
              radius * (Math.sin(top) - Math.sin(dip)),
              -2 - radius * (Math.cos(dip) - Math.cos(top))
            };
      }
      return Fault.polyline(vertices, Slip.shear(values[2], 0));
    }
  }

  /** Prints the parameters found from data made with radius 12, dip 60 and shear 1.5. */
  public static void main(String[] args) {
    ForwardModel earth =
        AdaptiveSolver.of(Meshes.halfSpace(2), Material.uniform(ElasticityTensor.lame(1, 1)));
    List<Station> profile =
        IntStream.rangeClosed(-10, 25).mapToObj(k -> Station.of("km " + k, k)).toList();
    Fault truth = new Listric().fault(new double[] {12, 60, 1.5});
    Observations data =
        earth.simulate(Observations.at(profile, Kinematics.PLANE_STRAIN), truth).withNoise(0.01, 1);

    Reconstruction result =
        DescentOptimizer.gaussNewton().minimize(earth, Misfit.of(data), new Listric());

    for (Parameter p : result.parameters()) {
      System.out.printf(
          Locale.ROOT,
          "%s: %.3f +- %.3f%n",
          p.name(),
          result.value(p.name()),
          result.sigma(p.name()));
    }
  }
}
