package org.faultshape.shape.internal.model;

import static org.faultshape.core.internal.Checks.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.faultshape.core.Fault;
import org.faultshape.core.internal.Checks;
import org.faultshape.core.internal.Internals;
import org.faultshape.core.internal.fault.Surface;
import org.faultshape.core.internal.geometry.Bounds;
import org.faultshape.shape.FaultFamily;
import org.faultshape.shape.Parameter;
import org.faultshape.shape.internal.derivative.Perturbation;

/** Several families, with their parameters in one vector. */
public final class FaultSystem {
  private final List<FaultFamily> families;
  private final List<Parameter> parameters = new ArrayList<>();

  /** Where each family's parameters start, and where the last one's end. */
  private final int[] offsets;

  public FaultSystem(List<? extends FaultFamily> families) {
    require(!families.isEmpty(), "there is no fault; give at least one");
    this.families = List.copyOf(families);
    offsets = new int[families.size() + 1];
    for (int k = 0; k < families.size(); k++) {
      String prefix = families.size() == 1 ? "" : k + ".";
      for (Parameter p : families.get(k).parameters()) {
        Parameter named =
            Parameter.of(prefix + p.name(), p.start(), p.scale()).within(p.lower(), p.upper());
        parameters.add(p.isLinear() ? named.linear() : named);
      }
      offsets[k + 1] = parameters.size();
    }
    Set<String> names = new HashSet<>();
    parameters.forEach(
        p -> require(names.add(p.name()), "two parameters are named \"{}\"; rename one", p.name()));
  }

  public List<Parameter> parameters() {
    return Collections.unmodifiableList(parameters);
  }

  public int indexOf(String name) {
    List<String> names = parameters.stream().map(Parameter::name).toList();
    require(names.contains(name), "there is no parameter \"{}\"; choose from {}", name, names);
    return names.indexOf(name);
  }

  public int[] indicesWhere(Predicate<Parameter> test) {
    return IntStream.range(0, parameters.size())
        .filter(k -> test.test(parameters.get(k)))
        .toArray();
  }

  public double[] start() {
    return parameters.stream().mapToDouble(Parameter::start).toArray();
  }

  public double[] scales() {
    return parameters.stream().mapToDouble(Parameter::scale).toArray();
  }

  public double[] clamped(double[] values) {
    double[] clamped = new double[values.length];
    Arrays.setAll(
        clamped,
        k -> Math.max(parameters.get(k).lower(), Math.min(parameters.get(k).upper(), values[k])));
    return clamped;
  }

  public List<Fault> faults(double[] values) {
    Checks.point("the parameter vector", values, parameters.size());
    return IntStream.range(0, families.size())
        .mapToObj(k -> families.get(k).fault(partOf(values, k)))
        .toList();
  }

  public List<Surface> surfaces(double[] values) {
    return faults(values).stream().map(fault -> Internals.of(fault).surface()).toList();
  }

  /** Returns the derivative with respect to one parameter, at the faults with these values. */
  Perturbation derivative(List<Fault> faults, double[] values, int parameter) {
    int family = 0;
    while (parameter >= offsets[family + 1]) {
      family++;
    }
    return Internals.of(
        families
            .get(family)
            .derivative(faults.get(family), partOf(values, family), parameter - offsets[family]));
  }

  public double[] penalty(double[] values) {
    return joined(values, FaultFamily::penalty);
  }

  public double[] roughness(double[] values) {
    return joined(values, FaultFamily::roughness);
  }

  public double[] canonical(double[] values) {
    return joined(values, FaultFamily::canonical);
  }

  public double[] draw(RandomGenerator random, Bounds region) {
    double[] lower = IntStream.range(0, region.dimension()).mapToDouble(region::lower).toArray();
    double[] upper = IntStream.range(0, region.dimension()).mapToDouble(region::upper).toArray();
    return clamped(joined(start(), (family, unused) -> family.draw(random, lower, upper)));
  }

  private double[] joined(double[] values, BiFunction<FaultFamily, double[], double[]> function) {
    return IntStream.range(0, families.size())
        .mapToObj(k -> function.apply(families.get(k), partOf(values, k)))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private double[] partOf(double[] values, int family) {
    return Arrays.copyOfRange(values, offsets[family], offsets[family + 1]);
  }
}
