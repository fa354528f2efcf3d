package org.faultshape.core.internal.fault;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.faultshape.core.Rectangle;
import org.faultshape.core.internal.geometry.Vectors;

/**
 * Other descriptions of the same dislocation. Swapping the two sides changes the sign of the jump.
 */
public final class Relabelling {
  private Relabelling() {}

  /** Brings a rectangle's angles into their usual ranges. */
  public static Dislocation normalized(Dislocation fault) {
    if (!(fault.shape() instanceof Sheet sheet) || fault.slip().isPattern()) {
      return fault;
    }
    Rectangle usual = sheet.rectangle().normalized();
    double[][] before = Sheet.frameOf(sheet.rectangle());
    double[][] after = Sheet.frameOf(usual);
    double[] signs = new double[3];
    Arrays.setAll(signs, k -> Math.signum(Vectors.dot(before[k], after[k])));
    double[][] warp = new double[sheet.warp().length][];
    for (int row = 0; row < warp.length; row++) {
      double[] offsets = sheet.warp()[mirrored(row, warp.length, signs[1])];
      warp[row] =
          IntStream.range(0, offsets.length)
              .mapToDouble(k -> signs[2] * offsets[mirrored(k, offsets.length, signs[0])])
              .toArray();
    }
    int columns = sheet.patches()[0] + 1;
    int rows = sheet.patches()[1] + 1;
    IntUnaryOperator source =
        v ->
            mirrored(v / columns, rows, signs[1]) * columns
                + mirrored(v % columns, columns, signs[0]);
    return new Dislocation(sheet.with(usual, warp), relabelled(fault.slip(), signs, source));
  }

  /** Runs through a polyline the other way. */
  public static Dislocation reversed(Polyline line, SlipLaw slip) {
    double[][] corners = new double[line.corners().length][];
    Arrays.setAll(corners, k -> line.corners()[corners.length - 1 - k]);
    return new Dislocation(
        line.withCorners(corners),
        relabelled(slip, new double[] {-1, -1}, v -> line.patches() - v));
  }

  /** The signs say which of the frame's directions were turned round, the normal last. */
  private static SlipLaw relabelled(SlipLaw slip, double[] signs, IntUnaryOperator sourceVertex) {
    double[][] rows = new double[slip.components().length][];
    for (int v = 0; v < rows.length; v++) {
      rows[v] =
          Vectors.times(
              signs[signs.length - 1],
              slip.components()[slip.isUniform() ? 0 : sourceVertex.applyAsInt(v)]);
      for (int k = 0; k < rows[v].length && slip.frame() == SlipLaw.Frame.FAULT; k++) {
        rows[v][k] = rows[v][k] * signs[k] + 0.0; // Adding zero turns −0 into 0.
      }
    }
    return slip.withComponents(rows);
  }

  private static int mirrored(int index, int count, double sign) {
    return sign < 0 ? count - 1 - index : index;
  }
}
