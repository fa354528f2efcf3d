package org.faultshape.core.internal.geometry;

import java.util.Arrays;

/** Arithmetic on plain arrays. Only {@link #addTo} changes an argument. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  public static double maxNorm(double[] a) {
    double largest = 0;
    for (double value : a) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  public static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return Math.sqrt(sum);
  }

  /** Returns a + factor b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    addTo(sum, factor, b);
    return sum;
  }

  public static void addTo(double[] target, double factor, double[] b) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * b[i];
    }
  }

  public static double[] minus(double[] a, double[] b) {
    return plus(a, -1, b);
  }

  public static double[] times(double factor, double[] a) {
    double[] product = new double[a.length];
    addTo(product, factor, a);
    return product;
  }

  public static double[] normalized(double[] a) {
    return times(1 / norm(a), a);
  }

  /** Returns the point a fraction {@code t} of the way from a to b. */
  public static double[] between(double[] a, double[] b, double t) {
    double[] point = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      point[i] = a[i] + t * (b[i] - a[i]);
    }
    return point;
  }

  /** Returns the central difference (ahead − behind) / (2 step). */
  public static double[] slope(double[] behind, double[] ahead, double step) {
    return times(0.5 / step, minus(ahead, behind));
  }

  public static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  /** Returns a without its part along the unit vector. */
  public static double[] perpendicular(double[] a, double[] unit) {
    return plus(a, -dot(a, unit), unit);
  }

  /** Returns the sum of weights[k] vectors[k]. */
  public static double[] combine(double[] weights, double[][] vectors) {
    double[] sum = new double[vectors[0].length];
    for (int k = 0; k < weights.length; k++) {
      addTo(sum, weights[k], vectors[k]);
    }
    return sum;
  }

  public static double[] unit(int length, int axis) {
    double[] unit = new double[length];
    unit[axis] = 1;
    return unit;
  }

  public static double[] filled(int length, double value) {
    double[] filled = new double[length];
    Arrays.fill(filled, value);
    return filled;
  }

  public static double[] concat(double[] a, double... b) {
    double[] joined = Arrays.copyOf(a, a.length + b.length);
    System.arraycopy(b, 0, joined, a.length, b.length);
    return joined;
  }

  public static double[] select(double[] values, int[] indices) {
    double[] selected = new double[indices.length];
    Arrays.setAll(selected, k -> values[indices[k]]);
    return selected;
  }

  public static double[][] select(double[][] rows, int[] indices) {
    double[][] selected = new double[indices.length][];
    Arrays.setAll(selected, k -> rows[indices[k]]);
    return selected;
  }

  public static double[][] copy(double[][] rows) {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }

  public static double[][] transpose(double[][] rows, int columns) {
    double[][] transposed = new double[columns][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns; j++) {
        transposed[j][i] = rows[i][j];
      }
    }
    return transposed;
  }
}
