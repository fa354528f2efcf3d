package org.faultshape.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ProjectionTest {
  @Test
  void aDegreeAlongTheEquatorIsExact() {
    assertThat(Projection.about(0, 0).toMetres(1, 0))
        .containsExactly(new double[] {6378137 * Math.PI / 180, 0}, within(1e-6));
  }

  @Test
  void crossesTheDateLineInEitherConvention() {
    double[] east = Projection.about(179.5, -20).toMetres(-179.5, -20);
    assertThat(east[0]).isBetween(104e3, 105e3);
    assertThat(Projection.about(-180.5, -20).toMetres(180.5, -20))
        .containsExactly(east, within(1e-6));
  }

  @Test
  void refusesASwappedOrigin() {
    assertThatThrownBy(() -> Projection.about(35, 139))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("latitude 139");
  }

  @Property(seed = "1", tries = 200)
  void goesThereAndBack(
      @ForAll @DoubleRange(min = -180, max = 360) double lon,
      @ForAll @DoubleRange(min = -89, max = 89) double lat,
      @ForAll @DoubleRange(min = -2e6, max = 2e6) double east,
      @ForAll @DoubleRange(min = -2e6, max = 2e6) double north) {
    Projection map = Projection.about(lon, lat);
    double[] degrees = map.toLonLat(east, north);
    assertThat(map.toMetres(degrees[0], degrees[1]))
        .containsExactly(new double[] {east, north}, within(1e-5));
  }
}
