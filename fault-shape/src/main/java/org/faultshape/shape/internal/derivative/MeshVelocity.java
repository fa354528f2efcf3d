package org.faultshape.shape.internal.derivative;

import static org.faultshape.core.internal.Checks.require;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faultshape.core.Material;
import org.faultshape.core.internal.Checks;
import org.faultshape.core.internal.fault.Surface;
import org.faultshape.core.internal.geometry.Simplex;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.core.internal.mesh.Location;
import org.faultshape.core.internal.mesh.MeshMotion;
import org.faultshape.core.internal.mesh.Triangulation;
import org.faultshape.dg.internal.space.Discretization;
import org.faultshape.dg.internal.space.LagrangeBasis;
import org.faultshape.dg.internal.space.Rock;
import org.faultshape.shape.DeformationField;
import org.faultshape.shape.PolarizationTensor;

/**
 * A velocity field interpolated in each cell. That gives it a gradient, and puts its kinks on
 * faces, where quadrature does not see them.
 */
public final class MeshVelocity {
  /** A relative change of the moduli across a face that counts as a jump. */
  private static final double JUMP = 1e-3;

  private final Triangulation mesh;
  private final LagrangeBasis basis;

  /** The velocity at each node of each cell. */
  private final double[][][] values;

  private MeshVelocity(Discretization space, LagrangeBasis basis, double[][][] values) {
    mesh = space.mesh();
    this.basis = basis;
    this.values = values;
    requireAdmissible(space.rock());
  }

  /** Interpolates with the space's own degree. */
  public static MeshVelocity of(Discretization space, DeformationField field) {
    Triangulation mesh = space.mesh();
    double[][][] values = new double[mesh.cellCount()][space.basis().size()][];
    for (int cell = 0; cell < values.length; cell++) {
      for (int a = 0; a < space.basis().size(); a++) {
        double[] point = mesh.cell(cell).at(space.basis().node(a));
        values[cell][a] = Checks.point("the deformation field", field.at(point), point.length);
      }
    }
    return new MeshVelocity(space, space.basis(), values);
  }

  /**
   * Spreads a variation's motion of the fault over a fitted mesh, as a sum of its hat functions.
   */
  public static MeshVelocity extending(Discretization space, Variation variation) {
    Triangulation mesh = space.mesh();
    Surface surface = variation.fault().surface();
    double[] interfaces = space.rock().material().interfaces();
    require(
        MeshMotion.isClearOf(interfaces, surface),
        "the fault meets a layer interface, where the distributed form does not hold; use the boundary form");
    double[][] velocities = new double[surface.vertices().length][];
    for (int facet = 0; facet < surface.facets().size(); facet++) {
      int[] corners = surface.facets().get(facet).vertices();
      for (int k = 0; k < corners.length; k++) {
        velocities[corners[k]] = variation.velocity(facet, Vectors.unit(corners.length, k));
      }
    }
    double[][] atVertices =
        MeshMotion.spread(mesh, interfaces, List.of(surface), List.<double[][]>of(velocities));
    LagrangeBasis linear = new LagrangeBasis(mesh.dimension(), 1);
    double[][][] values = new double[mesh.cellCount()][linear.size()][];
    double[][] nodes =
        IntStream.range(0, linear.size()).mapToObj(linear::node).toArray(double[][]::new);
    for (int cell = 0; cell < values.length; cell++) {
      double[][] corners = Vectors.select(atVertices, mesh.topology().cell(cell));
      Arrays.setAll(values[cell], a -> Vectors.combine(nodes[a], corners));
    }
    return new MeshVelocity(space, linear, values);
  }

  int degree() {
    return basis.degree();
  }

  double[] at(Location at) {
    return Vectors.combine(basis.values(at.barycentric()), values[at.cell()]);
  }

  boolean vanishesIn(int cell) {
    return Arrays.stream(values[cell]).allMatch(value -> Vectors.maxNorm(value) == 0);
  }

  PolarizationTensor polarization(Material rock, Location where) {
    Simplex cell = mesh.cell(where.cell());
    int dimension = mesh.dimension();
    double[] gradients =
        LagrangeBasis.gradients(basis.derivatives(where.barycentric()), cell.gradients());
    double[][] velocityGradient = new double[dimension][dimension];
    for (int a = 0; a < basis.size(); a++) {
      for (int k = 0; k < dimension * dimension; k++) {
        velocityGradient[k / dimension][k % dimension] +=
            values[where.cell()][a][k / dimension] * gradients[a * dimension + k % dimension];
      }
    }
    return PolarizationTensor.of(
        rock, Rock.inside(cell, where.barycentric()), at(where), velocityGradient);
  }

  /** The distributed form has no terms for moving the boundary, or a jump in the rock. */
  private void requireAdmissible(Rock rock) {
    double negligible =
        1e-9
            * Arrays.stream(values)
                .flatMap(Arrays::stream)
                .mapToDouble(Vectors::norm)
                .max()
                .orElse(0);
    for (int face = 0; face < mesh.topology().faceCount(); face++) {
      boolean isBoundary = mesh.topology().isBoundary(face);
      if (isBoundary || (!rock.isUniform() && jumpsAt(face, rock.material()))) {
        double[] velocity = at(middleOf(face, 0));
        double speed =
            isBoundary
                ? Vectors.norm(velocity)
                : Math.abs(Vectors.dot(velocity, mesh.face(face).normal()));
        require(
            speed <= negligible,
            "the deformation field moves the boundary or an interface at {}; let it vanish there, or use the boundary form",
            mesh.face(face).centroid());
      }
    }
  }

  private boolean jumpsAt(int face, Material rock) {
    double[] first = moduliAt(middleOf(face, 0), rock);
    return Vectors.distance(first, moduliAt(middleOf(face, 1), rock)) > JUMP * Vectors.norm(first);
  }

  private double[] moduliAt(Location where, Material rock) {
    double[][] voigt = rock.at(Rock.inside(mesh.cell(where.cell()), where.barycentric())).toVoigt();
    return Arrays.stream(voigt).flatMapToDouble(Arrays::stream).toArray();
  }

  private Location middleOf(int face, int side) {
    double[] barycentric = Vectors.filled(mesh.dimension() + 1, 1.0 / mesh.dimension());
    barycentric[mesh.topology().slotAt(face, side)] = 0;
    return new Location(mesh.topology().cellAt(face, side), barycentric);
  }
}
