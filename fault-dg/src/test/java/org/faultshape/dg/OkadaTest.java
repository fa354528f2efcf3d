package org.faultshape.dg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import org.faultshape.core.ElasticityTensor;
import org.faultshape.core.Fault;
import org.faultshape.core.Kinematics;
import org.faultshape.core.Observations;
import org.faultshape.core.Rectangle;
import org.faultshape.core.Slip;
import org.faultshape.core.Station;
import org.faultshape.core.internal.Internals;
import org.faultshape.core.internal.geometry.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OkadaTest {
  private static final Okada OKADA = Okada.of(ElasticityTensor.lame(3e10, 3e10));
  private static final Observations AROUND =
      Observations.at(
          List.of(
              Station.of("A", 3, 4),
              Station.of("B", -6, 1),
              Station.of("C", 2, -7, -3),
              Station.of("D", 0, 9, -6)),
          Kinematics.THREE_DIMENSIONAL);

  private static Fault dipping(double dip) {
    return Fault.rectangle(new Rectangle(0, 0, 6, 0, dip, 8, 6), Slip.strikeDip(1, 2, 0.5));
  }

  @ParameterizedTest
  @CsvSource({
    "thrust, 1, -2, 10, 30, 45, 16, 10, 0.3, 1, 0",
    "vertical, 0, 0, 8, 320, 90, 24, 8, -1, 0, 0",
    "sill, 2, 1, 7, 0, 0, 8, 6, 0, 0, 1",
    "outcrop, 0, 0, 5, 0, 90, 20, 10, 1, 0, 0"
  })
  void agreesWithDc3d(
      String name,
      double east,
      double north,
      double depth,
      double strike,
      double dip,
      double length,
      double width,
      double strikeSlip,
      double dipSlip,
      double opening) {
    Observations expected = Observations.read(Path.of("src/test/resources/dc3d", name + ".csv"));
    Fault fault =
        Fault.rectangle(
            new Rectangle(east, north, depth, strike, dip, length, width),
            Slip.strikeDip(strikeSlip, dipSlip, opening));
    Fault asTriangles = fault.withVertices(fault.vertices());
    assertThat(Fixtures.relativeError(OKADA.predict(expected, fault), expected.values()))
        .isLessThan(1e-6);
    assertThat(Fixtures.relativeError(OKADA.predict(expected, asTriangles), expected.values()))
        .isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 90})
  void isSmoothThroughFlatAndVertical(double special) {
    double[] at = OKADA.predict(AROUND, dipping(special));
    double[] slope =
        Vectors.slope(
            OKADA.predict(AROUND, dipping(special - 0.2)),
            OKADA.predict(AROUND, dipping(special + 0.2)),
            0.2);
    for (double offset : new double[] {-1, -0.06, -0.01, -1e-6, 1e-6, 0.01, 0.05, 1}) {
      double[] linear = Vectors.plus(at, offset, slope);
      assertThat(Fixtures.relativeError(OKADA.predict(AROUND, dipping(special + offset)), linear))
          .isLessThan(1e-6 + 3e-3 * offset * offset);
    }
  }

  @Test
  void jumpsByTheSlipAcrossTheFault() {
    Fault fault = dipping(50);
    double[] normal = Internals.of(fault).surface().facets().get(0).normal();
    DoubleFunction<double[]> at =
        side ->
            OKADA.predict(
                Observations.at(
                    List.of(Station.of("S", Vectors.plus(new double[] {0, 1, -6}, side, normal))),
                    Kinematics.THREE_DIMENSIONAL),
                fault);
    assertThat(Vectors.minus(at.apply(1e-6), at.apply(-1e-6)))
        .containsExactly(fault.slipVectors()[0], within(1e-5));
  }

  @Test
  void namesAStationOnTheTraceAndIsFiniteInLineWithIt() {
    Fault outcrop = Fault.rectangle(new Rectangle(0, 0, 3, 0, 90, 8, 6), Slip.strikeDip(1, 1, 1));
    DoubleBinaryOperator north =
        (x, y) ->
            OKADA
                .predict(
                    Observations.at(
                        List.of(Station.of("TRCE", x, y)), Kinematics.THREE_DIMENSIONAL),
                    outcrop)[1];
    assertThatThrownBy(() -> north.applyAsDouble(0, 1))
        .hasMessageContaining("\"TRCE\"")
        .hasMessageContaining("on the fault");
    assertThat(north.applyAsDouble(0, -9)).isCloseTo(north.applyAsDouble(1e-5, -9), within(1e-5));
    assertThat(north.applyAsDouble(0, 9)).isCloseTo(north.applyAsDouble(1e-5, 9), within(1e-5));
  }
}
