package org.faultshape.shape.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faultshape.core.internal.fault.Dislocation;
import org.faultshape.core.internal.fault.Surface;
import org.faultshape.core.internal.geometry.Bounds;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.core.internal.mesh.Focus;
import org.faultshape.core.internal.mesh.GivenMesh;
import org.faultshape.core.internal.mesh.MeshMotion;
import org.faultshape.core.internal.mesh.Triangulation;
import org.faultshape.dg.Space;
import org.faultshape.dg.internal.misfit.DataSet;
import org.faultshape.dg.internal.solve.AdaptivePlan;
import org.faultshape.dg.internal.solve.Operator;
import org.faultshape.shape.internal.derivative.Perturbation;
import org.jspecify.annotations.Nullable;

/**
 * The paper's method: the mesh follows the faults, and is factorised for each trial. It is moved
 * from the last mesh that was made, and made anew only when moving would spoil its cells.
 */
public final class MovingMeshPredictor implements Predictor {
  private static final double LEAST_QUALITY_KEPT = 0.5;

  /** Faults keep this share of their size from the boundary, so that cells fit in between. */
  private static final double MARGIN = 0.02;

  private final AdaptivePlan plan;
  private final DataSet data;
  private final double margin;
  private Fitting made;
  private Fitting latest;
  private int factorizations = 1;

  private record Fitting(List<Surface> faults, Operator operator, FixedMeshPredictor predictor) {}

  MovingMeshPredictor(AdaptivePlan plan, DataSet data, List<Surface> faults) {
    this.plan = plan;
    this.data = data;
    margin =
        Math.max(0, Math.min(MARGIN * Focus.boundsOf(faults).diagonal(), leastClearance(faults)));
    made = fitting(faults, plan.operatorFor(faults, data.stations()));
    latest = made;
  }

  @Override
  public double[][] rates(List<Surface> faults, List<Perturbation> changes) {
    return follow(faults).predictor().rates(faults, changes);
  }

  @Override
  public double[] weightedRates(
      List<Surface> faults, List<Perturbation> changes, double[] weights) {
    return follow(faults).predictor().weightedRates(faults, changes, weights);
  }

  @Override
  public double clearance(double[] point) {
    return plan.domain().clearance(point) - margin;
  }

  @Override
  public Bounds extent(int dimension) {
    return plan.domain().bounds();
  }

  @Override
  public synchronized int factorizations() {
    return factorizations;
  }

  @Override
  public List<String> warningsFor(List<Dislocation> faults) {
    return follow(faults.stream().map(Dislocation::surface).toList())
        .predictor()
        .warningsFor(faults);
  }

  /** Many trials on the latest mesh are affordable only if they are embedded in it. */
  public synchronized Predictor frozen() {
    return latest.predictor();
  }

  @Override
  public Optional<Operator> operatorFor(List<Surface> faults) {
    return Optional.of(follow(faults).operator());
  }

  private synchronized Fitting follow(List<Surface> faults) {
    boolean isKnown =
        IntStream.range(0, faults.size())
            .allMatch(
                k ->
                    Arrays.deepEquals(faults.get(k).vertices(), latest.faults().get(k).vertices()));
    if (!isKnown) {
      faults.forEach(plan.domain()::requireInside);
      Triangulation moved = movedMesh(faults);
      latest =
          fitting(
              faults,
              moved != null
                  ? made.operator().movedTo(moved)
                  : plan.operatorFor(faults, data.stations()));
      made = moved != null ? made : latest;
      factorizations++;
    }
    return latest;
  }

  /** Returns null if the mesh cannot follow: its boundary, interfaces and regions must stay. */
  private @Nullable Triangulation movedMesh(List<Surface> faults) {
    if (!canMove(faults) || !canMove(made.faults())) {
      return null;
    }
    List<double[][]> shifts = new ArrayList<>();
    for (int k = 0; k < faults.size(); k++) {
      double[][] from = made.faults().get(k).vertices();
      double[][] to = faults.get(k).vertices();
      shifts.add(
          IntStream.range(0, to.length)
              .mapToObj(v -> Vectors.minus(to[v], from[v]))
              .toArray(double[][]::new));
    }
    Triangulation mesh = made.operator().space().mesh();
    Triangulation moved =
        mesh.shiftedBy(
            MeshMotion.spread(mesh, plan.base().rock().interfaces(), made.faults(), shifts));
    return MeshMotion.qualityKept(mesh, moved) >= LEAST_QUALITY_KEPT ? moved : null;
  }

  boolean hasDistributedForm(List<Surface> faults) {
    return plan.scheme().space() == Space.DISCONTINUOUS && canMove(faults);
  }

  private boolean canMove(List<Surface> faults) {
    return !(plan.domain() instanceof GivenMesh)
        && leastClearance(faults) > 1e-3 * Focus.boundsOf(faults).diagonal()
        && faults.stream()
            .allMatch(fault -> MeshMotion.isClearOf(plan.base().rock().interfaces(), fault));
  }

  private double leastClearance(List<Surface> faults) {
    return faults.stream()
        .flatMap(fault -> Arrays.stream(fault.vertices()))
        .mapToDouble(plan.domain()::clearance)
        .min()
        .orElseThrow();
  }

  private Fitting fitting(List<Surface> faults, Operator operator) {
    return new Fitting(faults, operator, FixedMeshPredictor.of(operator, plan.domain(), data));
  }
}
