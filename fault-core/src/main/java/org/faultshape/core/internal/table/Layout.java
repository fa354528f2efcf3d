package org.faultshape.core.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.faultshape.core.internal.io.InputFile;
import org.faultshape.core.internal.io.Notices;
import org.faultshape.core.internal.io.Text;

/**
 * How a table is set out, before anything is known of its meaning.
 *
 * @param firstRow the line of the first row, passing over damaged ones if any is whole
 */
record Layout(InputFile file, Text text, Separator separator, RowShape shape, int firstRow) {
  private static final int SAMPLE_SIZE = 200;

  static Layout of(InputFile file) {
    Text text = Text.ofTable(file);
    List<String> sample = Lines.sample(text, SAMPLE_SIZE);
    Separator separator = Separator.of(sample);
    RowShape shape = RowShape.of(file, sample.stream().map(separator::split).toList());
    int firstRow =
        firstLine(text, separator, shape::matches)
            .or(() -> firstLine(text, separator, shape::resembles))
            .orElseThrow(() -> RowShape.noRows(file));
    return new Layout(file, text, separator, shape, firstRow);
  }

  List<String> fields(int line) {
    return separator.split(text.line(line));
  }

  String quote(int line) {
    return Notices.quote(text.line(line));
  }

  private static Optional<Integer> firstLine(
      Text text, Separator separator, Predicate<List<String>> test) {
    return IntStream.rangeClosed(1, text.lineCount())
        .filter(
            line ->
                Lines.hasContent(text.line(line)) && test.test(separator.split(text.line(line))))
        .boxed()
        .findFirst();
  }
}
