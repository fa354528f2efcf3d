package org.faultshape.dg.internal.form;

import java.util.Arrays;
import org.faultshape.core.internal.geometry.Simplex;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.dg.internal.space.Discretization;
import org.faultshape.dg.internal.space.Stiffness;
import org.faultshape.dg.internal.space.Tabulation;

/** The cell term of the weak form, ∫ σ(u):∇v. */
final class VolumeForm {
  private final Discretization space;
  private final Tabulation table;
  private final int nodes;
  private final int components;
  private final int dimension;

  /** The mean over a cell of ∂αφa ∂βφb, at [a × nodes + b][α × dimension + β]. */
  private final double[][] reference;

  VolumeForm(Discretization space) {
    this.space = space;
    nodes = space.basis().size();
    components = space.components();
    dimension = space.dimension();
    table = tableOf(space);
    reference = new double[nodes * nodes][dimension * dimension];
    for (int q = 0; q < table.size(); q++) {
      double[] derivatives = table.derivatives(q);
      for (int ab = 0; ab < reference.length; ab++) {
        for (int pair = 0; pair < dimension * dimension; pair++) {
          reference[ab][pair] +=
              table.weight(q)
                  * derivatives[ab / nodes * dimension + pair / dimension]
                  * derivatives[ab % nodes * dimension + pair % dimension];
        }
      }
    }
  }

  /** The rule is exact for rock that varies linearly. */
  static Tabulation tableOf(Discretization space) {
    return Tabulation.inCell(space.basis(), space.dimension(), 2 * space.basis().degree() - 1);
  }

  /** Overwrites the row-major matrix on the cell's unknowns. */
  void assemble(int cell, double[] matrix) {
    Simplex simplex = space.mesh().cell(cell);
    Stiffness[] rock = new Stiffness[space.rock().isUniform() ? 1 : table.size()];
    boolean isConstant = true;
    for (int q = 0; q < rock.length; q++) {
      rock[q] = space.rock().at(simplex, table.point(q));
      isConstant &= rock[q].tensor().equals(rock[0].tensor());
    }
    Arrays.fill(matrix, 0);
    double[][] gradients = simplex.gradients();
    if (isConstant) {
      addExactly(pulledBack(rock[0], gradients, simplex.measure()), matrix);
    } else {
      for (int q = 0; q < rock.length; q++) {
        addPoint(
            table.derivatives(q),
            pulledBack(rock[q], gradients, simplex.measure() * table.weight(q)),
            matrix);
      }
    }
    mirrorLowerBlocks(matrix);
  }

  /** Returns C acting on reference derivatives, at [i × components + k][α × dimension + β]. */
  private double[][] pulledBack(Stiffness stiffness, double[][] gradients, double factor) {
    double[][] pulled = new double[components * components][dimension * dimension];
    for (int i = 0; i < components; i++) {
      for (int alpha = 0; alpha < dimension; alpha++) {
        double[] row = stiffness.tractionRow(i, gradients[alpha + 1]);
        for (int k = 0; k < components; k++) {
          for (int beta = 0; beta < dimension; beta++) {
            for (int l = 0; l < dimension; l++) {
              pulled[i * components + k][alpha * dimension + beta] +=
                  factor * row[k * dimension + l] * gradients[beta + 1][l];
            }
          }
        }
      }
    }
    return pulled;
  }

  private void addExactly(double[][] pulled, double[] matrix) {
    for (int a = 0; a < nodes; a++) {
      for (int b = 0; b <= a; b++) {
        for (int i = 0; i < components; i++) {
          for (int k = 0; k < components; k++) {
            matrix[index(a, i, b, k)] +=
                Vectors.dot(reference[a * nodes + b], pulled[i * components + k]);
          }
        }
      }
    }
  }

  private void addPoint(double[] derivatives, double[][] pulled, double[] matrix) {
    for (int a = 0; a < nodes; a++) {
      for (int ik = 0; ik < pulled.length; ik++) {
        int start = index(a, ik / components, 0, ik % components);
        for (int beta = 0; beta < dimension; beta++) {
          double stress = 0;
          for (int alpha = 0; alpha < dimension; alpha++) {
            stress += derivatives[a * dimension + alpha] * pulled[ik][alpha * dimension + beta];
          }
          for (int b = 0; b <= a; b++) {
            matrix[start + b * components] += stress * derivatives[b * dimension + beta];
          }
        }
      }
    }
  }

  private void mirrorLowerBlocks(double[] matrix) {
    int size = nodes * components;
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < row; column++) {
        matrix[column * size + row] = matrix[row * size + column];
      }
    }
  }

  private int index(int a, int i, int b, int k) {
    return ((a * components + i) * nodes + b) * components + k;
  }
}
