package org.faultshape.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObservationTableTest extends ReaderFixture {
  private static final Projection ORIGIN = Projection.about(20, 40);

  private final TableReader mapped = reader.withOrigin(ORIGIN);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#Lat Lon Site N(cm) E(cm) U(cm) N(sig) E(sig) U(sig)\n40.5 20.25 AB 2 1 3 0.2 0.1 0.3",
        "sta long. lat. de(mm) dn(mm) du(mm) sde sdn sdu\nAB 20.25 40.5 10 20 30 1 2 3",
        "id,site,lon,lat,height,ve_cm,±,vn_cm,±,vu_mm,±\n1,AB,20.25,40.5,812,1,0.1,2,0.2,30,3",
        "name east(deg) north(deg) ux uy uz sigma_x sigma_y sigma_z\nAB 20.25 40.5 .01 .02 .03 .001 .002 .003",
        """
    * Long. Lat. E & N Rate  E & N Adj.  E & N +-  RHO  H Rate  H adj.  +- SITE
    * (deg) (deg)  (mm/yr)    (mm/yr)    (mm/yr)          (mm/yr)
      20.25 40.5   10 20      77 88      1 2      0.01   30      99      3 AB
    """
      })
  void readsGeodeticStyles(String content) {
    Observations read = mapped.observations(table(content));
    assertThat(read.stations()).containsExactly(Station.of("AB", ORIGIN.toMetres(20.25, 40.5)));
    assertThat(read.measurements())
        .extracting(Measurement::component)
        .containsExactly(Component.X, Component.Y, Component.Z);
    assertClose(read.values(), 0.01, 0.02, 0.03);
    assertClose(sigmas(read), 0.001, 0.002, 0.003);
    assertThat(warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"uLOS sigLOS losE losN losU", "data err Elos Nlos Ulos", "los_m sigma_m e n u"})
  void readsLinesOfSight(String headings) {
    Measurement read =
        mapped
            .observations(table("# lon lat " + headings, "20 40 0.5 0.01 0.6 0 0.8"))
            .measurements()
            .get(0);
    assertThat(read.station()).isEqualTo(Station.of("1", 0, 0));
    assertClose(read.direction(Kinematics.THREE_DIMENSIONAL), 0.6, 0, 0.8);
    assertClose(new double[] {read.value(), read.sigma()}, 0.5, 0.01);
  }

  @Test
  void convertsToTheProblemsUnits() {
    Observations read =
        reader
            .withUnits(LengthUnit.KM, LengthUnit.MM)
            .withValueUnit(LengthUnit.CM)
            .withSigma(1, 2)
            .observations(table("x(m) y ux uy sigma", "500 1500 3 4 9"));
    assertClose(read.stations().get(0).position(), 0.5, 1.5);
    assertClose(read.values(), 30, 40);
    assertClose(sigmas(read), 10, 20);
    assertThat(notices).anyMatch(notice -> notice.contains("`sigma` replaces"));
  }

  @Test
  void keepsTheHeadersUnitsUnderOtherNames() {
    Path file = table("a(km) b(km) c(mm)", "1 2 3");
    Observations read = reader.withColumns("x", "y", "uz").observations(file);
    assertClose(read.stations().get(0).position(), 1000, 2000);
    assertClose(read.values(), 0.003);
    assertRefused(() -> reader.withColumns("x", "y", "uz(cm)").observations(file), "mm", "uz(cm)");
    assertRefused(() -> reader.withColumns("x", "y").observations(file), "2 names", "3 values");
  }

  @Test
  void givesStationsOnlyTheirOwnCoordinates() {
    assertThat(reader.stations(table("x", "1", "1")))
        .containsExactly(Station.of("1", 1), Station.of("2", 1));
    assertThat(reader.stations(table("z,y,x,ux", "3,2,1,broken")))
        .containsExactly(Station.of("1", 1, 2, 3));
  }

  @Test
  void warnsOfWhatItAssumesOrLeavesOut() {
    Observations read = reader.observations(table("# local km", "x y ux wobble", "1 2 3 4"));
    assertClose(sigmas(read), 1);
    assertThat(warnings()).contains("no sigmas", "wobble", "mentions km");
  }

  @Test
  void dropsMissingValuesWithTheirCovariance() {
    Path file = table("name,x,y,ux(cm),uy(cm)", "A,0,0,1,NaN", "B,,0,2,3", "C,1,0,-9999,4");
    String matrix =
        IntStream.range(0, 6)
            .mapToObj(
                i ->
                    IntStream.range(0, 6)
                        .mapToObj(j -> i == j ? "" + (i + 1) : "0.5")
                        .collect(Collectors.joining(" ")))
            .collect(Collectors.joining("\n"));
    Observations read =
        reader.withCovariance(write("matrix.txt", "# in cm2\n" + matrix)).observations(file);
    assertClose(read.values(), 0.01, 0.04);
    assertClose(read.covariance().orElseThrow()[1], 0.5e-4, 6e-4);
    assertThat(warnings()).contains("line 2", "line 3", "line 4");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1 rows",
    "1 0/0, line 2",
    "1 0/0 x, square",
    "1 0/0.5 1, symmetric",
    "1 nan/nan 1, missing",
    "-1 0/0 1, variance"
  })
  void refusesABadCovariance(String rows, String reason) {
    Path matrix = write("matrix.txt", rows.replace('/', '\n'));
    assertRefused(
        () -> reader.withCovariance(matrix).observations(table("x ux", "1 2", "3 4")),
        "matrix.txt",
        reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "20 40 1|no header|`columns`",
        "east north data/20 40 1|may be a longitude|`columns`",
        "lon lat ux/20 40 250|unlikely in m|`unit`",
        "lon lat ux sigma/20 40 2 1.5|typical sigma|`unit`",
        "# offsets in cm/lon lat ux/20 40 1|mentions cm|`unit`",
        "lon lat ux sigma(mm)/20 40 1 1|state no unit|`unit`",
        "lon lat ux(ft)/20 40 1|ft|`columns`",
        "lon lat ux/40 120 1|lat is 120|`columns`",
        "lon lat e n z/20 40 1 1 1|height or a displacement|`columns`",
        "lon lat e n h/20 40 1 1 1|height or a displacement|`columns`",
        "x y u v/1 2 3 4|along x|`columns`",
        "x ve de/1 2 3|both mean ux|`columns`",
        "x ux sigma/1 2 0|sigma is 0|`sigma`",
        "x ux uy sx/1 2 3 4|uy has no sigma|`sigma`",
        "x y los incidence heading/1 2 3 30 190|look vector|look_east",
        "x y los le ln lu/1 2 3 30 190 1|unit vector|`columns`",
        "x ux/1 NaN|every value is missing|`columns`"
      })
  void refusesWithReasonAndRemedy(String lines, String reason, String remedy) {
    assertRefused(() -> mapped.observations(table(lines.replace('/', '\n'))), reason, remedy);
  }

  @Test
  void refusesOptionsThatDoNotFit() {
    Path file = table("lon lat ux(mm) uy(mm)", "20 40 1 2");
    assertRefused(() -> Observations.read(file), "`origin`");
    assertRefused(
        () -> mapped.withValueUnit(LengthUnit.CM).observations(file), "in mm", "`unit` is cm");
    assertRefused(() -> mapped.withSigma(1, 2, 3).observations(file), "`sigma` has 3 values");
    assertRefused(() -> mapped.withSigma(1).withCovariance(file).observations(file), "keep one");
    assertThatThrownBy(() -> reader.withColumns("lon", "latt"))
        .hasMessageContainingAll("latt", "look_east");
    assertThatThrownBy(() -> reader.withSigma(0)).isInstanceOf(InvalidInputException.class);
  }

  @Test
  void believesAStatedUnit() {
    assertClose(
        mapped.withValueUnit(LengthUnit.M).observations(table("lon lat ux", "20 40 31")).values(),
        31);
    assertThat(warnings()).doesNotContain("`unit`");
    mapped.observations(table("lon lat ux", "20 40 5"));
    assertThat(warnings()).contains("`unit`");
  }
}
