package org.faultshape.core.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimplexRuleTest {
  /** The mean of λ₀ᵃ λ₁ᵇ over a simplex is a! b! d! / (a + b + d)!. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void integratesEveryMonomialOfItsDegree(int dimension) {
    for (int degree = 0; degree <= 12; degree++) {
      SimplexRule rule = SimplexRule.of(dimension, degree);
      for (int a = 0; a <= degree; a++) {
        double mean = 0;
        for (int q = 0; q < rule.size(); q++) {
          mean +=
              rule.weight(q)
                  * Math.pow(rule.point(q)[0], a)
                  * Math.pow(rule.point(q)[dimension], degree - a);
        }
        double exact =
            factorial(a)
                * factorial(degree - a)
                * factorial(dimension)
                / factorial(degree + dimension);
        assertThat(mean).isCloseTo(exact, withinPercentage(1e-10));
      }
    }
  }

  private static double factorial(int n) {
    return CombinatoricsUtils.factorialDouble(n);
  }
}
