package org.faultshape.shape.internal.family;

import static org.faultshape.core.internal.Checks.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.faultshape.core.internal.Lazy;
import org.faultshape.core.internal.fault.Dislocation;
import org.faultshape.core.internal.fault.SlipLaw;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.shape.Parameter;
import org.faultshape.shape.internal.family.SlipDirections.Direction;

/**
 * The part of a family that gives the slip: an amount for each direction, at one or many vertices.
 */
public final class SlipMap {
  private final Dislocation guess;
  private final List<Direction> directions;
  private final int rowCount;

  /** The rows of components that vary: the only one, or the vertices that are not pinned. */
  private final int[] freeRows;

  /** What remains of the guess in each row when its varying part is taken out. */
  private final double[][] given;

  private final Lazy<SurfaceLaplacian> laplacian;

  public SlipMap(Dislocation guess, SlipOptions options) {
    this.guess = guess;
    directions = options.isUnknown() ? SlipDirections.of(guess.slip(), options) : List.of();
    rowCount =
        options.isDistributed()
            ? guess.surface().vertices().length
            : guess.slip().components().length;
    Set<Integer> pinned = new HashSet<>();
    if (options.vanishesAtTips()) {
      guess.surface().rim().forEach(pinned::addAll);
    }
    freeRows = IntStream.range(0, rowCount).filter(row -> !pinned.contains(row)).toArray();
    require(
        freeRows.length > 0,
        "slip that vanishes at the tips leaves nothing to find; divide the fault into more patches or triangles");
    given = new double[rowCount][guess.slip().componentCount()];
    for (int row : freeRows) {
      Arrays.setAll(given[row], k -> isVaried(k, options) ? 0 : rowOf(guess.slip(), row)[k]);
    }
    laplacian = new Lazy<>(() -> new SurfaceLaplacian(guess.surface()));
  }

  public List<Parameter> parameters() {
    double[] start = valuesOf(guess.slip());
    double scale = Vectors.maxNorm(start) > 0 ? Vectors.maxNorm(start) : 1;
    List<Parameter> parameters = new ArrayList<>();
    for (int k = 0; k < start.length; k++) {
      Direction direction = directions.get(k % directions.size());
      String place = rowCount == 1 ? "" : "[" + freeRows[k / directions.size()] + "]";
      parameters.add(
          Parameter.of(direction.name() + place, start[k], scale)
              .within(direction.lower(), Double.POSITIVE_INFINITY)
              .linear());
    }
    return parameters;
  }

  public SlipLaw slip(double[] amounts) {
    return guess.slip().withComponents(added(Vectors.copy(given), amounts));
  }

  /** Returns the slip's derivative with respect to one amount. */
  public SlipLaw rate(int parameter) {
    double[][] rows = new double[rowCount][];
    Arrays.fill(rows, new double[guess.slip().componentCount()]);
    rows[freeRows[parameter / directions.size()]] =
        directions.get(parameter % directions.size()).vector();
    return guess.slip().withComponents(rows);
  }

  /** Returns the amounts that come closest to the slip. */
  public double[] valuesOf(SlipLaw slip) {
    if (directions.isEmpty()) {
      return new double[0];
    }
    DMatrixRMaj basis =
        new DMatrixRMaj(directions.stream().map(Direction::vector).toArray(double[][]::new));
    DMatrixRMaj inverse = new DMatrixRMaj(basis.numCols, basis.numRows);
    CommonOps_DDRM.pinv(basis, inverse);
    return Arrays.stream(freeRows)
        .mapToObj(row -> Vectors.combine(rowOf(slip, row), inverse.get2DData()))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /**
   * Returns the surface Laplacian of each component, on the guess's surface so that it stays
   * linear.
   */
  public double[] roughness(double[] amounts) {
    if (rowCount == 1 || directions.isEmpty()) {
      return new double[0];
    }
    int components = guess.slip().componentCount();
    double[][] byComponent =
        Vectors.transpose(added(new double[rowCount][components], amounts), components);
    return IntStream.range(0, components)
        .filter(k -> directions.stream().anyMatch(direction -> direction.components().get(k) != 0))
        .mapToObj(k -> laplacian.get().apply(byComponent[k]))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private double[][] added(double[][] rows, double[] amounts) {
    for (int k = 0; k < amounts.length; k++) {
      if (amounts[k] != 0) {
        Vectors.addTo(
            rows[freeRows[k / directions.size()]],
            amounts[k],
            directions.get(k % directions.size()).vector());
      }
    }
    return rows;
  }

  private boolean isVaried(int component, SlipOptions options) {
    return guess.slip().componentNames().get(component).equals("opening")
        ? options.hasOpening()
        : options.isUnknown();
  }

  private static double[] rowOf(SlipLaw slip, int row) {
    return slip.components()[slip.isUniform() ? 0 : row];
  }
}
