package org.faultshape.examples.internal.cli;

import org.faultshape.examples.internal.problem.InverseProblem;
import org.faultshape.examples.internal.problem.Notices;
import org.faultshape.examples.internal.problem.ProblemFile;
import org.faultshape.examples.internal.solve.Inverse;
import org.faultshape.examples.internal.solve.Result;
import org.faultshape.examples.internal.solve.Stopwatch;
import picocli.CommandLine.Command;

/** {@code ./fault invert}. */
@Command(name = "invert", description = "Finds the geometry and slip of faults from data.")
final class InvertCommand extends ProblemCommand<InverseProblem> {
  @Override
  InverseProblem read(ProblemFile problemFile) {
    return problemFile.inverse();
  }

  @Override
  Result solve(InverseProblem problem, boolean verifies, Notices notices, Stopwatch clock) {
    return Inverse.solve(problem, verifies, notices, clock);
  }
}
