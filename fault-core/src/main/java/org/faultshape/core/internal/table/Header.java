package org.faultshape.core.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The line above the rows that names their columns, with the units from the line below it. */
record Header(int line, int lastLine, List<Column> columns) {
  static final Header NONE = new Header(0, 0, List.of());

  /** How far above the first row a header is looked for. */
  private static final int REACH = 200;

  /** Finds the line with the most known names that fit the rows; of equals, the lowest. */
  static Header find(Layout layout) {
    Header best = NONE;
    for (int line = Math.max(1, layout.firstRow() - REACH); line < layout.firstRow(); line++) {
      List<Column> columns = columnsIn(layout, line);
      if (!columns.isEmpty() && recognised(columns) >= recognised(best.columns)) {
        best = new Header(line, line, withLookUp(columns));
      }
    }
    return best.columns.isEmpty() ? NONE : best.withUnitLine(layout);
  }

  /** Returns the columns that a line names, or none if it is not a header of these rows. */
  static List<Column> columnsIn(Layout layout, int line) {
    RowShape shape = layout.shape();
    return Headings.of(layout.text().line(line), layout.separator(), shape.width()).stream()
        .filter(headings -> Lines.countNumbers(headings) == 0)
        .map(headings -> fitted(headings.stream().map(Column::named).toList(), shape))
        .filter(columns -> recognised(columns) >= Math.min(2, shape.filledColumns().length))
        .filter(columns -> isPlausible(columns, shape))
        .max(
            Comparator.comparing((List<Column> columns) -> columns.size() == shape.width())
                .thenComparing(Header::recognised))
        .orElse(List.of());
  }

  /** Lines the names up with the columns of the rows, or returns none if that cannot be done. */
  static List<Column> fitted(List<Column> names, RowShape shape) {
    int[] filled = shape.filledColumns();
    if (names.size() == filled.length) {
      List<Column> spread = new ArrayList<>(Collections.nCopies(shape.width(), Column.named("")));
      IntStream.range(0, filled.length).forEach(k -> spread.set(filled[k], names.get(k)));
      return spread;
    }
    // Remarks at the end of a row need no name, and a row need not have its last remark or name.
    boolean fits =
        names.size() >= shape.leastWidth()
            && (names.size() <= shape.width() || endsWithOptionalNames(names, shape));
    return fits ? names : List.of();
  }

  /** Tells whether other columns are as well understood as these, but in other places or units. */
  boolean isContradictedBy(List<Column> others) {
    List<Column> theirs = withLookUp(others);
    return !columns.isEmpty()
        && recognised(theirs) >= recognised(columns)
        && IntStream.range(0, Math.min(columns.size(), theirs.size()))
            .anyMatch(k -> !theirs.get(k).agreesWith(columns.get(k)));
  }

  private static boolean endsWithOptionalNames(List<Column> names, RowShape shape) {
    return names.stream().skip(shape.leastWidth()).noneMatch(name -> name.role().isNumeric())
        && names.stream().skip(shape.width()).allMatch(Header::isOptional);
  }

  private static boolean isOptional(Column column) {
    return column.label().isEmpty() || column.role() == Role.NAME || column.role() == Role.SKIP;
  }

  /** A sentence may have as many words as the rows have fields, but most will be unknown. */
  private static boolean isPlausible(List<Column> columns, RowShape shape) {
    return 4 * recognised(columns) >= Math.min(shape.filledColumns().length, 12);
  }

  private static int recognised(List<Column> columns) {
    return (int) columns.stream().filter(Column::isRecognised).count();
  }

  /** After "Elos Nlos", "Ulos" is the look vector's upward part and not the displacement u. */
  private static List<Column> withLookUp(List<Column> columns) {
    List<Column> result = new ArrayList<>(columns);
    for (int k = 1; k < columns.size(); k++) {
      if (columns.get(k - 1).role() == Role.LOOK_NORTH
          && columns.get(k).label().matches("(?i)u_?los")) {
        result.set(k, columns.get(k).as(Role.LOOK_UP));
      }
    }
    return result;
  }

  private Header withUnitLine(Layout layout) {
    if (line + 1 == layout.firstRow()) {
      return this;
    }
    String text = Lines.withoutCommentMark(layout.text().line(line + 1));
    List<String> units =
        layout.separator().split(text).stream()
            .map(unit -> Lines.isMissing(unit) ? "" : unit)
            .toList();
    List<String> given = units.stream().filter(unit -> !unit.isEmpty()).toList();
    long known = given.stream().filter(unit -> Unit.spelled(unit).isPresent()).count();
    if (2 * known <= given.size()) {
      return this;
    }
    int[] owners =
        IntStream.range(0, columns.size())
            .filter(k -> units.size() == columns.size() || columns.get(k).role().isNumeric())
            .toArray();
    List<Column> result = new ArrayList<>(columns);
    if (owners.length == units.size()) {
      IntStream.range(0, owners.length)
          .forEach(k -> result.set(owners[k], columns.get(owners[k]).orIn(units.get(k))));
      return new Header(line, line + 1, result);
    }
    return withSharedUnit(given);
  }

  /**
   * Units that cannot be matched to columns still serve if degrees and one length are all there is.
   */
  private Header withSharedUnit(List<String> units) {
    List<Unit> lengths =
        units.stream()
            .flatMap(unit -> Unit.spelled(unit).stream())
            .filter(unit -> unit.kind() != Unit.Kind.ANGLE)
            .distinct()
            .toList();
    if (lengths.size() != 1 || columns.stream().noneMatch(column -> column.role() == Role.LON)) {
      return this;
    }
    String symbol = lengths.get(0).symbol();
    return new Header(
        line,
        line + 1,
        columns.stream()
            .map(column -> column.role().isMeasured() ? column.orIn(symbol) : column)
            .toList());
  }
}
