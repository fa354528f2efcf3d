package org.faultshape.shape.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.faultshape.core.Station;
import org.faultshape.core.internal.Checks;
import org.faultshape.core.internal.fault.Dislocation;
import org.faultshape.core.internal.fault.Surface;
import org.faultshape.core.internal.geometry.Bounds;
import org.faultshape.core.internal.mesh.Domain;
import org.faultshape.core.internal.mesh.Triangulation;
import org.faultshape.dg.internal.form.AveragedLayers;
import org.faultshape.dg.internal.form.NearField;
import org.faultshape.dg.internal.misfit.DataSet;
import org.faultshape.dg.internal.solve.GreensFunctions;
import org.faultshape.dg.internal.solve.Operator;
import org.faultshape.dg.internal.solve.Response;
import org.faultshape.dg.internal.solve.SolvedResponse;
import org.faultshape.dg.internal.sparse.SparseVector;
import org.faultshape.shape.internal.derivative.BoundaryForm;
import org.faultshape.shape.internal.derivative.Perturbation;

/** Differentiates by the boundary form, on one factorised mesh that the faults move through. */
public record FixedMeshPredictor(Response response, Domain domain, DataSet data)
    implements Predictor {
  public static FixedMeshPredictor of(Operator operator, Domain domain, DataSet data) {
    return new FixedMeshPredictor(SolvedResponse.of(operator, data.measurements()), domain, data);
  }

  @Override
  public double[][] rates(List<Surface> faults, List<Perturbation> changes) {
    return response.measure(loads(changes));
  }

  @Override
  public double[] weightedRates(
      List<Surface> faults, List<Perturbation> changes, double[] weights) {
    return response.pullBack(weights, loads(changes));
  }

  @Override
  public double clearance(double[] point) {
    return domain.clearance(point);
  }

  @Override
  public Bounds extent(int dimension) {
    return domain.bounds();
  }

  @Override
  public int factorizations() {
    return 1;
  }

  @Override
  public Optional<Operator> operatorFor(List<Surface> faults) {
    return Optional.of(response.operator());
  }

  @Override
  public List<String> warningsFor(List<Dislocation> faults) {
    List<String> warnings = new ArrayList<>();
    List<String> close = unresolvedStations(faults);
    if (!close.isEmpty()) {
      warnings.add(
          Checks.text(
              "predictions are inaccurate within a cell of the fault, at the stations named {}; refine the mesh, fit it to the fault, or leave them out",
              Checks.listed(close)));
    }
    AveragedLayers.warningFor(response.space(), faults).ifPresent(warnings::add);
    return List.copyOf(warnings);
  }

  @Override
  public Predictor preparedFor(Bounds region, double trials, int changes) {
    return response instanceof SolvedResponse solved
        ? new FixedMeshPredictor(
            GreensFunctions.ifWorthwhile(solved, region, trials, changes), domain, data)
        : this;
  }

  public Predictor withGreensFunctions(Bounds region) {
    return response instanceof SolvedResponse solved
        ? new FixedMeshPredictor(new GreensFunctions(solved, region), domain, data)
        : this;
  }

  private List<String> unresolvedStations(List<Dislocation> faults) {
    Triangulation mesh = response.space().mesh();
    NearField nearField = new NearField(response.space(), faults);
    return data.stations().stream()
        .filter(station -> !nearField.isAccurateAt(mesh.position(mesh.locate(station))))
        .map(Station::name)
        .toList();
  }

  private List<SparseVector> loads(List<Perturbation> changes) {
    return changes.stream().map(new BoundaryForm(response.space())::load).toList();
  }
}
