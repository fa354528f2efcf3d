package org.faultshape.examples.internal.paper;

import java.util.List;
import java.util.function.UnaryOperator;
import org.faultshape.core.Observations;
import org.faultshape.dg.AdaptiveSolver;
import org.faultshape.optim.DescentOptimizer;
import org.faultshape.optim.Reconstruction;

/** The ways to run one of the paper's reconstructions. */
public enum Approach {
  /** Gauss–Newton on an embedded fault. */
  FAST,
  /** Gauss–Newton on a mesh that follows the fault. */
  FITTED,
  /** The paper's fixed steps, on a mesh that follows the fault. */
  PAPER_LOOP;

  /** Thousands of factorisations are affordable only on about the coarsest sensible mesh. */
  private static final double LOOP_COARSENING = 4;

  public Reconstruction run(
      Experiment test, List<Observations> data, UnaryOperator<DescentOptimizer> settings) {
    DescentOptimizer optimizer =
        settings.apply(
            this == PAPER_LOOP ? DescentOptimizer.paper() : DescentOptimizer.gaussNewton());
    AdaptiveSolver square = Experiment.SQUARE;
    return switch (this) {
      case FAST -> optimizer.minimize(square, test.misfit(data), test.guess());
      case FITTED -> optimizer.minimize(square.fitted(), test.misfit(data), test.guess());
      case PAPER_LOOP ->
          optimizer.minimize(
              square.fitted().withDegree(2).refined(LOOP_COARSENING),
              test.boundaryMisfit(data),
              test.guess());
    };
  }
}
