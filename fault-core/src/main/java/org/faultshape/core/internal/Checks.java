package org.faultshape.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.faultshape.core.InvalidInputException;
import org.faultshape.core.internal.geometry.Vectors;

/** Argument checks, and the wording of numbers in their messages. */
public final class Checks {
  private static final MathContext SEVEN_DIGITS = new MathContext(7);

  private static final int MOST_NAMES = 8;

  private Checks() {}

  /** Fills each {@code {}} of the template with a value, in the same way in every locale. */
  public static String text(String template, Object... values) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (Object value : values) {
      int slot = template.indexOf("{}", from);
      text.append(template, from, slot).append(describe(value));
      from = slot + 2;
    }
    return text.append(template, from, template.length()).toString();
  }

  /** Joins the first few names, and counts the rest. */
  public static String listed(List<String> names) {
    String shown = String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMES)));
    return names.size() > MOST_NAMES
        ? shown + " and " + (names.size() - MOST_NAMES) + " more"
        : shown;
  }

  public static InvalidInputException invalid(String template, Object... values) {
    return new InvalidInputException(text(template, values));
  }

  public static void require(boolean condition, String template, Object... values) {
    if (!condition) {
      throw invalid(template, values);
    }
  }

  public static double finite(String what, double value) {
    if (!Double.isFinite(value)) {
      throw invalid("{} is {}; give a finite number", what, value);
    }
    return value;
  }

  /** Returns a copy, so that a checked argument can be kept. */
  public static double[] finite(String what, double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        throw invalid("{} is {}; give finite numbers", what, values);
      }
    }
    return values.clone();
  }

  public static int index(String what, int index, int count) {
    if (index < 0 || index >= count) {
      throw invalid("there is no {} {}; give 0 to {}", what, index, count - 1);
    }
    return index;
  }

  public static double positive(String what, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw invalid("{} is {}; give a finite number above zero", what, value);
    }
    return value;
  }

  /** Returns a copy of rows that all have the given number of finite entries. */
  public static double[][] points(String what, double[][] rows, int length) {
    double[][] copy = new double[rows.length][];
    for (int k = 0; k < rows.length; k++) {
      copy[k] = rows[k].clone();
      if (copy[k].length != length || !Double.isFinite(Vectors.maxNorm(copy[k]))) {
        String place = rows.length == 1 ? "" : text(" (number {} of {})", k + 1, rows.length);
        throw invalid("{}{} is {}; give {} finite numbers", what, place, copy[k], length);
      }
    }
    return copy;
  }

  public static double[] point(String what, double[] point, int length) {
    return points(what, new double[][] {point}, length)[0];
  }

  /** Checks the vertex numbers of cells or facets. */
  public static void simplices(String what, int[][] simplices, int corners, int vertexCount) {
    for (int[] simplex : simplices) {
      if (simplex.length != corners
          || Arrays.stream(simplex).anyMatch(v -> v < 0 || v >= vertexCount)) {
        throw invalid(
            "the {} {} needs {} vertex numbers from 0 to {}",
            what,
            Arrays.toString(simplex),
            corners,
            vertexCount - 1);
      }
    }
  }

  /**
   * Returns an exactly symmetric copy of a square matrix that is symmetric within the tolerance.
   */
  public static double[][] symmetric(String what, double[][] matrix, double tolerance) {
    double[][] copy = points("a row of " + what, matrix, matrix.length);
    for (int i = 0; i < copy.length; i++) {
      for (int j = 0; j < i; j++) {
        if (Math.abs(copy[i][j] - copy[j][i])
            > tolerance * Math.sqrt(Math.abs(copy[i][i] * copy[j][j]))) {
          throw invalid(
              "{} is not symmetric: row {}, column {} is {}, but its mirror image is {}; make them equal",
              what,
              i + 1,
              j + 1,
              copy[i][j],
              copy[j][i]);
        }
        copy[i][j] = (copy[i][j] + copy[j][i]) / 2;
        copy[j][i] = copy[i][j];
      }
    }
    return copy;
  }

  private static String describe(Object value) {
    if (value instanceof double[] point) {
      return Arrays.stream(point)
          .mapToObj(Checks::number)
          .collect(Collectors.joining(", ", "(", ")"));
    }
    return value instanceof Double number ? number(number) : String.valueOf(value);
  }

  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, SEVEN_DIGITS).stripTrailingZeros();
    return Math.abs(value) < 1e9 && Math.abs(value) > 1e-6
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
