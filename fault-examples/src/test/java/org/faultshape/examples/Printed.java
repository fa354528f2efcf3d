package org.faultshape.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** What a program wrote to standard output. */
record Printed(String text) {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  static Printed by(Consumer<String[]> main, String... arguments) {
    PrintStream original = System.out;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes, true, UTF_8));
    try {
      main.accept(arguments);
    } finally {
      System.setOut(original);
    }
    return new Printed(bytes.toString(UTF_8));
  }

  /** Returns the numbers on the rest of the line that starts with the label. */
  double[] after(String label) {
    String line =
        text.lines()
            .filter(each -> each.startsWith(label))
            .findFirst()
            .orElseThrow(() -> new AssertionError("no " + label + " in " + text));
    return NUMBER
        .matcher(line.substring(label.length()))
        .results()
        .mapToDouble(match -> Double.parseDouble(match.group()))
        .toArray();
  }
}
