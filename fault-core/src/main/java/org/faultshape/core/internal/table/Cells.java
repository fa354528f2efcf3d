package org.faultshape.core.internal.table;

import java.util.Collection;
import java.util.regex.Pattern;
import org.faultshape.core.internal.io.InputFile;
import org.faultshape.core.internal.io.Notices;
import org.faultshape.core.internal.io.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of one column. A bad cell is an error only once the column turns out to be needed.
 */
final class Cells {

  private static final Pattern THOUSANDS = Pattern.compile("\\D?[1-9]\\d{0,2},\\d{3}");

  private final double[] numbers;
  private boolean hasPlainDecimalComma;
  private @Nullable Excerpt firstBad;
  private @Nullable Excerpt firstWithPoint;
  private @Nullable Excerpt firstWithComma;

  Cells(int size) {
    numbers = new double[size];
  }

  void set(int row, int line, String field) {
    numbers[row] = Numerals.parse(field);
    if (Double.isNaN(numbers[row])) {
      if (firstBad == null && !Lines.isMissing(field)) {
        firstBad = new Excerpt(line, field);
      }
    } else if (firstWithPoint == null && field.indexOf('.') >= 0) {
      firstWithPoint = new Excerpt(line, field);
    } else if (!hasPlainDecimalComma && field.indexOf(',') >= 0) {
      firstWithComma = firstWithComma == null ? new Excerpt(line, field) : firstWithComma;
      hasPlainDecimalComma = !THOUSANDS.matcher(field).matches();
    }
  }

  /** Returns a copy, with NaN for missing values. */
  double[] numbers(InputFile file, String column) {
    if (firstBad != null) {
      throw file.errorAt(
          firstBad.line(),
          "{} in {} is not a finite number; write a plain one such as -1234.5, or NaN if it is missing",
          Notices.quote(firstBad.text()),
          column);
    }
    return numbers.clone();
  }

  /** Refuses a mix of "1.5" and "1,500", in which one of the marks may group thousands. */
  static void requireOneDecimalMark(InputFile file, Collection<Cells> columns) {
    Excerpt point = null;
    Excerpt comma = null;
    for (Cells cells : columns) {
      point = point == null ? cells.firstWithPoint : point;
      comma = comma == null ? cells.firstWithComma : comma;
    }
    if (point != null && comma != null) {
      throw file.errorAt(
          comma.line(),
          "{} has a comma, but {} in line {} has a point; use one decimal mark, and none between thousands",
          Notices.quote(comma.text()),
          Notices.quote(point.text()),
          point.line());
    }
  }

  /** Tells whether a comma stands where it cannot group thousands. */
  boolean hasPlainDecimalComma() {
    return hasPlainDecimalComma;
  }

  boolean hasComma() {
    return firstWithComma != null;
  }
}
