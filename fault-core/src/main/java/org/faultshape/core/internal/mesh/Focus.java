package org.faultshape.core.internal.mesh;

import static org.faultshape.core.internal.Checks.require;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.faultshape.core.Station;
import org.faultshape.core.internal.fault.Surface;
import org.faultshape.core.internal.geometry.Bounds;
import org.faultshape.core.internal.geometry.Simplex;
import org.faultshape.core.internal.geometry.SimplexSet;

/**
 * Where a mesh must be fine: between faults and stations. No edge is longer than the ratio times
 * the distance to a fault plus the distance to a station, which keeps cells between the two.
 *
 * @param core a box around the faults
 */
public record Focus(
    Bounds core,
    ToDoubleFunction<double[]> distanceToFault,
    List<Station> stations,
    double ratio,
    int cellBudget) {
  /** Cells stop shrinking at this share of the core, however close a station is to a fault. */
  private static final double FINEST = 1e-4;

  /** Layers are cut into a 3D half-space this many times as far as matters to the stations. */
  private static final double LAYER_REACH = 1.25;

  public static Focus on(
      List<Surface> faults, List<Station> stations, double ratio, int cellBudget) {
    require(!faults.isEmpty(), "there is no fault; give at least one");
    return new Focus(boundsOf(faults), facetsOf(faults)::distanceTo, stations, ratio, cellBudget);
  }

  public static SimplexSet facetsOf(List<Surface> faults) {
    return new SimplexSet(
        faults.get(0).dimension(),
        faults.stream().flatMap(fault -> fault.simplices().stream()).toList());
  }

  /** Serves any fault in the region that keeps the margin from the stations. */
  public static Focus anywhereIn(
      Bounds region, double margin, List<Station> stations, double ratio, int cellBudget) {
    return new Focus(
        region, point -> margin + region.distanceTo(point), stations, ratio, cellBudget);
  }

  public static Bounds boundsOf(List<Surface> faults) {
    return faults.stream().map(Surface::bounds).reduce(Bounds::union).orElseThrow();
  }

  /** Returns a box around the faults and the stations. */
  Bounds survey(Domain domain) {
    return positions(domain).stream().map(Bounds::of).reduce(core, Bounds::union);
  }

  ToDoubleFunction<double[]> longestEdge(Domain domain) {
    SimplexSet places = SimplexSet.ofPoints(domain.dimension(), positions(domain));
    double size = core.diagonal();
    return point -> {
      double toFault = distanceToFault.applyAsDouble(point);
      double toStation = Math.min(places.distanceTo(point), toFault + size);
      return Math.max(FINEST * size, ratio * (toFault + toStation));
    };
  }

  /** What matters is the fault's depth and size, and the distance of a typical station. */
  Predicate<Simplex> needsLayers(Domain domain) {
    double[] distances = positions(domain).stream().mapToDouble(distanceToFault).sorted().toArray();
    double typical = distances.length == 0 ? 0 : distances[distances.length / 2];
    double reach =
        LAYER_REACH
            * Math.max(typical, Math.max(-core.lower(core.dimension() - 1), core.diagonal() / 2));
    return cell ->
        IntStream.range(0, cell.cornerCount())
            .anyMatch(k -> distanceToFault.applyAsDouble(cell.corner(k)) < reach);
  }

  private List<double[]> positions(Domain domain) {
    return stations.stream().map(station -> domain.positionOf(station, core.diagonal())).toList();
  }
}
