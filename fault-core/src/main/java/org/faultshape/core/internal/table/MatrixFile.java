package org.faultshape.core.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.faultshape.core.internal.io.InputFile;
import org.faultshape.core.internal.io.Limit;
import org.faultshape.core.internal.io.Numerals;
import org.faultshape.core.internal.io.Text;

/** Reads a square matrix, one row to a line, with NaN for missing entries. */
final class MatrixFile {
  private static final int SAMPLE_SIZE = 20;

  /** As read, as converted, and as checked for symmetry. */
  private static final int COPIES = 3;

  private MatrixFile() {}

  static double[][] read(InputFile file) {
    Text text = Text.of(file);
    Separator separator = Separator.of(Lines.sample(text, SAMPLE_SIZE));
    List<double[]> rows = new ArrayList<>();
    BitSet skipped = new BitSet();
    for (int line = 1; line <= text.lineCount(); line++) {
      List<String> fields =
          Lines.hasContent(text.line(line)) ? separator.split(text.line(line)) : List.of();
      if (isRow(fields)) {
        rows.add(row(file, line, fields, rows));
      } else if (!Lines.isEmpty(text.line(line))) {
        skipped.set(line);
      }
    }
    if (rows.isEmpty()) {
      throw RowShape.noRows(file);
    }
    if (rows.size() != rows.get(0).length) {
      throw file.error(
          "it has {} rows of {} entries; give the whole square matrix",
          rows.size(),
          rows.get(0).length);
    }
    file.noticeAt(skipped, "skipped comments and text");
    return rows.toArray(double[][]::new);
  }

  private static boolean isRow(List<String> fields) {
    long entries =
        fields.stream()
            .filter(
                field -> Numerals.isNumber(field) || (!field.isEmpty() && Lines.isMissing(field)))
            .count();
    return 2 * entries > fields.stream().filter(field -> !field.isEmpty()).count();
  }

  private static double[] row(InputFile file, int line, List<String> fields, List<double[]> above) {
    int size = fields.size() - (fields.get(fields.size() - 1).isEmpty() ? 1 : 0);
    if (above.isEmpty()) {
      Limit.COVARIANCE_ROWS.check(file, size, (double) COPIES * Double.BYTES * size);
    } else if (size != above.get(0).length || size == above.size()) {
      throw file.errorAt(
          line,
          "row {} has {} entries, and the first has {}; give the whole square matrix, without labels",
          above.size() + 1,
          size,
          above.get(0).length);
    }
    Cells cells = new Cells(size);
    IntStream.range(0, size).forEach(k -> cells.set(k, line, fields.get(k)));
    Cells.requireOneDecimalMark(file, List.of(cells));
    return cells.numbers(file, "the matrix");
  }
}
