package org.faultshape.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Layers, grids of rock, and topography. */
class EarthTableTest extends ReaderFixture {
  private final TableReader inKm = reader.withUnits(LengthUnit.KM, LengthUnit.M);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A model\n2\ndepth of layer top (km) Vp (km/s) Vs (km/s) Rho (g/cm^3) Qs\n0 4 2 2.5 100\n3 6 3 3 200",
        "H(m) vs vp density\n3000 2000 4000 2500\n0 3000 6000 3000",
        "top,lambda(GPa),mu_GPa\n0,20,10\n3,54,27",
        "thickness young poisson\n3 2.5e10 0.25\n- 6.75e10 0.25"
      })
  void readsLayers(String content) {
    Material rock = inKm.layers(table(content));
    assertClose(rock.interfaces(), -3);
    assertClose(new double[] {mu(rock, 0, -1) / 1e9, mu(rock, 0, -99) / 1e9}, 10, 27);
  }

  @Test
  void takesUnitsFromColumnsAndNeverGuessesThem() {
    Path file = table("3 2 4 2.5", "0 3 6 3");
    assertRefused(
        () -> inKm.withColumns("thickness", "vs", "vp", "density").layers(file),
        "line 1",
        "vp = 4",
        "vp(km/s)");
    Material rock =
        reader.withColumns("thickness", "vs(km/s)", "vp(km/s)", "density(g/cm3)").layers(file);
    assertThat(mu(rock, 0, -1)).isEqualTo(1e10);
    assertThat(warnings()).contains("thickness(km)");
  }

  @ParameterizedTest
  @CsvSource({
    "top lambda mu/0 3e10 3e10/0 3e10 3e10, top down",
    "depth lambda mu/5 3e10 3e10, thickness",
    "top lambda mu/0 3e10 NaN, mu is missing",
    "top lambda mu/0 30 30, mu(GPa)",
    "top vp vs/0 6000 3000, density",
    "top vp vs rho/0 3000 6000 2700, check their order"
  })
  void refusesImpossibleLayers(String lines, String reason) {
    assertRefused(() -> inKm.layers(table(lines.replace('/', '\n'))), "line", reason);
  }

  @Test
  void readsAGridByDepthOrHeight() {
    String rows = "0 0 1 1\n2 0 1 3\n0 4 1 5\n2 4 1 7";
    assertThat(mu(reader.grid(table("x depth lambda(Pa) mu(Pa)", rows)), 1, -1))
        .isCloseTo(3, within(1e-12));
    assertThat(mu(reader.grid(table("x y lambda(Pa) mu(Pa)", rows)), 1, 1))
        .isCloseTo(3, within(1e-12));
    assertRefused(
        () -> reader.grid(table("x y lambda(Pa) mu(Pa)", rows, "3 4 1 1")), "do not fill a grid");
  }

  @Test
  void readsGridsAcrossTheDateLine() {
    TableReader mapped = inKm.withOrigin(Projection.about(180, 0));
    Material rock =
        mapped.grid(table("lon lat depth lambda(Pa) mu(Pa)", "179 0 0 1 2", "-179 0 0 1 4"));
    assertThat(mu(rock, 0, 0, -1)).isCloseTo(3, within(1e-9));
    ToDoubleFunction<double[]> ground =
        mapped.topography(
            table("lon lat elevation(m)", "179 -1 0", "179 1 0", "-179 -1 800", "-179 1 800"));
    assertClose(new double[] {height(ground, 0, 0), height(ground, 900, 0)}, 0.4, 0.8);
  }

  @Test
  void readsAProfile() {
    ToDoubleFunction<double[]> ground =
        reader.topography(table("x y", "10 4", "5 -9999", "0 2", "10 4"));
    assertClose(new double[] {height(ground, -5), height(ground, 5), height(ground, 50)}, 2, 3, 4);
    assertThat(warnings()).contains("line 3");
    assertRefused(() -> height(ground, 1, 2), "topography");
  }

  @Test
  void refusesMountainsOfKilometres() {
    Path file = table("x z", "0 1500");
    assertRefused(() -> inKm.topography(file), "1500", "z(m)");
    assertThat(height(inKm.withValueUnit(LengthUnit.M).topography(file), 0)).isEqualTo(1.5);
  }

  @Test
  void followsASlopeThroughScatteredPoints() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder rows = new StringBuilder("x y z\n0.5 0.5 1.5\n");
    for (int k = 0; k < 300; k++) {
      double x = random.nextDouble();
      double y = random.nextDouble();
      rows.append(x + " " + y + " " + (x + 2 * y) + "\n");
    }
    ToDoubleFunction<double[]> ground = reader.topography(table(rows.toString()));
    assertThat(height(ground, 0.5, 0.5)).isEqualTo(1.5);
    for (double x = 0.1; x < 0.9; x += 0.01) {
      assertThat(height(ground, x, 0.3)).isCloseTo(x + 0.6, within(1e-4));
    }
    assertThat(height(ground, 1e6, 0.3))
        .isEqualTo(height(ground, 2, 0.3))
        .isCloseTo(1.6, within(0.02));
  }

  private static double mu(Material rock, double... point) {
    return rock.at(point).shearModulus();
  }

  private static double height(ToDoubleFunction<double[]> ground, double... point) {
    return ground.applyAsDouble(point);
  }
}
