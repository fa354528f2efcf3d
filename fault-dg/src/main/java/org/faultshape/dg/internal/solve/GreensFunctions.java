package org.faultshape.dg.internal.solve;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.faultshape.core.internal.Heap;
import org.faultshape.core.internal.geometry.Bounds;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.dg.internal.space.Discretization;
import org.faultshape.dg.internal.sparse.SparseVector;

/**
 * Every measurement's adjoint field, kept in the region where faults are expected. By reciprocity a
 * measurement is the product of its field with the load, so a fault in the region costs no solve. A
 * fault that leaves it is solved for as usual.
 */
public final class GreensFunctions implements Response {
  /** A small block solve costs as much as this many columns of a large one. */
  private static final int COLUMNS_PER_SMALL_SOLVE = 12;

  private final SolvedResponse solved;
  private final PartialSolutions adjoints;

  public GreensFunctions(SolvedResponse solved, Bounds region) {
    this.solved = solved;
    int[] kept = unknownsIn(solved.space(), region);
    Heap.requireRoom(
        bytesWith(solved, kept),
        "keeping the Green's functions",
        "use a smaller region or fewer measurements");
    adjoints = new PartialSolutions(solved.operator(), solved.probes().functionals(), kept);
  }

  /**
   * Takes Green's functions if they fit in memory and cost less than the solves that they replace.
   */
  public static Response ifWorthwhile(
      SolvedResponse solved, Bounds region, double expectedSolves, int loadsPerSolve) {
    double columns = expectedSolves * (COLUMNS_PER_SMALL_SOLVE + loadsPerSolve);
    boolean pays =
        solved.probes().functionals().size() < columns
            && bytesWith(solved, unknownsIn(solved.space(), region)) < 0.7 * Heap.usableBytes();
    return pays ? new GreensFunctions(solved, region) : solved;
  }

  @Override
  public Operator operator() {
    return solved.operator();
  }

  @Override
  public double[][] measure(List<SparseVector> loads) {
    return loads.stream().allMatch(adjoints::covers)
        ? loads.stream().map(adjoints::times).toArray(double[][]::new)
        : solved.measure(loads);
  }

  @Override
  public double[] pullBack(double[] weights, List<SparseVector> loads) {
    return loads.stream().allMatch(adjoints::covers)
        ? loads.stream().mapToDouble(load -> Vectors.dot(adjoints.times(load), weights)).toArray()
        : solved.pullBack(weights, loads);
  }

  private static double bytesWith(SolvedResponse solved, int[] kept) {
    return solved.operator().bytes()
        + (double) Double.BYTES * kept.length * solved.probes().functionals().size();
  }

  private static int[] unknownsIn(Discretization space, Bounds region) {
    BitSet unknowns = new BitSet();
    space
        .mesh()
        .forEachCellNear(
            region,
            cell ->
                IntStream.range(0, space.unknownsPerCell())
                    .forEach(k -> unknowns.set(space.unknown(cell, k))));
    return unknowns.stream().toArray();
  }
}
