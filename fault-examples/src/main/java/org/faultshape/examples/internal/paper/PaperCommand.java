package org.faultshape.examples.internal.paper;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.faultshape.core.ElasticityTensor;
import org.faultshape.core.Fault;
import org.faultshape.core.InvalidInputException;
import org.faultshape.core.Material;
import org.faultshape.core.Meshes;
import org.faultshape.core.Observations;
import org.faultshape.core.Slip;
import org.faultshape.dg.DGAssembler;
import org.faultshape.dg.Displacement;
import org.faultshape.dg.ForwardSolver;
import org.faultshape.optim.DescentOptimizer;
import org.faultshape.optim.Reconstruction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the paper's forward example and reconstructions, from synthetic data to pictures. */
@Command(name = "paper", description = "Runs the paper's experiments, and draws them.")
public final class PaperCommand implements Callable<Integer> {
  private static final String FORWARD = "forward";
  private static final int PROGRESS_INTERVAL = 500;

  @Parameters(
      paramLabel = "TEST",
      description = "Any of forward, 1, 2, 3, 4, 5a and 5b. The default is all.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the pictures go. The default is out/paper.")
  private Path out = Path.of("out", "paper");

  @Option(
      names = "--paper-loop",
      description = "Take the paper's 5000 fixed steps on a moving mesh: minutes for each test.")
  private boolean isPaperLoop;

  @Option(names = "--fitted", description = "Take Gauss-Newton steps on a moving mesh.")
  private boolean isFitted;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Stop each test after this many steps.")
  private @Nullable Integer iterations;

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the noise. The default is 1.")
  private long seed = 1;

  @Override
  public Integer call() {
    List<String> known =
        Stream.concat(Stream.of(FORWARD), Experiment.all().stream().map(Experiment::name)).toList();
    if (!known.containsAll(names)) {
      throw new InvalidInputException(
          "the tests " + names + " are not all known; choose from " + known);
    }
    Predicate<String> isWanted = name -> names.isEmpty() || names.contains(name);
    Figures figures = new Figures(out);
    if (isWanted.test(FORWARD)) {
      runForward(figures);
    }
    List<Experiment> tests =
        Experiment.all().stream().filter(test -> isWanted.test(test.name())).toList();
    if (!tests.isEmpty()) {
      System.out.println(
          "test  noise   first vertex        last vertex         largest error  iterations  seconds  stop");
    }
    boolean allConverged = true;
    for (Experiment test : tests) {
      allConverged &= reconstruct(test, figures);
    }
    System.err.println(figures.summary());
    return allConverged ? 0 : 1;
  }

  /** Linear elements with h = 0.01, as in the paper. */
  private static void runForward(Figures figures) {
    long start = System.nanoTime();
    Fault fault = Fault.segment(-0.4, 0, 0.4, 0, Slip.vector(10, 20).tapered(12, 0.975));
    DGAssembler problem =
        DGAssembler.of(
                Meshes.box(-1, 1, -1, 1).size(0.01).build(),
                Material.uniform(ElasticityTensor.lame(1, 1)))
            .withDegree(1)
            .withFixed("bottom");
    Displacement u = new ForwardSolver(problem).solve(fault);
    System.out.printf(
        Locale.ROOT,
        "forward example: %d unknowns in %.1f s%n%n",
        problem.unknowns(),
        (System.nanoTime() - start) / 1e9);
    figures.drawField(u);
  }

  private boolean reconstruct(Experiment test, Figures figures) {
    List<Observations> data = test.measure(seed);
    Approach approach =
        isPaperLoop ? Approach.PAPER_LOOP : isFitted ? Approach.FITTED : Approach.FAST;
    long start = System.nanoTime();
    Reconstruction result = approach.run(test, data, this::configured);
    double[][] found = result.fault().vertices();
    System.out.printf(
        Locale.ROOT,
        "%-4s  %.2f%%   (%7.4f, %7.4f)  (%7.4f, %7.4f)  %13.5f  %10d  %7.2f  %s%n",
        test.name(),
        100 * test.noise(),
        found[0][0],
        found[0][1],
        found[1][0],
        found[1][1],
        test.errorOf(result.fault()),
        result.iterations(),
        (System.nanoTime() - start) / 1e9,
        result.stopReason().name().toLowerCase(Locale.ROOT).replace('_', ' '));
    figures.drawReconstruction(test, result);
    return result.converged();
  }

  private DescentOptimizer configured(DescentOptimizer optimizer) {
    return (iterations == null ? optimizer : optimizer.withMaxIterations(iterations))
        .withProgress(
            step -> {
              if (step.number() > 0 && step.number() % PROGRESS_INTERVAL == 0) {
                System.err.printf(
                    Locale.ROOT, "  step %d: J = %.4g%n", step.number(), step.chiSquare() / 2);
              }
            });
  }
}
