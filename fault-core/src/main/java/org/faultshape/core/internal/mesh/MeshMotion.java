package org.faultshape.core.internal.mesh;

import static org.faultshape.core.internal.Checks.require;

import java.util.Arrays;
import java.util.List;
import org.faultshape.core.internal.fault.Facet;
import org.faultshape.core.internal.fault.Surface;
import org.faultshape.core.internal.geometry.Bounds;
import org.faultshape.core.internal.geometry.Vectors;

/** Moves a mesh with its faults, and judges what that does to its cells. */
public final class MeshMotion {
  private MeshMotion() {}

  /**
   * Spreads velocities from the faults' vertices to those of a fitted mesh, by inverse-square
   * distance (Shepard). The result is linear on each facet, and zero on the boundary and the
   * interfaces.
   *
   * @param velocities for each fault, one vector for each of its vertices
   */
  public static double[][] spread(
      Triangulation mesh, double[] interfaces, List<Surface> faults, List<double[][]> velocities) {
    double tiny = 1e-14 * faults.get(0).bounds().diagonal();
    double[][] spread = new double[mesh.vertexCount()][mesh.dimension()];
    for (int vertex = 0; vertex < spread.length; vertex++) {
      double[] point = mesh.vertex(vertex);
      double clearance = mesh.vertexClearances()[vertex];
      for (double height : interfaces) {
        clearance = Math.min(clearance, Math.abs(point[point.length - 1] - height));
      }
      double total = 1 / Math.pow(Math.max(clearance, tiny), 2);
      for (int k = 0; k < faults.size(); k++) {
        for (Facet facet : faults.get(k).facets()) {
          double[] nearest = facet.simplex().nearestTo(point);
          double weight = 1 / Math.pow(Math.max(Vectors.distance(nearest, point), tiny), 2);
          double[][] atCorners = Vectors.select(velocities.get(k), facet.vertices());
          Vectors.addTo(
              spread[vertex],
              weight,
              Vectors.combine(facet.simplex().barycentric(nearest), atCorners));
          total += weight;
        }
      }
      spread[vertex] = Vectors.times(clearance <= tiny ? 0 : 1 / total, spread[vertex]);
    }
    return spread;
  }

  /**
   * Tells whether the fault lies within one layer, so that it can move while the interfaces stay.
   */
  public static boolean isClearOf(double[] interfaces, Surface fault) {
    Bounds reach = fault.bounds().grown(1e-3 * fault.bounds().diagonal());
    int up = fault.dimension() - 1;
    return Arrays.stream(interfaces)
        .allMatch(height -> height < reach.lower(up) || height > reach.upper(up));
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
