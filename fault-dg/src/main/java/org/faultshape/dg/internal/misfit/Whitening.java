package org.faultshape.dg.internal.misfit;

import static org.faultshape.core.internal.Checks.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.faultshape.core.Component;
import org.faultshape.core.Measurement;
import org.faultshape.core.Observations;
import org.faultshape.core.Station;
import org.faultshape.core.internal.geometry.Vectors;

/**
 * Turns one table's residuals into independent ones of unit variance, and takes out the offset or
 * ramp that fits them best. With covariance LLᵀ and an orthonormal basis Q of the whitened trends,
 * that is (I − QQᵀ)L⁻¹.
 */
final class Whitening {
  /** A trend that keeps less of its length than this repeats the earlier ones. */
  private static final double DEPENDENT = 1e-9;

  /** Row k of L, from its first non-zero entry to the diagonal. */
  private final double[][] factor;

  private final List<double[]> trends = new ArrayList<>();

  Whitening(Observations table) {
    double scale = 1 / Math.sqrt(table.weight());
    factor =
        table
            .covariance()
            .map(Whitening::choleskyRows)
            .orElseGet(
                () ->
                    table.measurements().stream()
                        .map(m -> new double[] {m.sigma()})
                        .toArray(double[][]::new));
    Arrays.setAll(factor, k -> Vectors.times(scale, factor[k]));
    for (double[] trend : trendsOf(table)) {
      double[] whitened = decorrelate(trend);
      double[] rest = detrend(detrend(whitened));
      if (Vectors.norm(rest) > DEPENDENT * Vectors.norm(whitened)) {
        trends.add(Vectors.normalized(rest));
      }
    }
  }

  int size() {
    return factor.length;
  }

  int trendCount() {
    return trends.size();
  }

  double[] apply(double[] residuals) {
    return detrend(decorrelate(residuals));
  }

  double[] applyTransposed(double[] whitened) {
    double[] result = detrend(whitened);
    for (int k = size() - 1; k >= 0; k--) {
      int last = factor[k].length - 1;
      result[k] /= factor[k][last];
      for (int j = 0; j < last; j++) {
        result[k - last + j] -= factor[k][j] * result[k];
      }
    }
    return result;
  }

  /** Returns the residuals without their best trend, in their own unit. */
  double[] withoutTrend(double[] residuals) {
    double[] whitened = apply(residuals);
    double[] result = new double[size()];
    Arrays.setAll(
        result,
        k -> Vectors.dot(factor[k], Arrays.copyOfRange(whitened, k + 1 - factor[k].length, k + 1)));
    return result;
  }

  private double[] decorrelate(double[] residuals) {
    double[] result = residuals.clone();
    for (int k = 0; k < result.length; k++) {
      int last = factor[k].length - 1;
      for (int j = 0; j < last; j++) {
        result[k] -= factor[k][j] * result[k - last + j];
      }
      result[k] /= factor[k][last];
    }
    return result;
  }

  private double[] detrend(double[] whitened) {
    double[] rest = whitened.clone();
    trends.forEach(trend -> Vectors.addTo(rest, -Vectors.dot(trend, rest), trend));
    return rest;
  }

  private static double[][] choleskyRows(double[][] covariance) {
    var cholesky = DecompositionFactory_DDRM.chol(covariance.length, true);
    require(
        cholesky.decompose(new DMatrixRMaj(covariance)),
        "the covariance of {} measurements is not positive definite; check its order, or add to its diagonal",
        covariance.length);
    DMatrixRMaj lower = cholesky.getT(null);
    double[][] rows = new double[covariance.length][];
    Arrays.setAll(
        rows, k -> Arrays.copyOfRange(lower.data, k * rows.length, k * rows.length + k + 1));
    return rows;
  }

  private static List<double[]> trendsOf(Observations table) {
    List<Measurement> all = table.measurements();
    double[] origin = Arrays.copyOf(all.get(0).station().position(), 2);
    List<ToDoubleFunction<Station>> shapes =
        switch (table.nuisance()) {
          case NONE -> List.of();
          case OFFSET -> List.of(station -> 1);
          case RAMP ->
              List.of(
                  station -> 1,
                  station -> station.position()[0] - origin[0],
                  station -> Arrays.copyOf(station.position(), 2)[1] - origin[1]);
        };
    List<double[]> trends = new ArrayList<>();
    for (Component component : Component.values()) {
      for (ToDoubleFunction<Station> shape : shapes) {
        trends.add(
            all.stream()
                .mapToDouble(m -> m.component() == component ? shape.applyAsDouble(m.station()) : 0)
                .toArray());
      }
    }
    return trends;
  }
}
