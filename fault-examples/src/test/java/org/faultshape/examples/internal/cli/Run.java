package org.faultshape.examples.internal.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.Strictness;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** What a command left behind. */
record Run(int status, String errors, Path out) {
  Run succeeded() {
    assertThat(status).as(errors).isZero();
    return this;
  }

  /** Checks for one line of error, and nothing after it. */
  void refused(String... phrases) {
    assertThat(status).as(errors).isEqualTo(2);
    assertThat(errors.substring(errors.indexOf("error: "))).hasLineCount(1).contains(phrases);
  }

  String text(String file) {
    try {
      return Files.readString(out.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<String> files() {
    return Arrays.stream(out.toFile().list()).sorted().toList();
  }

  List<String> column(String file, String name) {
    return CsvReader.builder().ofNamedCsvRecord(text(file)).stream()
        .map(row -> row.getField(name))
        .toList();
  }

  double[] numbers(String file, String name) {
    return column(file, name).stream().mapToDouble(Double::parseDouble).toArray();
  }

  double[] displacement(String component) {
    return numbers("displacement.csv", component);
  }

  /** Follows a path such as faults.0.dip through a file that must be strict JSON. */
  JsonElement json(String file, String path) {
    JsonElement element =
        new GsonBuilder()
            .setStrictness(Strictness.STRICT)
            .create()
            .fromJson(text(file), JsonElement.class);
    for (String step : path.split("\\.", -1)) {
      element =
          element.isJsonArray()
              ? element.getAsJsonArray().get(Integer.parseInt(step))
              : element.getAsJsonObject().get(step);
    }
    return element;
  }

  JsonElement result(String path) {
    return json("result.json", path);
  }

  double number(String path) {
    return result(path).getAsDouble();
  }

  String warnings() {
    return result("warnings").getAsJsonArray().asList().stream()
        .map(JsonElement::getAsString)
        .collect(joining("\n"));
  }
}
