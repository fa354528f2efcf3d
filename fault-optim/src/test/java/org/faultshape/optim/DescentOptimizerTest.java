package org.faultshape.optim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.faultshape.optim.Scenes.GRID;
import static org.faultshape.optim.Scenes.GUESS;
import static org.faultshape.optim.Scenes.SLIP;
import static org.faultshape.optim.Scenes.SQUARE;
import static org.faultshape.optim.Scenes.TOP;
import static org.faultshape.optim.Scenes.TRUTH;
import static org.faultshape.optim.Scenes.noisy;
import static org.faultshape.optim.Scenes.vertexError;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultshape.core.Fault;
import org.faultshape.core.Meshes;
import org.faultshape.core.Nuisance;
import org.faultshape.core.Observations;
import org.faultshape.core.Slip;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.dg.AdaptiveSolver;
import org.faultshape.dg.Displacement;
import org.faultshape.dg.Misfit;
import org.faultshape.shape.Objective;
import org.faultshape.shape.Unknowns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DescentOptimizerTest {
  private static final DescentOptimizer DEFAULT = DescentOptimizer.gaussNewton();
  private static final Misfit MISFIT = noisy(SQUARE.fitted().refined(0.7), TOP, 0.002, TRUTH);

  static Stream<DescentOptimizer> optimizers() {
    return Stream.of(DEFAULT, DescentOptimizer.lbfgs(), DescentOptimizer.steepestDescent());
  }

  @ParameterizedTest
  @MethodSource("optimizers")
  void recoversAFaultFromAnotherMethodsDataWithTwoFactorisations(DescentOptimizer optimizer) {
    Reconstruction result = optimizer.minimize(SQUARE, MISFIT, GUESS);
    assertThat(result.stopReason()).isEqualTo(StopReason.CONVERGED);
    assertThat(vertexError(result.fault(), TRUTH)).isLessThan(3e-3);
    assertThat(result.factorizations()).isEqualTo(2);
    assertThat(result.warnings()).isEmpty();
    assertThat(result.changeUnder(SQUARE.refined(0.6))).isBetween(1e-9, 0.1);
    assertThat(result.displacement().orElseThrow().measure(TOP))
        .containsExactly(result.predicted(), within(1e-8));
  }

  @Test
  void aMeshThatMovesWithTheFaultFindsTheSameMinimum() {
    Reconstruction fitted = DEFAULT.minimize(SQUARE.fitted(), MISFIT, GUESS);
    assertThat(vertexError(fitted.fault(), DEFAULT.minimize(SQUARE, MISFIT, GUESS).fault()))
        .isLessThan(1e-4);
    assertThat(fitted.factorizations()).isGreaterThan(fitted.iterations());
  }

  @Test
  void thePapersLoopStepsAgainstTheGradientOfTheBoundaryIntegral() {
    Slip tapered = SLIP.tapered(12, 0.975);
    AdaptiveSolver fitted = SQUARE.fitted();
    Displacement truth =
        SQUARE.solverFor(List.of(TRUTH), TOP.stations()).solve(TRUTH.withSlip(tapered));
    Misfit misfit =
        Misfit.boundary(
            Meshes.box(-1, 1, -1, 1).size(0.5).build(), truth::at, "left", "top", "right");
    Objective objective = Objective.of(SQUARE, misfit, Unknowns.geometry(GUESS.withSlip(tapered)));
    double[] expected = Vectors.times(-1e-6, objective.gradient(objective.start()));

    Reconstruction result =
        DescentOptimizer.paper()
            .withMaxIterations(3)
            .minimize(fitted, misfit, GUESS.withSlip(tapered));
    assertThat(Vectors.minus(result.history().get(1).values(), objective.start()))
        .containsExactly(expected, within(0.01 * Vectors.norm(expected)));
    assertThat(result.history().stream().map(Iteration::chiSquare))
        .hasSize(4)
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(result.stopReason()).isEqualTo(StopReason.ITERATION_LIMIT);
  }

  @Test
  void findsGeometryAndSlipOfTwoFaults() {
    Fault left = Fault.segment(-0.7, 0.5, -0.3, 0.3, Slip.shear(2, 0));
    Fault right = Fault.segment(0.2, 0.2, 0.6, 0.5, Slip.shear(-3, 0));
    Reconstruction result =
        DEFAULT.minimize(
            GRID,
            noisy(GRID, TOP, 1e-4, left, right),
            Unknowns.geometryAndSlip(Fault.segment(-0.6, 0.45, -0.2, 0.35, Slip.shear(0, 0))),
            Unknowns.geometryAndSlip(Fault.segment(0.25, 0.3, 0.7, 0.45, Slip.shear(0, 0))));
    assertThat(vertexError(result.faults().get(0), left)).isLessThan(2e-3);
    assertThat(result.value("1.shear")).isCloseTo(-3, within(0.02));
  }

  @ParameterizedTest
  @MethodSource("optimizers")
  void keepsFixedAndBoundedParameters(DescentOptimizer optimizer) {
    Reconstruction result =
        optimizer.minimize(
            GRID, MISFIT, Unknowns.geometry(GUESS).withFixed("x0").withBounds("y1", -1, 0.15));
    assertThat(result.converged()).isTrue();
    assertThat(result.value("x0")).isEqualTo(-0.25);
    assertThat(result.sigma("x0")).isZero();
    assertThat(result.value("y1")).isCloseTo(0.15, within(1e-9));
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("y1 stopped at a bound"));
  }

  @Test
  void reportsProgressAndCanBeCancelled() {
    List<Iteration> seen = new ArrayList<>();
    Reconstruction result =
        DEFAULT
            .withProgress(seen::add)
            .withCancellation(() -> seen.size() >= 2)
            .minimize(SQUARE, MISFIT, GUESS);
    assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(seen).extracting(Iteration::number).containsExactly(0, 1);
    assertThat(result.values()).isEqualTo(seen.get(1).values());
  }

  @Test
  void manyStartsGetPastAWrongMinimumWhateverTheThreadCount() {
    Fault hopeless = Fault.segment(-0.8, 0.8, -0.8, 0.6, SLIP);
    assertThat(vertexError(DEFAULT.minimize(GRID, MISFIT, hopeless).fault(), TRUTH))
        .isGreaterThan(0.1);

    Supplier<Reconstruction> search =
        () -> DEFAULT.withStarts(8).withSeed(3).minimize(GRID, MISFIT, hopeless);
    Reconstruction result = search.get();
    assertThat(vertexError(result.fault(), TRUTH)).isLessThan(0.02);
    assertThat(result.minima().stream().map(Minimum::chiSquare)).hasSizeGreaterThan(1).isSorted();
    assertThat(result.minima().stream().mapToInt(Minimum::starts).sum()).isEqualTo(8);
    ForkJoinPool alone = new ForkJoinPool(1);
    assertThat(alone.submit(search::get).join().values())
        .containsExactly(result.values(), within(1e-9));
    alone.shutdown();
  }

  @Test
  void namesTheInnerVertexThatConstantSlipHidesUnlessItIsPenalised() {
    Unknowns bent =
        Unknowns.geometry(
            Fault.polyline(new double[][] {{-0.25, 0.35}, {0.1, 0.03}, {0.55, 0.1}}, SLIP));
    Reconstruction free = DEFAULT.minimize(SQUARE, MISFIT, bent);
    assertThat(free.converged()).isTrue();
    assertThat(free.warnings())
        .anyMatch(
            warning -> warning.contains("constrain x1, y1;") && warning.contains("inner vertices"));
    assertThat(free.sigma("y1")).isInfinite();
    assertThat(free.sigma("y2")).isBetween(1e-5, 1e-2);

    Reconstruction straight =
        DEFAULT.minimize(SQUARE, MISFIT, bent.withFixed("x1").withCurvaturePenalty(10));
    assertThat(straight.value("y1")).isCloseTo(0.05 + 0.18 * 0.5 / 0.8, within(5e-3));
  }

  @Test
  void recoversDistributedSlipWithAnAutomaticWeightAndASignLimit() {
    Fault truth = Fault.segment(-0.6, 0.4, 0.6, 0.55, Slip.shear(3, 0).tapered(2, 0.7));
    Misfit misfit = noisy(SQUARE, TOP, 0.01, truth);
    Unknowns slip =
        Unknowns.slip(truth.withSlip(Slip.shear(0, 0)).subdivided(24)).withZeroSlipAtTips();
    double[][] exact = truth.subdivided(24).slipVectors();
    ToDoubleFunction<Reconstruction> error =
        result ->
            IntStream.range(0, exact.length)
                .mapToDouble(v -> Vectors.distance(result.fault().slipVectors()[v], exact[v]))
                .max()
                .orElseThrow();

    Reconstruction automatic =
        DEFAULT.minimize(SQUARE, misfit, slip.withBounds("shear", 0, Double.POSITIVE_INFINITY));
    assertThat(error.applyAsDouble(automatic)).isLessThan(0.4);
    assertThat(Arrays.stream(automatic.values()).min().orElseThrow()).isZero();
    for (double factor : new double[] {1e-3, 1e3}) {
      assertThat(
              error.applyAsDouble(
                  DEFAULT
                      .withSmoothing(factor * automatic.smoothing())
                      .minimize(SQUARE, misfit, slip)))
          .isGreaterThan(1);
    }
  }

  @Test
  void fitsARampAlongWithTheFault() {
    Observations clean = GRID.simulate(TOP, TRUTH).withNoise(1e-5, 2);
    double[] ramp =
        clean.measurements().stream()
            .mapToDouble(m -> 0.7 - 0.4 * m.station().position()[0])
            .toArray();
    Observations tilted =
        clean.withValues(Vectors.plus(clean.values(), 1, ramp)).withNuisance(Nuisance.RAMP);
    Reconstruction result = DEFAULT.minimize(GRID, Misfit.of(tilted), GUESS);
    assertThat(vertexError(result.fault(), TRUTH)).isLessThan(1e-3);
    assertThat(result.rms()).isLessThan(1e-3);
  }
}
