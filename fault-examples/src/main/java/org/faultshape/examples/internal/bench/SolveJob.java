package org.faultshape.examples.internal.bench;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.faultshape.core.ElasticityTensor;
import org.faultshape.core.InvalidInputException;
import org.faultshape.core.Material;
import org.faultshape.core.Mesh;
import org.faultshape.core.Meshes;
import org.faultshape.core.internal.Internals;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.dg.DGAssembler;
import org.faultshape.dg.ForwardSolver;
import org.faultshape.dg.Loads;
import org.faultshape.dg.Space;
import org.faultshape.dg.internal.form.MatrixAssembly;
import org.faultshape.dg.internal.space.Discretization;

/** One elasticity solve on [−1, 1]^d from nothing, through the public API: the baseline's job. */
record SolveJob(int dimension, int cellsPerSide, int degree, Space space) {
  private record Run(double mesh, double assemble, double factor, double solve) {
    double total() {
      return mesh + assemble + factor + solve;
    }
  }

  SolveJob {
    if ((dimension != 2 && dimension != 3) || cellsPerSide < 1) {
      throw new InvalidInputException("give a dimension of 2 or 3, and at least one cell per side");
    }
  }

  List<String> arguments() {
    return List.of(
        "" + dimension, "" + cellsPerSide, "" + degree, space == Space.CONTINUOUS ? "cg" : "dg");
  }

  /** Times a cold run, then warm ones, and reports the median of those. */
  JsonObject measure(int warmRuns) {
    Run cold = run();
    List<Run> warm =
        Stream.generate(this::run)
            .limit(warmRuns)
            .sorted(Comparator.comparingDouble(Run::total))
            .toList();
    Run median = warm.get(warm.size() / 2);
    long peak = peakMegabytes();
    JsonObject json = new JsonObject();
    json.addProperty("unknowns", problemOn(mesh()).unknowns());
    json.addProperty("mesh", rounded(median.mesh()));
    json.addProperty("assemble", rounded(median.assemble()));
    json.addProperty("factor", rounded(median.factor()));
    json.addProperty("solve", rounded(median.solve()));
    json.addProperty("total", rounded(median.total()));
    json.addProperty("residual", residual());
    json.addProperty("peak_mb", peak);
    json.addProperty("cold_total", rounded(cold.total()));
    return json;
  }

  Mesh mesh() {
    return (dimension == 2 ? Meshes.box(-1, 1, -1, 1) : Meshes.box(-1, 1, -1, 1, -1, 1))
        .size(2.0 / cellsPerSide)
        .build();
  }

  DGAssembler problemOn(Mesh mesh) {
    return DGAssembler.of(mesh, Material.uniform(ElasticityTensor.lame(1, 1)))
        .withSpace(space)
        .withDegree(degree)
        .withFixed("bottom");
  }

  /** Numbering and ordering count as part of factorising. */
  private Run run() {
    System.gc();
    Stopwatch watch = new Stopwatch();
    Mesh mesh = mesh();
    double meshing = watch.lap();
    ForwardSolver solver = new ForwardSolver(problemOn(mesh));
    double setUp = watch.lap();
    solver.solve(loads());
    double assembly = Internals.of(solver).assemblySeconds();
    return new Run(meshing, assembly, setUp - assembly, watch.lap());
  }

  private Loads loads() {
    return Loads.of()
        .withTraction(
            "top", x -> Arrays.stream(x).map(coordinate -> Math.cos(7 * coordinate)).toArray());
  }

  private double residual() {
    DGAssembler problem = problemOn(mesh());
    double[] solution = new ForwardSolver(problem).solve(loads()).coefficients();
    Discretization discrete = Internals.of(problem).get();
    double[] image =
        MatrixAssembly.assemble(discrete, MatrixAssembly.graphOf(discrete)).multiply(solution);
    double[] load = problem.load(loads());
    return Vectors.distance(image, load) / Vectors.norm(load);
  }

  /** Returns the process's peak resident size where Linux tells it, else the heap's peak. */
  private static long peakMegabytes() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/self/status"))) {
      return lines
              .filter(line -> line.startsWith("VmHWM"))
              .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
              .sum()
          >> 10;
    } catch (IOException notLinux) {
      return ManagementFactory.getMemoryPoolMXBeans().stream()
              .mapToLong(pool -> pool.getPeakUsage().getUsed())
              .sum()
          >> 20;
    }
  }

  private static double rounded(double seconds) {
    return Math.rint(1000 * seconds) / 1000;
  }
}
