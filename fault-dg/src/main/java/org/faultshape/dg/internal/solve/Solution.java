package org.faultshape.dg.internal.solve;

import java.util.List;
import org.faultshape.core.Fault;
import org.faultshape.core.internal.Internals;
import org.faultshape.core.internal.Lazy;
import org.faultshape.core.internal.mesh.Triangulation;
import org.faultshape.dg.internal.form.LoadVector;
import org.faultshape.dg.internal.form.NearField;
import org.faultshape.dg.internal.space.Field;

/**
 * A field with what caused it.
 *
 * @param faults the faults that the field jumps across
 * @param pointForces the sources of an adjoint field
 */
public record Solution(
    Operator operator,
    Field field,
    List<Fault> faults,
    List<PointForce> pointForces,
    boolean hasBodyForce,
    Lazy<NearField> nearField) {
  public static Solution of(
      Operator operator, double[] load, List<Fault> faults, boolean hasBodyForce) {
    return of(operator, load, faults, List.of(), hasBodyForce);
  }

  /** Solves for the slip on the faults alone. */
  public static Solution of(Operator operator, List<Fault> faults) {
    return of(operator, LoadVector.of(operator.space(), faults).entries(), faults, false);
  }

  private static Solution of(
      Operator operator,
      double[] load,
      List<Fault> faults,
      List<PointForce> pointForces,
      boolean hasBodyForce) {
    return new Solution(
        operator,
        operator.solve(load),
        faults,
        pointForces,
        hasBodyForce,
        new Lazy<>(() -> new NearField(operator.space(), Internals.ofAll(faults))));
  }

  /** Solves for the adjoint field of Σ weights[k] × measurement k. */
  public static Solution adjoint(Operator operator, Probes probes, double[] weights) {
    return of(operator, probes.adjointLoad(weights), List.of(), probes.forces(weights), false);
  }

  public Triangulation mesh() {
    return field.space().mesh();
  }
}
