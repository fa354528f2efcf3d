package org.faultshape.core.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What stands between the fields of a line. */
enum Separator {
  SEMICOLONS(';'),
  TABS('\t'),
  BARS('|'),
  COMMAS(','),
  SPACES(' ');

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** Chooses the separator that finds the most numbers; of equals, the first. */
  static Separator of(List<String> sample) {
    Separator best =
        Collections.max(List.of(values()), Comparator.comparingDouble(each -> each.score(sample)));
    boolean tabsOnlyAlign = best == TABS && !TABS.isEven(sample) && SPACES.isEven(sample);
    return tabsOnlyAlign || best.score(sample) == 0 ? SPACES : best;
  }

  /** Returns the fields without their quotes and padding. */
  List<String> split(String line) {
    if (this == SPACES) {
      return words(line);
    }
    List<String> fields = line.indexOf('"') >= 0 ? quotedFields(line) : plainFields(line);
    fields.replaceAll(String::strip);
    return fields;
  }

  /** Spaces count half, since they also occur within the fields of any other separator. */
  private double score(List<String> sample) {
    Stream<List<String>> rows = sample.stream().map(this::split);
    return this == SPACES
        ? rows.mapToInt(Lines::countNumbers).sum() / 2.0
        : rows.filter(row -> row.size() > 1 && row.stream().noneMatch(this::hidesColumns))
            .mapToInt(Lines::countNumbers)
            .sum();
  }

  /** Tabs and commas also turn up in tables that spaces separate. */
  private boolean hidesColumns(String field) {
    List<String> words = words(field);
    return (this == TABS || this == COMMAS)
        && IntStream.range(1, words.size())
            .anyMatch(k -> Lines.countNumbers(words.subList(k - 1, k + 1)) == 2);
  }

  private boolean isEven(List<String> sample) {
    return sample.stream()
            .map(this::split)
            .filter(row -> Lines.countNumbers(row) > 1)
            .map(List::size)
            .distinct()
            .count()
        == 1;
  }

  private List<String> plainFields(String line) {
    List<String> fields = new ArrayList<>();
    int start = 0;
    for (int end = line.indexOf(mark); end >= 0; end = line.indexOf(mark, start)) {
      fields.add(line.substring(start, end));
      start = end + 1;
    }
    fields.add(line.substring(start));
    return fields;
  }

  private List<String> quotedFields(String line) {
    try {
      return new ArrayList<>(
          CsvReader.builder()
              .fieldSeparator(mark)
              .trimWhitespacesAroundQuotes(true)
              .ofSingleCsvRecord(line)
              .getFields());
    } catch (CsvParseException e) {
      // Stray quotes are ordinary characters; one in a number is reported with its line later.
      return plainFields(line);
    }
  }

  /** Splits at runs of white space outside quotes, up to any comment at the end of the line. */
  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < line.length() && !(words.size() > 1 && line.startsWith("# ", at))) {
      int closing = line.charAt(at) == '"' ? line.indexOf('"', at + 1) : -1;
      int end = closing >= 0 ? closing : endOfWord(line, at);
      if (end > at) {
        words.add(line.substring(closing >= 0 ? at + 1 : at, end));
      }
      at = end + 1;
    }
    return words;
  }

  private static int endOfWord(String line, int at) {
    while (at < line.length() && !Character.isWhitespace(line.charAt(at))) {
      at++;
    }
    return at;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
