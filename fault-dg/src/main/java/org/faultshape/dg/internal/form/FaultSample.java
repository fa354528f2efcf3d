package org.faultshape.dg.internal.form;

import java.util.Arrays;
import org.faultshape.dg.internal.space.Discretization;
import org.faultshape.dg.internal.space.Stiffness;

/** A quadrature point of a fault, inside a facet or on its edge, seen from one cell. */
public final class FaultSample {
  final FaultPiece piece;
  final double weight;
  final double[] inCell;
  final double[] basisDerivatives;
  final Stiffness stiffness;
  private final double[] inFacet;

  /** The point holds barycentric coordinates in the cell, then in the facet. */
  FaultSample(Discretization space, FaultPiece piece, double[] point, double weight) {
    this.piece = piece;
    this.weight = weight;
    inCell = Arrays.copyOf(point, space.dimension() + 1);
    inFacet = Arrays.copyOfRange(point, inCell.length, point.length);
    basisDerivatives = space.basis().derivatives(inCell);
    stiffness = space.rock().at(piece.simplex, inCell);
  }

  /** Returns the barycentric coordinates in the facet. */
  public double[] inFacet() {
    return inFacet;
  }
}
