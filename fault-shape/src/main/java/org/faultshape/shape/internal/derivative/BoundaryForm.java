package org.faultshape.shape.internal.derivative;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.faultshape.core.internal.fault.Dislocation;
import org.faultshape.core.internal.fault.Facet;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.dg.internal.form.FaultLoad;
import org.faultshape.dg.internal.form.FaultSample;
import org.faultshape.dg.internal.form.Footprint;
import org.faultshape.dg.internal.space.Discretization;
import org.faultshape.dg.internal.sparse.SparseVector;

/**
 * The shape derivative as integrals over the fault and its edges, for any rock:
 *
 * <pre>
 * dJ = ∫ (U·n) σ(w):∇g − σ(w)n·(∇g U) + σ(w)n·h  +  ∮ g·[(U·m) σ(w)n − (U·n) σ(w)m]
 * </pre>
 *
 * It is linear in w, so it is kept as a load: its product with an adjoint field is a derivative,
 * and its solution is the rate of the displacement away from the fault. For use by one thread.
 */
public final class BoundaryForm {
  private final Discretization space;
  private final List<Footprint> footprints = new ArrayList<>();

  public BoundaryForm(Discretization space) {
    this.space = space;
  }

  public SparseVector load(Variation variation) {
    Footprint footprint = footprintOf(variation.fault());
    FaultLoad load = footprint.emptyLoad();
    addSlipTerm(variation, footprint, load);
    if (variation.moves()) {
      for (int facet = 0; facet < variation.fault().surface().facets().size(); facet++) {
        addSurfaceTerms(variation, facet, footprint, load);
        addEdgeTerms(variation, facet, footprint, load);
      }
    }
    return load.toVector();
  }

  /** Returns ∫ σ(w)n·h alone, which the distributed form shares. */
  public SparseVector slipLoad(Variation variation) {
    Footprint footprint = footprintOf(variation.fault());
    FaultLoad load = footprint.emptyLoad();
    addSlipTerm(variation, footprint, load);
    return load.toVector();
  }

  private static void addSlipTerm(Variation variation, Footprint footprint, FaultLoad load) {
    List<Facet> facets = variation.fault().surface().facets();
    for (int facet = 0; facet < facets.size(); facet++) {
      if (variation.touches(facet)) {
        for (FaultSample at : footprint.inside(facet)) {
          load.addSlip(at, variation.slipRate(facet, at.inFacet()), facets.get(facet).normal());
        }
      }
    }
  }

  private void addSurfaceTerms(
      Variation variation, int index, Footprint footprint, FaultLoad load) {
    Dislocation fault = variation.fault();
    if (fault.slip().degree() == 0) {
      return; // Slip that is constant on a facet has no gradient.
    }
    Facet facet = fault.surface().facets().get(index);
    double[] n = facet.normal();
    for (FaultSample at : footprint.inside(index)) {
      double[] u = variation.velocity(index, at.inFacet());
      double[][] slipGradient = fault.slipGradient(facet, at.inFacet(), space.components());
      load.addTensor(at, Vectors.dot(u, n), slipGradient);
      load.addDipole(
          at, Arrays.stream(slipGradient).mapToDouble(row -> -Vectors.dot(row, u)).toArray(), n);
    }
  }

  /** Between facets these cancel, as far as the slip is continuous. */
  private static void addEdgeTerms(
      Variation variation, int index, Footprint footprint, FaultLoad load) {
    Facet facet = variation.fault().surface().facets().get(index);
    double[] n = facet.normal();
    for (int corner = 0; corner < n.length; corner++) {
      double[] m = Vectors.times(-1, Vectors.normalized(facet.gradients()[corner]));
      for (FaultSample at : footprint.onEdge(index, corner)) {
        double[] u = variation.velocity(index, at.inFacet());
        double[] g = variation.fault().slipAt(index, at.inFacet());
        load.addDipole(
            at, g, Vectors.plus(Vectors.times(Vectors.dot(u, m), n), -Vectors.dot(u, n), m));
      }
    }
  }

  private Footprint footprintOf(Dislocation fault) {
    for (Footprint known : footprints) {
      if (known.serves(fault)) {
        return known;
      }
    }
    footprints.add(new Footprint(space, fault));
    return footprints.get(footprints.size() - 1);
  }
}
