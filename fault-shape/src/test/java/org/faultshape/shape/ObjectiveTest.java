package org.faultshape.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.faultshape.core.ElasticityTensor;
import org.faultshape.core.Fault;
import org.faultshape.core.InvalidInputException;
import org.faultshape.core.Kinematics;
import org.faultshape.core.Material;
import org.faultshape.core.Measurement;
import org.faultshape.core.Mesh;
import org.faultshape.core.Meshes;
import org.faultshape.core.Observations;
import org.faultshape.core.Rectangle;
import org.faultshape.core.Slip;
import org.faultshape.core.Station;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.dg.AdaptiveSolver;
import org.faultshape.dg.AdjointSolver;
import org.faultshape.dg.DGAssembler;
import org.faultshape.dg.Displacement;
import org.faultshape.dg.ForwardModel;
import org.faultshape.dg.ForwardSolver;
import org.faultshape.dg.Misfit;
import org.faultshape.dg.Okada;
import org.faultshape.dg.Space;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ObjectiveTest {
  private static final Material LAYERED =
      Material.uniform(ElasticityTensor.lame(1, 1))
          .withLayerBelow(-0.1, Material.uniform(ElasticityTensor.lame(3, 2)));
  private static final Observations TOP =
      Observations.at(
          IntStream.range(0, 7).mapToObj(k -> Station.of("S" + k, 0.27 * k - 0.8)).toList(),
          Kinematics.PLANE_STRAIN);
  private static final ForwardSolver SQUARE =
      new ForwardSolver(
          DGAssembler.of(Meshes.box(-1, 1, -1, 1).size(0.125).layersOf(LAYERED).build(), LAYERED)
              .withSpace(Space.CONTINUOUS)
              .withDegree(4)
              .withFixed("bottom"));
  private static final Fault KINKED =
      Fault.polyline(new double[][] {{-0.5, -0.33}, {0.03, -0.02}, {0.4, 0.21}}, Slip.shear(2, 1));

  static Stream<FaultFamily> families() {
    return Stream.of(
        Unknowns.geometryAndSlip(KINKED).withOpening(),
        Unknowns.geometry(KINKED.withSlip(Slip.vector(1, 2).tapered(3, 0.8))),
        Unknowns.geometryAndSlip(KINKED.subdivided(4)).withZeroSlipAtTips(),
        Unknowns.geometryAndSlip(
            KINKED.withSlip(
                Slip.of(point -> Vectors.times(1 + point.position()[0], point.tangent())))),
        Unknowns.geometry(
            Fault.surface(
                new double[][] {{-0.4, 0.1}, {0, 0.11}, {0.4, 0.2}, {0.2, -0.3}},
                new int[][] {{0, 1}, {1, 2}, {1, 3}},
                Slip.shear(1, 0))));
  }

  @ParameterizedTest
  @MethodSource("families")
  void theJacobianAgreesWithFiniteDifferences(FaultFamily family) {
    Objective objective = Objective.of(SQUARE, Misfit.of(TOP), family);
    assertColumnsAgree(objective.jacobian(objective.start()), differences(objective), 1e-3);
  }

  @Test
  void theJacobianOfAWarpedRectangleAgreesWithOkadas() {
    Fault fault =
        Fault.warped(
            new Rectangle(0, 0, 8, 30, 60, 6, 4),
            new double[][] {{0, 0}, {0.3, -0.2}, {0, 0}},
            Slip.strikeDip(1, 2, 0.5));
    Misfit misfit =
        Misfit.of(
            Observations.at(
                List.of(Station.of("A", 6, 4), Station.of("B", -7, 1), Station.of("C", 2, -8)),
                Kinematics.THREE_DIMENSIONAL));
    ElasticityTensor rock = ElasticityTensor.lame(1, 1);
    Objective exact = Objective.of(Okada.of(rock), misfit, Unknowns.geometryAndSlip(fault));
    Objective meshed =
        Objective.of(
            AdaptiveSolver.of(Meshes.halfSpace(3), Material.uniform(rock)),
            misfit,
            Unknowns.geometryAndSlip(fault));
    assertColumnsAgree(meshed.jacobian(meshed.start()), differences(exact), 4e-2);
  }

  @Test
  void theAdjointGradientSumsOverFaultsAndEvents() {
    Misfit misfit =
        Misfit.of(TOP).plus(Misfit.of(TOP.withSigma(2)).withSlip(Slip.vector(3, -1).tapered(2, 1)));
    Objective objective =
        Objective.of(
            SQUARE,
            misfit,
            Unknowns.geometryAndSlip(KINKED),
            Unknowns.geometry(Fault.segment(0.2, -0.6, 0.6, -0.3, Slip.vector(1, 1))));
    double[] start = objective.start();
    double[] gradient = objective.gradient(start);
    for (int k = 0; k < start.length; k++) {
      double[] step = Vectors.times(0.02, Vectors.unit(start.length, k));
      GradientCheck check = GradientCheck.of(objective::value, start, gradient, step);
      assertThat(check.passed()).as("%s", check).isTrue();
      assertThat(check.relativeError()).as("%s", check).isLessThan(1e-3);
    }
    assertThat(objective.parameters().get(7).name()).isEqualTo("1.x0");
  }

  @Test
  void greensFunctionsChangeNothingInsideOrOutsideTheirRegion() {
    Objective solved = Objective.of(SQUARE, Misfit.of(TOP), Unknowns.geometryAndSlip(KINKED));
    double[] start = solved.start();
    for (double reach : new double[] {0.6, 0.1}) {
      Objective stored =
          solved.withGreensFunctions(new double[] {-reach, -reach}, new double[] {reach, reach});
      assertThat(stored.jacobian(start).data)
          .containsExactly(solved.jacobian(start).data, within(1e-10));
      assertThat(stored.gradient(start)).containsExactly(solved.gradient(start), within(1e-10));
    }
  }

  @Test
  void theSlipToDataMatrixTimesTheSlipIsTheForwardSolution() {
    Unknowns family = Unknowns.slip(KINKED.subdivided(6)).withDistributedSlip().withOpening();
    Objective objective = Objective.of(SQUARE, Misfit.of(TOP), family);
    double[] slip = new Random(2).doubles(14).toArray();
    DMatrixRMaj product =
        CommonOps_DDRM.mult(objective.jacobian(objective.start()), new DMatrixRMaj(slip), null);
    assertThat(product.data)
        .containsExactly(SQUARE.predict(TOP, family.fault(slip)), within(1e-10));
  }

  @Test
  void aMeasurementsOwnAdjointGivesItsRowOfTheJacobian() {
    Objective objective = Objective.of(SQUARE, Misfit.of(TOP), Unknowns.geometry(KINKED));
    Displacement w = new AdjointSolver(SQUARE).solve(TOP.measurements().get(5));
    assertThat(ShapeDerivative.boundary(KINKED, w).vertexGradient()[2][1])
        .isCloseTo(objective.jacobian(objective.start()).get(5, 5), within(1e-7));
  }

  @Test
  void listsTheUnknownsWhenANameIsWrong() {
    assertThatThrownBy(() -> Unknowns.geometry(KINKED).withFixed("dip"))
        .hasMessageContaining("[x0, y0, x1, y1, x2, y2]");
    assertThatThrownBy(() -> Unknowns.slip(KINKED).withRakeRange(0, 90)).hasMessageContaining("3D");
  }

  private static double[][] differences(Objective objective) {
    double[] start = objective.start();
    double[][] columns = new double[start.length][];
    for (int k = 0; k < start.length; k++) {
      double step = 1e-2 * objective.parameters().get(k).scale();
      double[] unit = Vectors.unit(start.length, k);
      columns[k] =
          Vectors.slope(
              objective.predict(Vectors.plus(start, -step, unit)),
              objective.predict(Vectors.plus(start, step, unit)),
              step);
    }
    return columns;
  }

  private static void assertColumnsAgree(
      DMatrixRMaj jacobian, double[][] expected, double tolerance) {
    for (int k = 0; k < expected.length; k++) {
      double[] column = CommonOps_DDRM.extractColumn(jacobian, k, null).data;
      assertThat(Vectors.distance(column, expected[k]))
          .as("column %d", k)
          .isLessThan(tolerance * Vectors.norm(expected[k]));
    }
  }

  @Test
  void namesTheStationsThatATrialFaultComesTooCloseTo() {
    Objective objective =
        Objective.of(
            SQUARE,
            Misfit.of(TOP),
            Unknowns.geometry(Fault.segment(-0.3, 0.1, 0.4, 0.2, Slip.vector(1, 2))));
    assertThat(objective.warnings(objective.start())).isEmpty();
    assertThat(objective.warnings(new double[] {0.7, 0.97, 0.9, 0.98}))
        .singleElement()
        .asString()
        .contains("within a cell", "S6");
  }

  @Test
  void aUsersModelMayRefillItsArray() {
    ThreadLocal<double[]> reused = ThreadLocal.withInitial(() -> new double[TOP.size()]);
    ForwardModel thrifty =
        (observations, faults) -> {
          System.arraycopy(SQUARE.predict(observations, faults), 0, reused.get(), 0, TOP.size());
          return reused.get();
        };
    Objective objective = Objective.of(thrifty, Misfit.of(TOP), Unknowns.geometry(KINKED));
    assertColumnsAgree(
        objective.jacobian(objective.start()),
        differences(Objective.of(SQUARE, Misfit.of(TOP), Unknowns.geometry(KINKED))),
        1e-3);
  }

  static Stream<ThrowingCallable> mistakes() {
    Unknowns unknowns = Unknowns.geometry(KINKED).withCurvaturePenalty(1);
    double[] one = {1};
    double[] point = {0, 0};
    Mesh mesh = SQUARE.assembler().mesh();
    FaultFamily twins =
        new FaultFamily() {
          @Override
          public List<Parameter> parameters() {
            return List.of(Parameter.of("y", 0, 1), Parameter.of("y", 0, 1));
          }

          @Override
          public Fault fault(double[] values) {
            return KINKED;
          }
        };
    return Stream.of(
        () -> Objective.of(SQUARE, Misfit.of(TOP), twins),
        () -> twins.derivative(KINKED, point, 2),
        () -> unknowns.derivative(KINKED, new double[6], 7),
        () -> unknowns.draw(new Random(1), one, one),
        () -> unknowns.penalty(one),
        () -> unknowns.roughness(one),
        () ->
            PolarizationTensor.of(LAYERED, point, point, new double[2][2])
                .contract(new double[2][2], new double[1][2]),
        () -> DeformationField.hat(mesh, point, point).at(one),
        () -> LAYERED.at(new double[0]),
        () -> mesh.vertex(-1),
        () -> mesh.cell(mesh.cellCount()),
        () -> mesh.face(mesh.faceCount()),
        () -> LAYERED.at(point).component(3, 0, 0, 0),
        () ->
            ElasticityTensor.voigt(new double[][] {{3, 1, 0}, {1, 3, 0}, {0, 0, 1}})
                .stress(new double[3][3]),
        () -> Measurement.lineOfSight(Station.of("S", 0), new double[] {0, 0, 700}, 0, 1),
        () -> Misfit.of(TOP).value(Vectors.filled(TOP.size(), Double.NaN)));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakenArgumentGetsTheLibrarysOwnException(ThrowingCallable mistake) {
    assertThatThrownBy(mistake).isInstanceOf(InvalidInputException.class);
  }

  @Test
  void namesAStationThatOkadasFaultAllButTouches() {
    Fault outcrop = Fault.rectangle(new Rectangle(0, 0, 3, 0, 90, 10, 6), Slip.strikeDip(1, 0, 0));
    List<Station> stations = List.of(Station.of("TRACE", 1e-5, 2), Station.of("NEAR", 0.1, 2));
    Objective objective =
        Objective.of(
            Okada.of(ElasticityTensor.lame(1, 1)),
            Misfit.of(Observations.at(stations, Kinematics.THREE_DIMENSIONAL)),
            Unknowns.geometry(outcrop));
    assertThat(objective.warnings(objective.start()))
        .singleElement()
        .asString()
        .contains("named TRACE, where");
  }
}
