package org.faultshape.core.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.faultshape.core.ElasticityTensor;
import org.faultshape.core.internal.Checks;
import org.faultshape.core.internal.geometry.Vectors;

/** Turns a row's wave speeds or moduli into rock, in SI units. */
final class RockColumns {
  /**
   * The least value that is believable in SI units, and the unit that a smaller one is likely in.
   */
  private record Expected(Unit.Kind kind, double least, String si, String likely) {}

  private static final Expected SPEED = new Expected(Unit.Kind.SPEED, 20, "m/s", "km/s");
  private static final Expected DENSITY = new Expected(Unit.Kind.DENSITY, 100, "kg/m3", "g/cm3");
  private static final Expected MODULUS = new Expected(Unit.Kind.PRESSURE, 1e6, "Pa", "GPa");

  private final Table table;

  private RockColumns(Table table) {
    this.table = table;
  }

  /** Returns the rock of every row. */
  static List<ElasticityTensor> read(Table table) {
    IntFunction<ElasticityTensor> rock = new RockColumns(table).rockByRow();
    return IntStream.range(0, table.size())
        .mapToObj(row -> table.file().blame(table.line(row), () -> rock.apply(row)))
        .toList();
  }

  /** Refuses gaps, for rock must be known everywhere. */
  static double[] complete(Table table, Role role, double[] values) {
    for (int row = 0; row < values.length; row++) {
      if (Double.isNaN(values[row])) {
        throw table.file().errorAt(table.line(row), "{} is missing; give it in every row", role);
      }
    }
    return values;
  }

  private IntFunction<ElasticityTensor> rockByRow() {
    if (table.has(Role.VP) && table.has(Role.VS) && table.has(Role.DENSITY)) {
      double[] vp = inSi(Role.VP, SPEED);
      double[] vs = inSi(Role.VS, SPEED);
      double[] density = inSi(Role.DENSITY, DENSITY);
      return row -> ElasticityTensor.velocities(vp[row], vs[row], density[row]);
    }
    if (table.has(Role.LAMBDA) && table.has(Role.MU)) {
      double[] mu = inSi(Role.MU, MODULUS);
      double[] lambda = inSi(Role.LAMBDA, MODULUS);
      return row -> ElasticityTensor.lame(lambda[row], mu[row]);
    }
    if (table.has(Role.YOUNG) && table.has(Role.POISSON)) {
      double[] young = inSi(Role.YOUNG, MODULUS);
      double[] poisson = complete(table, Role.POISSON, table.numbers(Role.POISSON, "poisson"));
      return row -> ElasticityTensor.youngPoisson(young[row], poisson[row]);
    }
    throw table.lacks("rock: vp, vs and density; lambda and mu; or young and poisson");
  }

  /**
   * Small moduli may be meant, as displacement depends on their ratios alone; small speeds are not.
   */
  private void doubt(Role role, double value, int line, Expected expected) {
    String doubt =
        Checks.text(
            "{} = {} is unlikely in {}; state its unit in the header or in `columns`, as {}({}), or as {}({}) if it is meant",
            role,
            value,
            expected.si(),
            role,
            expected.likely(),
            role,
            expected.si());
    if (!expected.equals(MODULUS)) {
      throw table.file().errorAt(line, "{}", doubt);
    }
    table.file().warn("line {}: {}", line, doubt);
  }

  private double[] inSi(Role role, Expected expected) {
    Optional<Unit> stated = table.statedUnit(role, expected.kind());
    String unit = stated.map(Unit::symbol).orElse(expected.si() + " (SI, as none is stated)");
    double[] values = complete(table, role, table.numbers(role, role + " in " + unit));
    IntStream.range(0, stated.isEmpty() ? values.length : 0)
        .filter(row -> values[row] > 0 && values[row] < expected.least())
        .findFirst()
        .ifPresent(row -> doubt(role, values[row], table.line(row), expected));
    return Vectors.times(stated.map(Unit::size).orElse(1.0), values);
  }
}
