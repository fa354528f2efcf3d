package org.faultshape.core.internal.table;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.faultshape.core.internal.io.Numerals;

/** Cuts rows into exactly one field for each column. */
final class RowSplitter {
  private static final int MOST_EXTRA_WORDS = 100;

  private final Layout layout;
  private final List<Column> columns;
  private final BitSet withRemarks = new BitSet();

  RowSplitter(Layout layout, List<Column> columns) {
    this.layout = layout;
    this.columns = columns;
  }

  List<String> fields(int line) {
    List<String> fields = layout.fields(line);
    if (layout.separator() == Separator.SPACES
        && fields.size() < columns.size() + MOST_EXTRA_WORDS) {
      joinWordsOfNames(fields);
    }
    int given = fields.size();
    while (fields.size() < columns.size() && !holdsNumbers(fields.size())) {
      fields.add("");
    }
    Optional<String> surplus =
        fields.stream().skip(columns.size()).filter(field -> !field.isEmpty()).findFirst();
    if (fields.size() < columns.size() || surplus.filter(Numerals::isNumber).isPresent()) {
      throw layout
          .file()
          .errorAt(
              line,
              "{} has {} values, but the table has {} columns; mend the row, with NaN for a missing value, or start it with # to leave it out",
              layout.quote(line),
              given,
              columns.size());
    }
    withRemarks.set(line, surplus.isPresent());
    return fields;
  }

  void report() {
    layout.file().noticeAt(withRemarks, "skipped remarks after the last column");
  }

  /** Where spaces separate, "Long Valley" is one name if the row is too long without that. */
  private void joinWordsOfNames(List<String> fields) {
    for (int k = 0; k < columns.size(); k++) {
      while (fields.size() > columns.size() && !holdsNumbers(k) && isWord(fields.get(k + 1))) {
        fields.set(k, fields.get(k) + " " + fields.remove(k + 1));
      }
    }
  }

  private static boolean isWord(String field) {
    return !Numerals.isNumber(field) && !Lines.isMissing(field);
  }

  private boolean holdsNumbers(int column) {
    Role role = columns.get(column).role();
    return role.isNumeric() || (role != Role.NAME && layout.shape().hasNumbersIn(column));
  }
}
