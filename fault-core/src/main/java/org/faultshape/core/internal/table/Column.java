package org.faultshape.core.internal.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's heading, understood.
 *
 * @param unit as it was written, perhaps one that is not known; empty if none was
 */
record Column(String label, Role role, String unit) {
  private static final int LONGEST_LABEL = 80;
  private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^)\\]}]*)[)\\]}]");
  private static final Pattern WORD_BREAK = Pattern.compile("[_\\s/,.-]+(in[_\\s])?");

  /** Understands headings such as "Lat", "E(cm)", "E(sig)", "los_m" and "Vp km/s". */
  static Column named(String label) {
    if (label.length() > LONGEST_LABEL) {
      return new Column(label, Role.UNKNOWN, "");
    }
    String name =
        Normalizer.normalize(label.replace('º', '°'), Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("±|\\+/?-", "sigma");
    for (MatchResult bracket : BRACKETS.matcher(name).results().toList()) {
      if (Unit.spelled(bracket.group(1)).isPresent()) {
        return new Column(label, Role.spelled(name.replace(bracket.group(), "")), bracket.group(1));
      }
    }
    Role whole = Role.spelled(name);
    return whole == Role.UNKNOWN ? withTrailingUnit(label, name) : new Column(label, whole, "");
  }

  private static Column withTrailingUnit(String label, String name) {
    for (MatchResult gap : WORD_BREAK.matcher(name).results().toList()) {
      String rest = name.substring(gap.end());
      if (Unit.spelled(rest).isPresent()) {
        return new Column(label, Role.spelled(name.substring(0, gap.start())), rest);
      }
    }
    // What is in brackets may be a unit such as "ft", which must not pass for metres.
    Matcher bracket = BRACKETS.matcher(name);
    return bracket.find()
        ? new Column(label, Role.spelled(name.substring(0, bracket.start())), bracket.group(1))
        : new Column(label, Role.UNKNOWN, "");
  }

  Column as(Role other) {
    return new Column(label, other, unit);
  }

  /** Gives it a unit, unless it has one. */
  Column orIn(String otherUnit) {
    return unit.isEmpty() ? new Column(label, role, otherUnit) : this;
  }

  boolean agreesWith(Column other) {
    return role == other.role
        && (unit.isEmpty() || Unit.spelled(unit).equals(Unit.spelled(other.unit)));
  }

  boolean isIn(Unit.Kind kind) {
    return Unit.spelled(unit).filter(known -> known.kind() == kind).isPresent();
  }

  /** Tells whether anything about it was understood. */
  boolean isRecognised() {
    return role != Role.UNKNOWN || Unit.spelled(unit).isPresent();
  }
}
