package org.faultshape.dg.internal.form;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.faultshape.core.internal.geometry.Simplex;
import org.faultshape.dg.internal.space.Discretization;
import org.faultshape.dg.internal.space.Stiffness;
import org.faultshape.dg.internal.space.Tabulation;

/** The face term of the weak form, ∫ {σ(u)}n·[v] + {σ(v)}n·[u] + η [u]·[v]. */
final class FaceForm {
  private final Discretization space;
  private final List<Tabulation> tables;
  private final Tabulation inCell;

  FaceForm(Discretization space) {
    this.space = space;
    tables = Tabulation.onFaces(space.basis(), space.dimension(), 2 * space.basis().degree());
    inCell = VolumeForm.tableOf(space);
  }

  FaceCoupling coupling(int face) {
    return new FaceCoupling(space, face, this);
  }

  Tabulation table(int slot) {
    return tables.get(slot);
  }

  /**
   * Bounds |σn|² on a face by the energy density in its cell, which may be softer than the face.
   */
  double stiffnessBound(Simplex cell, int slot, double[] normal) {
    if (space.rock().isUniform()) {
      return space.rock().at(cell, inCell.point(0)).acousticBound(normal);
    }
    double onFace = bounds(cell, table(slot), normal).max().orElseThrow();
    return onFace * Math.max(1, onFace / bounds(cell, inCell, normal).min().orElseThrow());
  }

  /** Overwrites the matrix on the unknowns of side 0, then side 1; its rows are two cells long. */
  void assemble(FaceCoupling face, double[] matrix) {
    int components = space.components();
    int perCell = space.unknownsPerCell();
    int stride = 2 * perCell;
    Arrays.fill(matrix, 0);
    // Half of the form is [v]·({σ(u)}n + η/2 [u]); its transpose is the other half.
    for (int q = 0; q < table(0).size(); q++) {
      double[][] flux = flux(face, q, face.penalty() / 2);
      for (int side = 0; side < face.sides(); side++) {
        double[] values = table(face.slot(side)).values(q);
        for (int a = 0; a < values.length; a++) {
          double jump = FaceCoupling.sign(side) * values[a] * table(0).weight(q) * face.measure();
          for (int i = 0; i < components && jump != 0; i++) {
            int row = (side * perCell + a * components + i) * stride;
            for (int column = 0; column < flux[i].length; column++) {
              matrix[row + column] += jump * flux[i][column];
            }
          }
        }
      }
    }
    for (int row = 0; row < stride; row++) {
      for (int column = 0; column <= row; column++) {
        matrix[row * stride + column] += matrix[column * stride + row];
        matrix[column * stride + row] = matrix[row * stride + column];
      }
    }
  }

  /** Returns component i of {σ(v)}n + penalty [v] at [i][v], for the unknowns v of both sides. */
  double[][] flux(FaceCoupling face, int q, double penalty) {
    int components = space.components();
    int dimension = space.dimension();
    double[][] flux = new double[components][face.sides() * space.unknownsPerCell()];
    for (int side = 0; side < face.sides(); side++) {
      Tabulation table = table(face.slot(side));
      double[] gradients = table.gradients(q, face.barycentricGradients(side));
      Stiffness stiffness = space.rock().at(face.simplex(side), table.point(q));
      for (int i = 0; i < components; i++) {
        double[] traction = stiffness.tractionRow(i, face.normal());
        for (int a = 0; a < space.basis().size(); a++) {
          int first = side * space.unknownsPerCell() + a * components;
          for (int k = 0; k < components; k++) {
            for (int l = 0; l < dimension; l++) {
              flux[i][first + k] +=
                  face.weight(side) * traction[k * dimension + l] * gradients[a * dimension + l];
            }
          }
          flux[i][first + i] += penalty * FaceCoupling.sign(side) * table.values(q)[a];
        }
      }
    }
    return flux;
  }

  private DoubleStream bounds(Simplex cell, Tabulation table, double[] normal) {
    return IntStream.range(0, table.size())
        .mapToDouble(q -> space.rock().at(cell, table.point(q)).acousticBound(normal));
  }
}
