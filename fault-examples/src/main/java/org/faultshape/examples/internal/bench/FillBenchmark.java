package org.faultshape.examples.internal.bench;

import static org.faultshape.examples.internal.bench.Stopwatch.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.faultshape.core.Meshes;
import org.faultshape.core.internal.Internals;
import org.faultshape.dg.AdaptiveSolver;
import org.faultshape.dg.DGAssembler;
import org.faultshape.dg.Space;
import org.faultshape.dg.internal.form.MatrixAssembly;
import org.faultshape.dg.internal.space.Discretization;
import org.faultshape.dg.internal.sparse.Analysis;
import org.faultshape.dg.internal.sparse.BlockMatrix;
import org.faultshape.dg.internal.sparse.Graph;

/** The size of our factor against the one that METIS's ordering gives on the same graph. */
final class FillBenchmark {
  private static final Pattern REPORT = Pattern.compile("Nonzeros:\\s*(\\S+)");

  private FillBenchmark() {}

  static void run() throws IOException {
    print("mesh              unknowns  our entries  with METIS  ratio");
    AdaptiveSolver earth = AdaptiveSolver.of(Meshes.halfSpace(3), Earthquake.LAYERS);
    compare(
        "graded, layered",
        earth
            .solverFor(List.of(Earthquake.FAULT), Earthquake.insar(Earthquake.POINTS).stations())
            .assembler());
    compare("graded, uniform", Earthquake.gradedProblem(1));
    for (SolveJob job :
        List.of(
            new SolveJob(3, 16, 2, Space.CONTINUOUS),
            new SolveJob(2, 200, 1, Space.DISCONTINUOUS))) {
      compare(String.join(" ", job.arguments()), job.problemOn(job.mesh()));
    }
  }

  /**
   * METIS counts blocks below the diagonal; ours also counts the zeros that merged fronts store.
   */
  private static void compare(String name, DGAssembler problem) throws IOException {
    Discretization space = Internals.of(problem).get();
    int block = MatrixAssembly.blockSizeOf(space);
    Graph graph = MatrixAssembly.graphOf(space);
    double ours = (double) Analysis.of(graph, block).factorEntries();
    double theirs =
        blocksWithMetis(new BlockMatrix(graph, 1).toCsc()) * block * block
            + graph.nodeCount() * block * (block + 1) / 2.0;
    print("%-16s %9d %12.3g %11.3g %6.2f", name, space.unknowns(), ours, theirs, ours / theirs);
  }

  private static double blocksWithMetis(DMatrixSparseCSC pattern) throws IOException {
    Path file = Files.createTempFile("faultshape", ".graph");
    Stream<String> neighbours =
        IntStream.range(0, pattern.numCols)
            .mapToObj(
                node ->
                    Arrays.stream(pattern.nz_rows, pattern.col_idx[node], pattern.col_idx[node + 1])
                        .filter(other -> other != node)
                        .mapToObj(other -> Integer.toString(other + 1))
                        .collect(Collectors.joining(" ")));
    Files.write(
        file,
        Stream.concat(
                Stream.of(pattern.numCols + " " + (pattern.nz_length - pattern.numCols) / 2),
                neighbours)
            .toList());
    String output = Fork.output(List.of("ndmetis", "-nooutput", file.toString()));
    Files.delete(file);
    return REPORT
        .matcher(output)
        .results()
        .mapToDouble(match -> Double.parseDouble(match.group(1)))
        .findFirst()
        .orElseThrow();
  }
}
