package org.faultshape.dg.internal.form;

import org.faultshape.core.internal.geometry.Polytope;
import org.faultshape.core.internal.geometry.Simplex;

/** The part of one facet in one cell, with what the cell contributes to its load. */
final class FaultPiece {
  final int cell;
  final Simplex simplex;
  final double[][] barycentricGradients;
  final Polytope polytope;

  /** This cell's share of {σ(v)}: 1 unless the piece lies on a face. */
  final double share;

  /** The factor on v in η[v]: 0 unless the piece lies on a face of a discontinuous space. */
  final double signedPenalty;

  /** Where each of the cell's nodes is among those that the whole fault touches. */
  final int[] slots;

  FaultPiece(
      int cell,
      Simplex simplex,
      Polytope polytope,
      double share,
      double signedPenalty,
      int[] slots) {
    this.cell = cell;
    this.simplex = simplex;
    barycentricGradients = simplex.gradients();
    this.polytope = polytope;
    this.share = share;
    this.signedPenalty = signedPenalty;
    this.slots = slots;
  }
}
