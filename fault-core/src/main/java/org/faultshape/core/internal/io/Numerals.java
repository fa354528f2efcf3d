package org.faultshape.core.internal.io;

/** Numbers as files spell them: with a decimal point or comma, and an exponent after E or D. */
public final class Numerals {
  private static final char MINUS_SIGN = '−';
  private static final char EN_DASH = '–';

  private Numerals() {}

  public static boolean isNumber(String word) {
    int start = afterSign(word, 0);
    int end = afterDigits(word, start);
    boolean hasDigits = end > start;
    if (isOneOf(".,", word, end)) {
      int fraction = end + 1;
      end = afterDigits(word, fraction);
      // "1." is Fortran's way, but "1," is a number before a separator.
      hasDigits = end > fraction || (hasDigits && word.charAt(fraction - 1) == '.');
    }
    if (isOneOf("eEdD", word, end)) {
      int exponent = afterSign(word, end + 1);
      end = afterDigits(word, exponent);
      hasDigits &= end > exponent;
    }
    return hasDigits && end == word.length();
  }

  /** Returns NaN for anything but a finite number. */
  public static double parse(String word) {
    if (!isNumber(word)) {
      return Double.NaN;
    }
    double value =
        Double.parseDouble(
            word.replace(',', '.')
                .replace('d', 'e')
                .replace('D', 'e')
                .replace(MINUS_SIGN, '-')
                .replace(EN_DASH, '-'));
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private static int afterSign(String word, int at) {
    return isOneOf("+-" + MINUS_SIGN + EN_DASH, word, at) ? at + 1 : at;
  }

  private static int afterDigits(String word, int at) {
    while (at < word.length() && word.charAt(at) >= '0' && word.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  private static boolean isOneOf(String characters, String word, int at) {
    return at < word.length() && characters.indexOf(word.charAt(at)) >= 0;
  }
}
