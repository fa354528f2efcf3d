package org.faultshape.dg.internal.form;

import static org.faultshape.core.internal.Checks.invalid;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.faultshape.core.Fault;
import org.faultshape.core.internal.Internals;
import org.faultshape.core.internal.geometry.Simplex;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.core.internal.mesh.Location;
import org.faultshape.core.internal.mesh.Triangulation;
import org.faultshape.dg.internal.space.Discretization;
import org.faultshape.dg.internal.space.Tabulation;
import org.faultshape.dg.internal.sparse.SparseVector;

/** A right-hand side, summed from loads that are spread over the body or its boundary. */
public final class LoadVector {
  /** A stress, as [i][j], that may jump between cells. */
  public interface StressField {
    double[][] at(Location location);
  }

  private final Discretization space;
  private final Triangulation mesh;
  private final FaceForm faces;
  private final Tabulation inCell;
  private final double[] entries;

  public LoadVector(Discretization space) {
    this.space = space;
    mesh = space.mesh();
    faces = new FaceForm(space);
    inCell = Tabulation.inCell(space.basis(), space.dimension(), 2 * space.basis().degree());
    entries = new double[space.unknowns()];
  }

  /** Starts from the slip on the faults. */
  public static LoadVector of(Discretization space, List<Fault> faults) {
    LoadVector vector = new LoadVector(space);
    faults.forEach(fault -> vector.add(new Footprint(space, Internals.of(fault)).load()));
    return vector;
  }

  public double[] entries() {
    return entries;
  }

  public void add(SparseVector load) {
    for (int k = 0; k < load.size(); k++) {
      entries[load.index(k)] += load.value(k);
    }
  }

  /** Adds ∫ f·v. */
  public void addBodyForce(UnaryOperator<double[]> force) {
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      Simplex simplex = mesh.cell(cell);
      double volume = simplex.measure();
      for (int q = 0; q < inCell.size(); q++) {
        double[] f = sample("the body force", force, simplex.at(inCell.point(q)));
        addForce(cell, inCell.values(q), volume * inCell.weight(q), f);
      }
    }
  }

  /** Adds ∫ t·v over a face. */
  public void addTraction(int face, UnaryOperator<double[]> traction) {
    if (!mesh.topology().isBoundary(face)) {
      throw invalid(
          "a traction is given on a face inside the body, at {}; load boundary faces only",
          mesh.face(face).centroid());
    }
    FaceCoupling coupling = faces.coupling(face);
    Tabulation table = faces.table(coupling.slot(0));
    for (int q = 0; q < table.size(); q++) {
      double[] t = sample("the traction", traction, coupling.simplex(0).at(table.point(q)));
      addForce(coupling.cell(0), table.values(q), coupling.measure() * table.weight(q), t);
    }
  }

  /** Makes the clamped boundary take the given displacement. */
  public void addBoundaryDisplacement(UnaryOperator<double[]> displacement) {
    if (space.isContinuous()) {
      prescribeNodes(displacement);
    } else {
      IntStream.range(0, mesh.topology().faceCount())
          .filter(space::isClampedFace)
          .forEach(face -> prescribeJump(faces.coupling(face), displacement));
    }
  }

  /** Adds −∫ τ:∇v − Σ ∫ {τ}n·[v]: the load that makes σ(u) + τ free of divergence. */
  public void addPrestress(StressField prestress) {
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      Simplex simplex = mesh.cell(cell);
      for (int q = 0; q < inCell.size(); q++) {
        double[][] tau = prestress.at(new Location(cell, inCell.point(q)));
        double[] gradients = inCell.gradients(q, simplex.gradients());
        for (int local = 0; local < space.unknownsPerCell(); local++) {
          int start = local / tau.length * space.dimension();
          double work =
              Vectors.dot(
                  tau[local % tau.length],
                  Arrays.copyOfRange(gradients, start, start + space.dimension()));
          add(cell, local, -simplex.measure() * inCell.weight(q) * work);
        }
      }
    }
    IntStream.range(0, mesh.topology().faceCount())
        .filter(space::hasFaceTerms)
        .forEach(face -> addMeanTraction(faces.coupling(face), prestress));
  }

  private void addMeanTraction(FaceCoupling face, StressField prestress) {
    for (int q = 0; q < faces.table(0).size(); q++) {
      double[] mean = new double[space.components()];
      for (int side = 0; side < face.sides(); side++) {
        double[][] tau =
            prestress.at(new Location(face.cell(side), faces.table(face.slot(side)).point(q)));
        for (int i = 0; i < mean.length; i++) {
          mean[i] += face.weight(side) * Vectors.dot(tau[i], face.normal());
        }
      }
      for (int side = 0; side < face.sides(); side++) {
        Tabulation table = faces.table(face.slot(side));
        addForce(
            face.cell(side),
            table.values(q),
            -FaceCoupling.sign(side) * face.measure() * table.weight(q),
            mean);
      }
    }
  }

  /** A boundary value u is the jump [u] = −u, and loads the face as slip does. */
  private void prescribeJump(FaceCoupling face, UnaryOperator<double[]> displacement) {
    Tabulation table = faces.table(face.slot(0));
    for (int q = 0; q < table.size(); q++) {
      double[] u =
          sample("the boundary displacement", displacement, face.simplex(0).at(table.point(q)));
      double[] load = Vectors.combine(u, faces.flux(face, q, face.penalty()));
      for (int local = 0; local < load.length; local++) {
        add(face.cell(0), local, -face.measure() * table.weight(q) * load[local]);
      }
    }
  }

  /** Sets the clamped nodes' rows, and moves their columns to the right-hand side. */
  private void prescribeNodes(UnaryOperator<double[]> displacement) {
    VolumeForm volume = new VolumeForm(space);
    int size = space.unknownsPerCell();
    double[] matrix = new double[size * size];
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      double[] known = new double[size];
      for (int a = 0; a < space.basis().size(); a++) {
        if (space.isClampedNode(space.node(cell, a))) {
          double[] u =
              sample(
                  "the boundary displacement",
                  displacement,
                  mesh.cell(cell).at(space.basis().node(a)));
          System.arraycopy(u, 0, known, a * u.length, u.length);
          System.arraycopy(u, 0, entries, space.node(cell, a) * u.length, u.length);
        }
      }
      if (Vectors.maxNorm(known) > 0) {
        volume.assemble(cell, matrix);
        for (int row = 0; row < size; row++) {
          add(
              cell,
              row,
              -Vectors.dot(known, Arrays.copyOfRange(matrix, row * size, (row + 1) * size)));
        }
      }
    }
  }

  private double[] sample(String what, UnaryOperator<double[]> function, double[] point) {
    return space.checked(what, function.apply(point), point);
  }

  private void addForce(int cell, double[] values, double weight, double[] force) {
    for (int a = 0; a < values.length; a++) {
      int node = space.node(cell, a);
      for (int i = 0; i < force.length && !space.isClampedNode(node); i++) {
        entries[node * force.length + i] += weight * values[a] * force[i];
      }
    }
  }

  private void add(int cell, int local, double value) {
    if (!space.isClampedNode(space.node(cell, local / space.components()))) {
      entries[space.unknown(cell, local)] += value;
    }
  }
}
