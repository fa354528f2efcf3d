package org.faultshape.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.faultshape.core.InvalidInputException;

/** Argument checks, and the wording of numbers in their messages. */
public final class Checks {
  private static final MathContext SEVEN_DIGITS = new MathContext(7);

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

  public static double positive(String what, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw invalid("{} is {}; give a finite number above zero", what, value);
    }
    return value;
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
