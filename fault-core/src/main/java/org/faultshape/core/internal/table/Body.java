package org.faultshape.core.internal.table;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.faultshape.core.internal.io.Notices;
import org.faultshape.core.internal.io.Numerals;

/** Finds the rows among the comments, titles and footers, and cuts them into their columns. */
final class Body {
  private static final int MOST_TEXT_LINES = 1000;
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(grand )?totals?\\b.*|(sum|mean|average|median|rms|count|Sum|Mean|Average|Median|Count):?|(Grand )?[Tt]otals?\\b.*|TOTALS?:?");

  private final Layout layout;
  private final Header header;
  private final List<Column> columns;
  private final BitSet rows = new BitSet();
  private final BitSet comments = new BitSet();
  private final BitSet prose = new BitSet();
  private final BitSet doubtful = new BitSet();
  private final BitSet withRemarks = new BitSet();

  Body(Layout layout, Header header, List<Column> columns) {
    this.layout = layout;
    this.header = header;
    this.columns = columns;
    for (int line = 1; line <= layout.text().lineCount(); line++) {
      classify(line);
    }
    dropSummaries();
    if (rows.isEmpty()) {
      throw RowShape.noRows(layout.file());
    }
    checkProseAmongRows();
  }

  /** Returns the line of each row. */
  int[] rows() {
    return rows.stream().toArray();
  }

  /** Returns the lines of comments, titles and footers. */
  IntStream notes() {
    return IntStream.concat(comments.stream(), prose.stream());
  }

  /** Returns a field for every column. */
  List<String> fields(int line) {
    List<String> fields = layout.fields(line);
    if (layout.separator() == Separator.SPACES) {
      joinWordsOfNames(fields);
    }
    int given = fields.size();
    while (fields.size() < columns.size() && !holdsNumbers(fields.size())) {
      fields.add("");
    }
    List<String> surplus = fields.subList(Math.min(columns.size(), fields.size()), fields.size());
    if (fields.size() < columns.size()
        || (!surplus.isEmpty() && Numerals.isNumber(surplus.get(0)))) {
      throw layout
          .file()
          .errorAt(
              line,
              "{} has {} values, but the table has {} columns; mend the row, with NaN for a missing value, or start it with # to leave it out",
              layout.quote(line),
              given,
              columns.size());
    }
    if (surplus.stream().anyMatch(field -> !field.isEmpty())) {
      withRemarks.set(line);
    }
    return fields;
  }

  void report() {
    tell(comments, "skipped comments");
    tell(prose, "skipped text that is not a row");
    tell(withRemarks, "skipped remarks after the last column");
    layout.file().warnAt(doubtful, "skipped lines that may be meant as rows");
  }

  private void tell(BitSet lines, String what) {
    if (!lines.isEmpty()) {
      layout.file().notice("{}: {}", what, Notices.lines(lines));
    }
  }

  private void classify(int line) {
    String text = layout.text().line(line);
    if (Lines.isEmpty(text) || (line >= header.line() && line <= header.lastLine())) {
      return;
    }
    if (Lines.isComment(text)) {
      comments.set(line);
    } else {
      (line > header.line() && isRow(line) ? rows : prose).set(line);
    }
  }

  private boolean isRow(int line) {
    List<String> fields = layout.fields(line);
    RowShape shape = layout.shape();
    if (line < layout.firstRow()) {
      return shape.resembles(fields)
          || (fields.size() > 1 && shape.startsWith(fields))
          || isBlankRow(fields);
    }
    return shape.resembles(fields) || shape.startsWith(fields) || isBlankRow(fields);
  }

  /** A station without any number still counts as a row, unlike a title padded with separators. */
  private boolean isBlankRow(List<String> fields) {
    return fields.size() == layout.shape().width()
        && fields.stream().anyMatch(field -> !field.isEmpty() && Lines.isMissing(field))
        && IntStream.range(0, fields.size())
            .allMatch(k -> !layout.shape().hasNumbersIn(k) || Lines.isMissing(fields.get(k)));
  }

  private void dropSummaries() {
    for (int last = rows.length() - 1;
        last > 0 && SUMMARY.matcher(layout.fields(last).get(0)).matches();
        last = rows.length() - 1) {
      rows.clear(last);
      doubtful.set(last);
    }
  }

  /** Text below the first row may be a repeated header, a label, a footer or a damaged row. */
  private void checkProseAmongRows() {
    int[] lines = prose.stream().filter(line -> line > rows.nextSetBit(0)).toArray();
    Set<String> harmless = new HashSet<>();
    IntStream.rangeClosed(Math.max(1, header.line()), header.lastLine())
        .forEach(line -> harmless.add(layout.text().line(line)));
    int checked = 0;
    for (int line : lines) {
      if (harmless.contains(layout.text().line(line))) {
        continue;
      }
      boolean isFooter = line > rows.length() - 1;
      if (!isFooter && (++checked > MOST_TEXT_LINES || isForeign(line))) {
        throw layout
            .file()
            .errorAt(
                line,
                "{} is not like the rows around it; keep one table to a file, and start any other line with #",
                layout.quote(line));
      }
      if (!isFooter || layout.fields(line).size() == layout.shape().width()) {
        prose.clear(line);
        doubtful.set(line);
      }
    }
  }

  private boolean isForeign(int line) {
    List<Role> roles = Header.columnsIn(layout, line).stream().map(Column::role).toList();
    return Lines.countNumbers(layout.fields(line)) > 1 || !roles.isEmpty();
  }

  /** Where spaces separate, "Mount Foo" is one name if the row is too long without that. */
  private void joinWordsOfNames(List<String> fields) {
    for (int k = 0; k < columns.size(); k++) {
      while (fields.size() > columns.size()
          && !holdsNumbers(k)
          && !Numerals.isNumber(fields.get(k + 1))
          && !Lines.isMissing(fields.get(k + 1))) {
        fields.set(k, fields.get(k) + " " + fields.remove(k + 1));
      }
    }
  }

  private boolean holdsNumbers(int column) {
    Role role = columns.get(column).role();
    return role.isNumeric() || (role != Role.NAME && layout.shape().hasNumbersIn(column));
  }
}
