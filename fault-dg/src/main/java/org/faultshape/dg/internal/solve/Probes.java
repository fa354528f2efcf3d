package org.faultshape.dg.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.faultshape.core.Measurement;
import org.faultshape.core.Station;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.core.internal.mesh.Location;
import org.faultshape.dg.internal.space.Discretization;
import org.faultshape.dg.internal.sparse.SparseVector;

/**
 * Measurements as linear functionals on a space. Each is also the load of its own adjoint field.
 */
public final class Probes {
  private final Discretization space;
  private final List<PointForce> unitForces = new ArrayList<>();
  private final List<SparseVector> functionals = new ArrayList<>();

  /** The unknowns that any measurement depends on, in increasing order. */
  private final int[] rows;

  public Probes(Discretization space, List<Measurement> measurements) {
    this.space = space;
    Map<Station, Location> locations = new HashMap<>();
    BitSet used = new BitSet();
    for (Measurement measurement : measurements) {
      Location location = locations.computeIfAbsent(measurement.station(), space.mesh()::locate);
      double[] direction = measurement.direction(space.scheme().kinematics());
      unitForces.add(new PointForce(location, direction));
      SparseVector functional = functional(location, direction);
      functionals.add(functional);
      IntStream.range(0, functional.size()).forEach(k -> used.set(functional.index(k)));
    }
    rows = used.stream().toArray();
  }

  List<SparseVector> functionals() {
    return functionals;
  }

  int[] rows() {
    return rows;
  }

  /** Returns the load of the adjoint field of Σ weights[k] × measurement k. */
  public double[] adjointLoad(double[] weights) {
    double[] load = new double[space.unknowns()];
    for (int m = 0; m < weights.length; m++) {
      SparseVector functional = functionals.get(m);
      for (int k = 0; k < functional.size(); k++) {
        load[functional.index(k)] += weights[m] * functional.value(k);
      }
    }
    return load;
  }

  /** Returns the same load as forces at the stations. */
  List<PointForce> forces(double[] weights) {
    return IntStream.range(0, weights.length)
        .mapToObj(
            m ->
                new PointForce(
                    unitForces.get(m).at(), Vectors.times(weights[m], unitForces.get(m).force())))
        .toList();
  }

  private SparseVector functional(Location at, double[] direction) {
    double[] basis = space.basis().values(at.barycentric());
    IntToDoubleFunction weight =
        local -> basis[local / direction.length] * direction[local % direction.length];
    int[] locals =
        IntStream.range(0, space.unknownsPerCell())
            .filter(local -> Math.abs(weight.applyAsDouble(local)) > 1e-15)
            .filter(local -> !space.isClampedNode(space.node(at.cell(), local / direction.length)))
            .toArray();
    return new SparseVector(
        Arrays.stream(locals).map(local -> space.unknown(at.cell(), local)).toArray(),
        Arrays.stream(locals).mapToDouble(weight).toArray());
  }
}
