package org.faultshape.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.faultshape.core.internal.geometry.Vectors;
import org.junit.jupiter.api.Test;

class ObservationsTest {
  private static final Observations CLEAN =
      Observations.at(
              IntStream.range(0, 50).mapToObj(k -> Station.of("S" + k, k, 0)).toList(),
              Kinematics.PLANE_STRAIN)
          .withValues(IntStream.range(0, 100).mapToDouble(Math::sin).toArray());

  @Test
  void noiseHasTheStatedRatioOfNormsAndFollowsItsSeed() {
    Observations noisy = CLEAN.withNoise(0.02, 7);
    double distance = Vectors.distance(noisy.values(), CLEAN.values());
    assertThat(distance / Vectors.norm(CLEAN.values())).isCloseTo(0.02, within(1e-12));
    assertThat(noisy.measurements().get(3).sigma()).isCloseTo(distance / 10, within(1e-12));
    assertThat(noisy.values())
        .isEqualTo(CLEAN.withNoise(0.02, 7).values())
        .isNotEqualTo(CLEAN.withNoise(0.02, 8).values());
  }

  @Test
  void aLookVectorActsOnASectionSeenFromTheSouth() {
    Measurement los =
        Measurement.lineOfSight(Station.of("A", 0), new double[] {0.6, 0.1, 0.8}, 1, 1);
    assertThat(los.direction(Kinematics.THREE_DIMENSIONAL)).containsExactly(0.6, 0.1, 0.8);
    assertThat(los.direction(Kinematics.PLANE_STRAIN)).containsExactly(0.6, 0.8);
    assertThat(los.direction(Kinematics.ANTIPLANE)).containsExactly(-0.1);
  }

  @Test
  void refusesWhatCannotBeWeightedOrPredicted() {
    assertThatThrownBy(() -> CLEAN.withSigma(0)).hasMessageContaining("station \"S0\"");
    assertThatThrownBy(() -> CLEAN.withCovariance(new double[2][2]))
        .hasMessageContaining("2 rows for 100");
    assertThatThrownBy(() -> CLEAN.measurements().get(0).direction(Kinematics.ANTIPLANE))
        .hasMessageContaining("measures X");
  }
}
