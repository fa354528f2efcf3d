package org.faultshape.dg;

import java.util.List;
import java.util.stream.IntStream;
import org.faultshape.core.ElasticityTensor;
import org.faultshape.core.Fault;
import org.faultshape.core.Kinematics;
import org.faultshape.core.Material;
import org.faultshape.core.Mesh;
import org.faultshape.core.Mesher;
import org.faultshape.core.Meshes;
import org.faultshape.core.Observations;
import org.faultshape.core.Slip;
import org.faultshape.core.Station;
import org.faultshape.core.internal.geometry.Vectors;

/** What several tests of the solver share. */
final class Fixtures {
  static final Material UNIFORM = Material.uniform(ElasticityTensor.lame(1, 1));
  static final Material GRADED =
      x -> ElasticityTensor.lame(1 + 0.3 * x[0], 1.2 - 0.5 * x[x.length - 1]);
  static final Mesher SQUARE = Meshes.box(-1, 1, -1, 1);
  static final Fault OBLIQUE = Fault.segment(-0.4, -0.15, 0.4, 0.05, Slip.vector(-10, 20));
  static final List<Station> TOP =
      IntStream.range(0, 9).mapToObj(k -> Station.of("T" + k, -0.83 + 0.21 * k, 1)).toList();
  static final Observations ON_TOP = Observations.at(TOP, Kinematics.PLANE_STRAIN);

  private Fixtures() {}

  static ForwardSolver solver(Mesh mesh, Material rock, Space space, int degree) {
    return new ForwardSolver(
        DGAssembler.of(mesh, rock).withSpace(space).withDegree(degree).withFixed("bottom"));
  }

  static double relativeError(double[] actual, double[] expected) {
    return Vectors.distance(actual, expected) / Vectors.norm(expected);
  }
}
