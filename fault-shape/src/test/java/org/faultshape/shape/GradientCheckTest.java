package org.faultshape.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class GradientCheckTest {
  @Test
  void passesTheRightSlopeAndFailsAWrongOne() {
    assertThat(GradientCheck.of(Math::exp, 1, 0.01).order()).isCloseTo(2, within(0.01));
    assertThat(GradientCheck.of(Math::exp, 1.02, 0.01).passed()).isFalse();
    assertThat(GradientCheck.of(Math::exp, 1.02, 0.01).relativeError())
        .isCloseTo(0.02 / 1.02, within(1e-5));
  }

  @Test
  void passesALinearFunctionWhoseRemainderIsOnlyRounding() {
    assertThat(
            GradientCheck.of(
                    x -> 3 * x[0] - x[1],
                    new double[] {1, 2},
                    new double[] {3, -1},
                    new double[] {0.1, 0.7})
                .passed())
        .isTrue();
  }

  @Test
  void failsAWrongSlopeThatCancelsTheCurvatureOrHidesInRounding() {
    assertThat(GradientCheck.of(t -> t + t * t, 1.2, 1).passed()).isFalse();
    assertThat(GradientCheck.of(t -> 1e6 + t, -1, 1e-8).passed()).isFalse();
    double[] zero = {0};
    assertThatThrownBy(() -> GradientCheck.of(x -> x[0], zero, zero, zero))
        .hasMessageContaining("the step is zero");
  }
}
