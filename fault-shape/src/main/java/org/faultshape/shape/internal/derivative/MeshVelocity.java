package org.faultshape.shape.internal.derivative;

import static org.faultshape.core.internal.Checks.invalid;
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
  private final Triangulation mesh;
  private final LagrangeBasis basis;

  /** The velocity at each node of each cell. */
  private final double[][][] values;

  private MeshVelocity(Triangulation mesh, LagrangeBasis basis, double[][][] values) {
    this.mesh = mesh;
    this.basis = basis;
    this.values = values;
  }

  /** Interpolates with the space's own degree, and checks what the distributed form needs. */
  public static MeshVelocity of(Discretization space, DeformationField field) {
    Triangulation mesh = space.mesh();
    double[][][] values = new double[mesh.cellCount()][space.basis().size()][];
    double fastest = 0;
    for (int cell = 0; cell < values.length; cell++) {
      for (int a = 0; a < space.basis().size(); a++) {
        double[] point = mesh.cell(cell).at(space.basis().node(a));
        values[cell][a] = Checks.point("the deformation field", field.at(point), point.length);
        fastest = Math.max(fastest, Vectors.norm(values[cell][a]));
      }
    }
    requireAdmissible(space, field, 1e-9 * fastest);
    return new MeshVelocity(mesh, space.basis(), values);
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
    return new MeshVelocity(mesh, linear, values);
  }

  int degree() {
    return basis.degree();
  }

  boolean vanishesIn(int cell) {
    return Arrays.stream(values[cell]).allMatch(value -> Vectors.maxNorm(value) == 0);
  }

  PolarizationTensor polarization(Material rock, Location at) {
    Simplex cell = mesh.cell(at.cell());
    int dimension = mesh.dimension();
    double[] gradients =
        LagrangeBasis.gradients(basis.derivatives(at.barycentric()), cell.gradients());
    double[][] velocityGradient = new double[dimension][dimension];
    for (int a = 0; a < basis.size(); a++) {
      for (int k = 0; k < dimension * dimension; k++) {
        velocityGradient[k / dimension][k % dimension] +=
            values[at.cell()][a][k / dimension] * gradients[a * dimension + k % dimension];
      }
    }
    double[] velocity = Vectors.combine(basis.values(at.barycentric()), values[at.cell()]);
    return PolarizationTensor.of(
        rock, Rock.inside(cell, at.barycentric()), velocity, velocityGradient);
  }

  private static void requireAdmissible(
      Discretization space, DeformationField field, double negligible) {
    Triangulation mesh = space.mesh();
    int up = mesh.dimension() - 1;
    double[] interfaces = space.rock().material().interfaces();
    for (int face = 0; face < mesh.topology().faceCount(); face++) {
      Simplex simplex = mesh.face(face);
      double[] point = simplex.centroid();
      boolean isInterface =
          Arrays.stream(interfaces)
              .anyMatch(height -> Math.abs(point[up] - height) < 1e-9 * simplex.longestEdge());
      if (mesh.topology().isBoundary(face)
          ? Vectors.norm(field.at(point)) > negligible
          : isInterface && Math.abs(field.at(point)[up]) > negligible) {
        throw invalid(
            "the deformation field moves the boundary or an interface at {}; let it vanish there, or use the boundary form",
            point);
      }
    }
  }
}
