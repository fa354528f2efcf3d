package org.faultshape.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;

/** A scratch folder, and a table reader whose notices are kept. */
abstract class ReaderFixture {
  @TempDir Path folder;

  final List<String> notices = new ArrayList<>();
  final TableReader reader = TableReader.standard().withNotices(notices::add);

  Path table(String... lines) {
    return write("table.txt", String.join("\n", lines) + "\n");
  }

  Path write(String name, String content) {
    return write(name, content.getBytes(UTF_8));
  }

  Path write(String name, byte[] content) {
    try {
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String warnings() {
    return notices.stream()
        .filter(notice -> notice.startsWith("warning: "))
        .collect(Collectors.joining("\n"));
  }

  /** Asserts a refusal that names the file and has all the words. */
  void assertRefused(ThrowingCallable reading, String... words) {
    assertThatThrownBy(reading)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(folder.toString())
        .hasMessageContainingAll(words);
  }

  static void assertClose(double[] actual, double... expected) {
    assertThat(actual).containsExactly(expected, within(1e-9));
  }

  static double[] sigmas(Observations observations) {
    return observations.measurements().stream().mapToDouble(Measurement::sigma).toArray();
  }
}
