package org.faultshape.dg;

import static org.faultshape.core.internal.Checks.require;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.faultshape.core.ElasticityTensor;
import org.faultshape.core.Fault;
import org.faultshape.core.Kinematics;
import org.faultshape.core.Measurement;
import org.faultshape.core.Observations;
import org.faultshape.core.Station;
import org.faultshape.core.internal.Internals;
import org.faultshape.core.internal.fault.Dislocation;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.core.internal.mesh.HalfSpace;
import org.faultshape.core.internal.rock.Voigt;
import org.faultshape.dg.internal.okada.HalfSpaceFault;

/**
 * The exact displacement in a uniform, isotropic half-space below z = 0 (Okada, 1992). Immutable
 * and safe to share between threads. Stations may be on the ground or buried.
 *
 * <p>A flat rectangle with uniform slip has a closed form, about a microsecond per station. Any
 * other 3D fault is integrated numerically, to about 10⁻⁴.
 */
public final class Okada implements ForwardModel {
  private static final HalfSpace GROUND = new HalfSpace(3, null);

  private final double alpha;

  private Okada(double alpha) {
    this.alpha = alpha;
  }

  /** Makes the model for isotropic rock, of which only Poisson's ratio matters. */
  public static Okada of(ElasticityTensor rock) {
    double lambda = rock.lambda();
    double mu = rock.shearModulus();
    double[][] isotropic = Voigt.isotropic(lambda, mu);
    require(
        IntStream.range(0, 6)
            .allMatch(a -> Vectors.distance(isotropic[a], rock.toVoigt()[a]) < 1e-9 * mu),
        "Okada's solution needs isotropic rock; use an AdaptiveSolver for this one");
    return new Okada((lambda + mu) / (lambda + 2 * mu));
  }

  @Override
  public double[] predict(Observations observations, Fault... faults) {
    double[] predicted = new double[observations.size()];
    for (Fault fault : faults) {
      Dislocation dislocation = Internals.of(fault);
      GROUND.requireInside(dislocation.surface());
      double size = dislocation.surface().bounds().diagonal();
      HalfSpaceFault source = new HalfSpaceFault(alpha, dislocation);
      Map<Station, double[]> values = new HashMap<>();
      for (int k = 0; k < predicted.length; k++) {
        Measurement measurement = observations.measurements().get(k);
        double[] u =
            values.computeIfAbsent(
                measurement.station(),
                station -> source.displacement(GROUND.positionOf(station, size), station));
        predicted[k] += Vectors.dot(measurement.direction(Kinematics.THREE_DIMENSIONAL), u);
      }
    }
    return predicted;
  }
}
