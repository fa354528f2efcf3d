package org.faultshape.optim.internal.descent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.faultshape.core.internal.geometry.Vectors;

class BoundedQuadraticTest {
  @Property(seed = "1", tries = 100)
  void meetsTheOptimalityConditions(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(30);
    double[][] hessian =
        Dense.gram(
            Stream.generate(() -> random.doubles(size + 2, -0.5, 1).toArray())
                .limit(size)
                .toArray(double[][]::new));
    double[] gradient = random.doubles(size, -3, 3).toArray();
    double[] lower = random.doubles(size).map(r -> r < 0.5 ? 0 : -r).toArray();
    double[] upper =
        random.doubles(size).map(r -> r < 0.5 ? Double.POSITIVE_INFINITY : r).toArray();
    double[] x = BoundedQuadratic.minimize(hessian, gradient, lower, upper);
    double[] slope = Vectors.plus(gradient, 1, Dense.times(hessian, x));
    for (int k = 0; k < size; k++) {
      assertThat(Math.max(lower[k], Math.min(upper[k], x[k] - slope[k])))
          .isCloseTo(x[k], within(1e-8));
    }
  }
}
