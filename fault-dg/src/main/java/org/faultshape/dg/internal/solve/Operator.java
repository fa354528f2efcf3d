package org.faultshape.dg.internal.solve;

import org.faultshape.core.NumericalException;
import org.faultshape.core.internal.Heap;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.core.internal.mesh.Triangulation;
import org.faultshape.dg.internal.form.MatrixAssembly;
import org.faultshape.dg.internal.space.Discretization;
import org.faultshape.dg.internal.space.Field;
import org.faultshape.dg.internal.sparse.Analysis;
import org.faultshape.dg.internal.sparse.Cholesky;
import org.faultshape.dg.internal.sparse.Graph;

/** The factorised matrix of a discretization. Immutable and safe to share between threads. */
public final class Operator {
  private final Discretization space;
  private final Graph graph;
  private final Analysis analysis;
  private final LinearSolver solver;

  private Operator(Discretization space, Graph graph, Analysis analysis) {
    this.space = space;
    this.graph = graph;
    this.analysis = analysis;
    double bytes = analysis.peakBytes() + space.matrixBytes();
    if (!space.isContinuous() && space.dimension() == 3 && bytes > Heap.usableBytes()) {
      solver = new TwoLevelSolver(space, MatrixAssembly.assemble(space, graph));
      return;
    }
    Heap.requireRoom(
        bytes,
        "factorising " + space.unknowns() + " unknowns",
        "use a larger mesh size, a lower degree"
            + (space.isContinuous() ? " or fewer layers" : " or the continuous space"));
    solver = new DirectSolver(Cholesky.factor(analysis, MatrixAssembly.assemble(space, graph)));
  }

  public static Operator of(Discretization space) {
    Graph graph = MatrixAssembly.graphOf(space);
    return new Operator(space, graph, Analysis.of(graph, MatrixAssembly.blockSizeOf(space)));
  }

  /** Factorises again on moved vertices, reusing the ordering and the symbolic phase. */
  public Operator movedTo(Triangulation moved) {
    return new Operator(new Discretization(moved, space.scheme()), graph, analysis);
  }

  public Discretization space() {
    return space;
  }

  public LinearSolver solver() {
    return solver;
  }

  /** Returns the heap that the factor occupies, for deciding what else fits. */
  public double bytes() {
    return (double) Double.BYTES * analysis.factorEntries();
  }

  public Field solve(double[] load) {
    double[] solution = solver.solve(load);
    if (!Double.isFinite(Vectors.maxNorm(solution))) {
      throw new NumericalException(
          "the solution overflowed; rescale the slip, the loads or the rock");
    }
    return new Field(space, solution);
  }
}
