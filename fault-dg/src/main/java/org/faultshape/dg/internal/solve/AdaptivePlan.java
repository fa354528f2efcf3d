package org.faultshape.dg.internal.solve;

import static org.faultshape.core.internal.Checks.require;

import java.util.List;
import java.util.function.DoubleFunction;
import org.faultshape.core.Station;
import org.faultshape.core.internal.fault.Surface;
import org.faultshape.core.internal.geometry.Bounds;
import org.faultshape.core.internal.geometry.SimplexSet;
import org.faultshape.core.internal.mesh.Domain;
import org.faultshape.core.internal.mesh.Focus;
import org.faultshape.core.internal.mesh.MeshRecipe;
import org.faultshape.core.internal.mesh.Triangulation;
import org.faultshape.dg.Space;
import org.faultshape.dg.internal.form.NearField;
import org.faultshape.dg.internal.space.Discretization;
import org.faultshape.dg.internal.space.LagrangeBasis;
import org.faultshape.dg.internal.space.Scheme;
import org.jspecify.annotations.Nullable;

/**
 * How to mesh a domain for given faults and stations, with defaults that are accurate.
 *
 * @param degree the user's choice; 0 for the default
 * @param space the user's choice, if any
 * @param fineness a factor on the cell sizes near faults and stations
 */
public record AdaptivePlan(
    MeshRecipe recipe,
    Scheme base,
    boolean isFitted,
    int degree,
    @Nullable Space space,
    double fineness) {
  /**
   * Refinement toward close stations stops at about this many unknowns, which fit in a 6 GB heap.
   */
  private static final double UNKNOWN_BUDGET = 450_000;

  /** With a larger ratio, a cell could hold both a fault and a station. */
  private static final double COARSEST_RATIO = 0.9;

  private static final double SEARCH_RATIO = 0.65;

  // A 3D mesh that uses less than this share of the budget is made again with smaller cells.
  private static final double SPARSE_SHARE = 0.2;
  private static final double SPARSE_FINENESS = 0.8;

  public Domain domain() {
    return recipe.domain();
  }

  public Scheme scheme() {
    Space chosen = space != null ? space : isFitted ? Space.DISCONTINUOUS : Space.CONTINUOUS;
    int usual = domain().dimension() == 2 ? 4 : 3;
    return base.withSpace(chosen)
        .withDegree(degree > 0 ? degree : chosen == Space.CONTINUOUS ? usual : usual - 1);
  }

  /** Refuses at once what refinement would only chase. */
  public void requireOffFaults(List<Surface> faults, List<Station> stations) {
    require(!faults.isEmpty(), "there is no fault; give at least one");
    faults.forEach(domain()::requireInside);
    SimplexSet facets = Focus.facetsOf(faults);
    double size = Focus.boundsOf(faults).diagonal();
    for (Station station : stations) {
      if (facets.distanceTo(domain().positionOf(station, size)) <= 1e-9 * size) {
        throw NearField.onFault(station);
      }
    }
  }

  /** Returns a mesh that is accurate for these faults. */
  public Triangulation meshFor(List<Surface> faults, List<Station> stations) {
    faults.forEach(domain()::requireInside);
    Scheme scheme = scheme();
    int budget = cellBudget(scheme);
    MeshRecipe fitted = graded().withFitted(isFitted ? faults : List.of());
    DoubleFunction<Triangulation> withRatio =
        ratio -> fitted.withFocus(Focus.on(faults, stations, ratio, budget)).build();
    Triangulation mesh = withRatio.apply(ratio(scheme));
    // Errors cancel less over a fault that few cells span, but such a mesh is cheap to refine.
    boolean isSparse = domain().dimension() == 3 && mesh.cellCount() < SPARSE_SHARE * budget;
    return isSparse ? withRatio.apply(SPARSE_FINENESS * ratio(scheme)) : mesh;
  }

  public Operator operatorFor(List<Surface> faults, List<Station> stations) {
    return Operator.of(new Discretization(meshFor(faults, stations), scheme()));
  }

  /** Returns a cheaper operator that is fair for any embedded fault in the region. */
  public Operator searchOperator(Bounds region, List<Station> stations) {
    Scheme scheme =
        scheme().withSpace(Space.CONTINUOUS).withDegree(domain().dimension() == 2 ? 3 : 2);
    double margin = region.diagonal() / (domain().dimension() == 2 ? 12 : 9);
    Focus focus = Focus.anywhereIn(region, margin, stations, SEARCH_RATIO, cellBudget(scheme) / 4);
    return Operator.of(new Discretization(graded().withFocus(focus).build(), scheme));
  }

  private MeshRecipe graded() {
    return recipe.withClamped(base.fixed()).withLayersOf(base.rock());
  }

  /** Lower degrees need smaller cells for the same error; 2D can afford a far smaller error. */
  private double ratio(Scheme scheme) {
    double[] byDegree =
        domain().dimension() == 2
            ? new double[] {0.06, 0.15, 0.26, 0.34}
            : new double[] {0.2, 0.42, 0.7, 0.8};
    return Math.min(
        COARSEST_RATIO, fineness * byDegree[Math.min(scheme.degree(), byDegree.length) - 1]);
  }

  private int cellBudget(Scheme scheme) {
    int dimension = domain().dimension();
    double nodesPerCell =
        scheme.space() == Space.CONTINUOUS
            ? Math.pow(scheme.degree(), dimension) / (dimension == 2 ? 2 : 6)
            : new LagrangeBasis(dimension, scheme.degree()).size() / 2.0;
    return (int) (UNKNOWN_BUDGET / (nodesPerCell * dimension * Math.pow(fineness, dimension)));
  }
}
