package org.faultshape.dg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.faultshape.core.Component;
import org.faultshape.core.Measurement;
import org.faultshape.core.Mesh;
import org.faultshape.core.Nuisance;
import org.faultshape.core.Observations;
import org.faultshape.core.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MisfitTest {
  private static Observations table(double... values) {
    return Observations.of(
        IntStream.range(0, values.length)
            .mapToObj(k -> Measurement.of(Station.of("S" + k, k, k * k), Component.X, values[k], 2))
            .toList());
  }

  @Test
  void weightsBySigmasCovarianceAndTable() {
    assertThat(Misfit.of(table(2, 4)).value(new double[2])).isCloseTo(2.5, within(1e-12));
    assertThat(Misfit.of(table(2, 4).withWeight(3)).plus(Misfit.of(table(2))).value(new double[3]))
        .isCloseTo(8, within(1e-12));
    assertThat(
            Misfit.of(table(1, 2).withCovariance(new double[][] {{2, 1}, {1, 2}}))
                .value(new double[2]))
        .isCloseTo(1, within(1e-12));
    assertThatThrownBy(() -> Misfit.of(table(1, 2).withCovariance(new double[][] {{1, 2}, {2, 1}})))
        .hasMessageContaining("not positive definite");
  }

  @Test
  void anOffsetOrARampCostsNothing() {
    Observations ramp = table(IntStream.range(0, 5).mapToDouble(k -> 3 + 2 * k - k * k).toArray());
    assertThat(Misfit.of(ramp.withNuisance(Nuisance.RAMP)).value(new double[5])).isLessThan(1e-20);
    assertThat(Misfit.of(table(5, 9).withNuisance(Nuisance.OFFSET)).value(new double[2]))
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void theBoundaryMisfitIsTheIntegral() {
    Mesh mesh = Fixtures.SQUARE.size(0.5).build();
    Displacement zero = Fixtures.solver(mesh, Fixtures.UNIFORM, Space.CONTINUOUS, 1).solve();
    assertThat(Misfit.boundary(mesh, x -> new double[] {x[0] * x[0], 1}, "top").value(zero))
        .isCloseTo((0.4 + 2) / 2, within(1e-12));
  }

  /** J is quadratic in a force's size, so a central difference gives its slope ∫ f·w exactly. */
  @ParameterizedTest
  @EnumSource(Space.class)
  void theAdjointGivesTheMisfitsRateUnderAnyForce(Space space) {
    Mesh mesh = Fixtures.SQUARE.size(0.25).build();
    ForwardSolver solver = Fixtures.solver(mesh, Fixtures.GRADED, space, 2);
    double[][] covariance = new double[18][18];
    IntStream.range(0, 18 * 18)
        .forEach(k -> covariance[k / 18][k % 18] = Math.pow(0.6, Math.abs(k / 18 - k % 18)));
    Misfit misfit =
        Misfit.of(Fixtures.ON_TOP.withCovariance(covariance).withNuisance(Nuisance.OFFSET));
    DoubleUnaryOperator cost =
        t ->
            misfit.value(
                solver.solve(
                    Loads.of(Fixtures.OBLIQUE).withBodyForce(x -> new double[] {t, t * x[0]})));
    Displacement w = new AdjointSolver(solver).solve(misfit, solver.solve(Fixtures.OBLIQUE));
    assertThat(mesh.integrate(3, x -> w.at(x)[0] + x[0] * w.at(x)[1]))
        .isCloseTo((cost.applyAsDouble(1) - cost.applyAsDouble(-1)) / 2, withinPercentage(1e-7));
  }
}
