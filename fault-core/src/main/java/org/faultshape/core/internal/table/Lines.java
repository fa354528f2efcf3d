package org.faultshape.core.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.faultshape.core.internal.io.Numerals;
import org.faultshape.core.internal.io.Text;

/** Tells the kinds of line and of field apart. */
final class Lines {
  /** A spreadsheet's "#DIV/0!" and Fortran's "****" are cells, not comments. */
  private static final Pattern COMMENT_MARK =
      Pattern.compile(
          "^[\\s\"]*+(?:(?!#N/A|#[A-Z/0]{3,5}[!?]|\\*{3,}+[\\s,;]++[-\\d])[#%*!>]++|//++)");

  private static final String RULER_CHARACTERS = "=-_+|:~,;\"─ \t";
  private static final Pattern MISSING =
      Pattern.compile(
          "|[-+]?nan|n/?a|n\\.[ad]\\.|#n/a|null|none|missing|nodata|[-–—.?*]++",
          Pattern.CASE_INSENSITIVE);

  private Lines() {}

  /** Tells whether a line is blank, a ruler, or a spreadsheet's row of empty cells. */
  static boolean isEmpty(String line) {
    for (int at = 0; at < line.length(); at++) {
      if (RULER_CHARACTERS.indexOf(line.charAt(at)) < 0
          && !Character.isWhitespace(line.charAt(at))) {
        return false;
      }
    }
    return true;
  }

  static boolean isComment(String line) {
    return COMMENT_MARK.matcher(line).lookingAt();
  }

  static boolean hasContent(String line) {
    return !isEmpty(line) && !isComment(line);
  }

  static String withoutCommentMark(String line) {
    return COMMENT_MARK.matcher(line).replaceFirst("");
  }

  static boolean isMissing(String field) {
    return MISSING.matcher(field).matches();
  }

  static int countNumbers(List<String> fields) {
    return (int) fields.stream().filter(Numerals::isNumber).count();
  }

  /**
   * Picks lines with content evenly from the whole file, so that no preamble can outvote the rows.
   */
  static List<String> sample(Text text, int size) {
    int[] numbers =
        IntStream.rangeClosed(1, text.lineCount())
            .filter(number -> hasContent(text.line(number)))
            .toArray();
    int count = Math.min(size, numbers.length);
    return IntStream.range(0, count)
        .mapToObj(k -> text.line(numbers[(int) ((long) k * numbers.length / count)]))
        .toList();
  }
}
