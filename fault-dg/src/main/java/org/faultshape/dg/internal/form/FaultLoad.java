package org.faultshape.dg.internal.form;

import java.util.Arrays;
import java.util.List;
import org.faultshape.dg.internal.space.Discretization;
import org.faultshape.dg.internal.sparse.SparseVector;

/** A right-hand side, summed from sources at the points of one {@link Footprint}. */
public final class FaultLoad {
  private final Discretization space;
  private final List<Integer> nodes;
  private final int components;
  private final int dimension;
  private final double[] entries;

  FaultLoad(Discretization space, List<Integer> nodes) {
    this.space = space;
    this.nodes = nodes;
    components = space.components();
    dimension = space.dimension();
    entries = new double[nodes.size() * components];
  }

  /** Adds g·({σ(v)}n + η[v]). Off the faces, or in a continuous space, that is g·σ(v)n. */
  public void addSlip(FaultSample at, double[] slip, double[] normal) {
    addDipole(at, slip, normal);
    if (at.piece.signedPenalty != 0) {
      double[] values = space.basis().values(at.inCell);
      for (int a = 0; a < values.length; a++) {
        for (int i = 0; i < components; i++) {
          entries[at.piece.slots[a] * components + i] +=
              at.weight * at.piece.signedPenalty * values[a] * slip[i];
        }
      }
    }
  }

  /** Adds a·{σ(v)}b, for a vector a of the displacement's components and a direction b. */
  public void addDipole(FaultSample at, double[] a, double[] b) {
    if (a.length != components) {
      space.checked("the slip", a, at.piece.simplex.at(at.inCell));
    }
    double[] potency = new double[components * dimension];
    for (int i = 0; i < components; i++) {
      for (int j = 0; j < dimension; j++) {
        potency[i * dimension + j] = at.weight * at.piece.share * a[i] * b[j];
      }
    }
    addPotency(at, potency);
  }

  /** Adds factor {σ(v)}:A. */
  public void addTensor(FaultSample at, double factor, double[][] tensor) {
    double[] potency = new double[components * dimension];
    Arrays.setAll(
        potency, k -> at.weight * at.piece.share * factor * tensor[k / dimension][k % dimension]);
    addPotency(at, potency);
  }

  /** By the symmetry of C, σ(v):A is ∇v:C[A]. */
  private void addPotency(FaultSample at, double[] potency) {
    double[] moment = at.stiffness.times(potency);
    int[] slots = at.piece.slots;
    for (int a = 0; a < slots.length; a++) {
      for (int i = 0; i < components; i++) {
        double work = 0;
        for (int j = 0; j < dimension; j++) {
          work += moment[i * dimension + j] * at.basisGradients[a * dimension + j];
        }
        entries[slots[a] * components + i] += work;
      }
    }
  }

  public SparseVector toVector() {
    int[] indices = new int[entries.length];
    double[] values = new double[entries.length];
    int count = 0;
    for (int k = 0; k < entries.length; k++) {
      if (entries[k] != 0 && !space.isClampedNode(nodes.get(k / components))) {
        indices[count] = nodes.get(k / components) * components + k % components;
        values[count++] = entries[k];
      }
    }
    return new SparseVector(Arrays.copyOf(indices, count), Arrays.copyOf(values, count));
  }
}
