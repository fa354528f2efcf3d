package org.faultshape.core.internal.mesh;

import static org.faultshape.core.internal.Checks.require;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.faultshape.core.internal.fault.Facet;
import org.faultshape.core.internal.fault.Surface;
import org.faultshape.core.internal.geometry.Vectors;

/** Moves a mesh with its faults, and judges what that does to its cells. */
public final class MeshMotion {
  private MeshMotion() {}

  /**
   * Spreads velocities from the faults' vertices over the domain by inverse-square distance
   * (Shepard). The field is linear on each facet, and zero where the clearance is.
   *
   * @param velocities for each fault, one vector for each of its vertices
   */
  public static UnaryOperator<double[]> extension(
      List<Surface> faults, List<double[][]> velocities, ToDoubleFunction<double[]> clearance) {
    double tiny = 1e-14 * faults.get(0).bounds().diagonal();
    return point -> {
      double[] sum = new double[point.length];
      double total = 1 / Math.pow(Math.max(clearance.applyAsDouble(point), tiny * 1e-9), 2);
      for (int k = 0; k < faults.size(); k++) {
        for (Facet facet : faults.get(k).facets()) {
          double[] nearest = facet.simplex().nearestTo(point);
          double weight = 1 / Math.pow(Math.max(Vectors.distance(nearest, point), tiny), 2);
          double[][] atCorners = Vectors.select(velocities.get(k), facet.vertices());
          Vectors.addTo(
              sum, weight, Vectors.combine(facet.simplex().barycentric(nearest), atCorners));
          total += weight;
        }
      }
      return Vectors.times(1 / total, sum);
    };
  }

  /** Returns the least share of its quality that any cell kept; negative if one turned over. */
  public static double qualityKept(Triangulation before, Triangulation after) {
    return qualityKept(before, after, worstCell(before, after));
  }

  public static void requireUnfolded(Triangulation before, Triangulation after, String remedy) {
    int worst = worstCell(before, after);
    require(
        qualityKept(before, after, worst) > 0,
        "the cell at {} is turned inside out; {}",
        before.cell(worst).centroid(),
        remedy);
  }

  private static int worstCell(Triangulation before, Triangulation after) {
    int worst = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell < before.cellCount(); cell++) {
      double kept = qualityKept(before, after, cell);
      if (kept < least) {
        least = kept;
        worst = cell;
      }
    }
    return worst;
  }

  private static double qualityKept(Triangulation before, Triangulation after, int cell) {
    return after.cell(cell).quality() / before.cell(cell).quality();
  }
}
