package org.faultshape.examples.internal.cli;

import org.faultshape.examples.internal.problem.Notices;
import org.faultshape.examples.internal.problem.Problem;
import org.faultshape.examples.internal.problem.ProblemFile;
import org.faultshape.examples.internal.solve.Forward;
import org.faultshape.examples.internal.solve.Result;
import org.faultshape.examples.internal.solve.Stopwatch;
import picocli.CommandLine.Command;

/** {@code ./fault forward}. */
@Command(name = "forward", description = "Computes the displacement that faults cause at stations.")
final class ForwardCommand extends ProblemCommand<Problem> {
  @Override
  Problem read(ProblemFile problemFile) {
    return problemFile.forward();
  }

  @Override
  Result solve(Problem problem, boolean verifies, Notices notices, Stopwatch clock) {
    return Forward.solve(problem, verifies, notices, clock);
  }
}
