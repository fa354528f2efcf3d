package org.faultshape.dg.internal.space;

import org.faultshape.core.ElasticityTensor;
import org.faultshape.core.internal.mesh.Location;

/** A member of a finite element space. */
public final class Field {
  private final Discretization space;
  private final double[] coefficients;

  public Field(Discretization space, double[] coefficients) {
    this.space = space;
    this.coefficients = coefficients;
  }

  public Discretization space() {
    return space;
  }

  public double[] coefficients() {
    return coefficients;
  }

  public double[] value(Location at) {
    double[] basis = space.basis().values(at.barycentric());
    double[] value = new double[space.components()];
    for (int local = 0; local < space.unknownsPerCell(); local++) {
      value[local % value.length] +=
          basis[local / value.length] * coefficients[space.unknown(at.cell(), local)];
    }
    return value;
  }

  /** Returns ∂ⱼuᵢ at [i][j]. */
  public double[][] gradient(Location at) {
    double[][] cell = space.mesh().cell(at.cell()).gradients();
    return gradient(
        at.cell(), LagrangeBasis.gradients(space.basis().derivatives(at.barycentric()), cell));
  }

  public double[][] gradient(int cell, double[] basisGradients) {
    int dimension = space.dimension();
    double[][] gradient = new double[space.components()][dimension];
    for (int a = 0; a < space.basis().size(); a++) {
      int first = space.node(cell, a) * gradient.length;
      for (int i = 0; i < gradient.length; i++) {
        for (int j = 0; j < dimension; j++) {
          gradient[i][j] += coefficients[first + i] * basisGradients[a * dimension + j];
        }
      }
    }
    return gradient;
  }

  public ElasticityTensor rock(Location at) {
    return space.rock().at(space.mesh().cell(at.cell()), at.barycentric()).tensor();
  }

  public double[][] stress(Location at) {
    return rock(at).stress(gradient(at));
  }
}
