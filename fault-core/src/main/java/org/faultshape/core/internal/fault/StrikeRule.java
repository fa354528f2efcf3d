package org.faultshape.core.internal.fault;

import org.faultshape.core.internal.geometry.Simplex;
import org.faultshape.core.internal.geometry.Vectors;

/** Chooses the strike direction of a triangle, in a way that survives its lying flat. */
interface StrikeRule {
  double[] strikeOf(Simplex triangle, double[][] coordinates, double[] normal);

  /** Follows the lines along which only the first fault coordinate changes. */
  static StrikeRule alongGrid() {
    return (triangle, coordinates, normal) -> {
      double[] upDip = Vectors.combine(Vectors.transpose(coordinates, 2)[1], triangle.gradients());
      return Vectors.normalized(Vectors.cross(upDip, normal));
    };
  }

  /**
   * Takes the horizontal direction in each triangle. That is arbitrary in a flat one, so between
   * 10° and 3° of dip it gives way to the strike of the whole surface.
   */
  static StrikeRule horizontal(double[] meanStrike) {
    double flat = Math.sin(Math.toRadians(3));
    double dipping = Math.sin(Math.toRadians(10));
    return (triangle, coordinates, normal) -> {
      double[] level = {-normal[1], normal[0], 0};
      double sinDip = Vectors.norm(level);
      double[] mean = Vectors.perpendicular(meanStrike, normal);
      if (sinDip <= flat) {
        return Vectors.normalized(mean);
      }
      // A gentle part that dips backward must not reverse the sense of slip.
      boolean dipsBackward = sinDip < 0.5 && Vectors.dot(level, mean) < 0;
      double[] own = Vectors.times((dipsBackward ? -1 : 1) / sinDip, level);
      return Vectors.normalized(
          Vectors.between(mean, own, Math.min(1, (sinDip - flat) / (dipping - flat))));
    };
  }
}
