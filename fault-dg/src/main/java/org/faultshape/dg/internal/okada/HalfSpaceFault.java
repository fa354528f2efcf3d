package org.faultshape.dg.internal.okada;

import java.util.Arrays;
import java.util.List;
import org.faultshape.core.Rectangle;
import org.faultshape.core.Station;
import org.faultshape.core.internal.Checks;
import org.faultshape.core.internal.fault.Dislocation;
import org.faultshape.core.internal.fault.Facet;
import org.faultshape.core.internal.fault.Sheet;
import org.faultshape.core.internal.geometry.Plane;
import org.faultshape.core.internal.geometry.Polytope;
import org.faultshape.core.internal.geometry.Simplex;
import org.faultshape.core.internal.geometry.SimplexRule;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.dg.internal.form.NearField;

/** Any fault in a uniform half-space, as a sum of Okada's rectangles. */
public final class HalfSpaceFault {
  /** A triangle is divided until it is smaller than this share of its distance to the station. */
  private static final double LARGEST_PART = 0.5;

  /** A square of this share of its distance stands in for a point source. */
  private static final double POINT_SIZE = 0.01;

  private static final SimplexRule RULE = SimplexRule.of(2, 5);

  private final double alpha;
  private final Dislocation fault;
  private final List<Facet> slipping;
  private final double size;

  public HalfSpaceFault(double alpha, Dislocation fault) {
    this.alpha = alpha;
    this.fault = fault;
    slipping =
        fault.surface().facets().stream().filter(facet -> !fault.slip().vanishesOn(facet)).toList();
    size = fault.surface().bounds().diagonal();
  }

  public double[] displacement(double[] point, Station station) {
    for (Facet facet : slipping) {
      if (Math.abs(Plane.of(facet.simplex()).heightOf(point)) < size * 1e-9
          && facet.simplex().distanceTo(point) < size * 1e-9) {
        throw NearField.onFault(station);
      }
    }
    if (fault.shape() instanceof Sheet sheet
        && sheet.warp().length == 0
        && fault.slip().degree() == 0) {
      Rectangle r = sheet.rectangle();
      Facet any = fault.surface().facets().get(0);
      double[] center = {r.east(), r.north(), -r.depth()};
      return new OkadaRectangle(alpha, center, any.frame()[0], any.normal(), r.length(), r.width())
          .displacement(point, slipAt(any, Vectors.unit(3, 0)));
    }
    double[] sum = new double[3];
    for (Facet facet : slipping) {
      List<Polytope> smooth = List.of(Polytope.simplex(3));
      for (double kink : fault.slip().kinks()) {
        smooth = Polytope.splitAll(smooth, at -> facet.coordinatesAt(at)[0] - kink);
        smooth = Polytope.splitAll(smooth, at -> facet.coordinatesAt(at)[1] - kink);
      }
      smooth.forEach(
          polygon -> polygon.simplices().forEach(part -> integrate(facet, part, point, sum)));
    }
    return sum;
  }

  /** The part's corners are barycentric coordinates in the facet. */
  private void integrate(Facet facet, double[][] part, double[] point, double[] sum) {
    Simplex triangle =
        new Simplex(Arrays.stream(part).map(facet.simplex()::at).toArray(double[][]::new));
    double distance = Vectors.distance(triangle.centroid(), point);
    double largest =
        Math.min(LARGEST_PART * distance, fault.slip().degree() > 1 ? size / 16 : size);
    if (triangle.longestEdge() > largest) {
      double[][] middles = new double[3][];
      Arrays.setAll(middles, k -> Vectors.between(part[(k + 1) % 3], part[(k + 2) % 3], 0.5));
      integrate(facet, middles, point, sum);
      for (int k = 0; k < 3; k++) {
        integrate(
            facet,
            new double[][] {part[k], middles[(k + 1) % 3], middles[(k + 2) % 3]},
            point,
            sum);
      }
      return;
    }
    double[] level = {-facet.normal()[1], facet.normal()[0], 0};
    double[] strike = Vectors.norm(level) > 1e-12 ? Vectors.normalized(level) : Vectors.unit(3, 1);
    for (int q = 0; q < RULE.size(); q++) {
      double[] at = Vectors.combine(RULE.point(q), part);
      double[] center = facet.simplex().at(at);
      double side = POINT_SIZE * distance;
      OkadaRectangle source = new OkadaRectangle(alpha, center, strike, facet.normal(), side, side);
      Vectors.addTo(
          sum,
          triangle.measure() * RULE.weight(q) / (side * side),
          source.displacement(point, slipAt(facet, at)));
    }
  }

  private double[] slipAt(Facet facet, double[] at) {
    return Checks.point("the slip", fault.slip().at(facet, at), 3);
  }
}
