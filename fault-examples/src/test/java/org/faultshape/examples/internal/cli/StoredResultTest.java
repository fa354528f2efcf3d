package org.faultshape.examples.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.faultshape.examples.internal.cli.Workspace.BOX;
import static org.faultshape.examples.internal.cli.Workspace.DATA;
import static org.faultshape.examples.internal.cli.Workspace.EARTH;
import static org.faultshape.examples.internal.cli.Workspace.FIND_BOTH;
import static org.faultshape.examples.internal.cli.Workspace.FIND_SLIP;
import static org.faultshape.examples.internal.cli.Workspace.LINE;
import static org.faultshape.examples.internal.cli.Workspace.NET;
import static org.faultshape.examples.internal.cli.Workspace.RECTANGLE;
import static org.faultshape.examples.internal.cli.Workspace.SEGMENT;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A result can stand in for the faults of another problem. */
class StoredResultTest extends InWorkspace {
  private static final String STORED = "[[fault]]\nresult = \"first/result.json\"\n";

  static Stream<Arguments> problems() {
    String surface =
        "[[fault]]\nfile = \"surface.obj\"\nplus_side = [0, 0, -1]\nslip = [0, 1, 0]\n";
    String kinked = "[[fault]]\nvertices = [[-0.4, 0], [0, 0.2], [0.4, 0.1]]\nshear = 1\n";
    String warped = RECTANGLE + "warp = [[0, 1], [0.5, 0], [0, 0]]\n";
    String once = "max_iterations = 1\n";
    return Stream.of(
        arguments(
            EARTH,
            NET,
            RECTANGLE,
            RECTANGLE + "taper = { power = 2, support = 1 }\n" + RECTANGLE.replace("[1,", "[7,"),
            FIND_SLIP),
        arguments(EARTH, NET, RECTANGLE, RECTANGLE.replace("dip = 45", "dip = 110"), FIND_SLIP),
        arguments(EARTH, NET, RECTANGLE, warped + "patches = [2, 3]\n", FIND_SLIP),
        arguments(
            EARTH,
            NET,
            RECTANGLE,
            surface + "distributed = true\nbounds.shift = [-1, 1]\n",
            FIND_BOTH + once),
        arguments(BOX, LINE, SEGMENT, kinked + "patches = 5\n", FIND_SLIP));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void aResultPredictsWhatItFitted(
      String body, String stations, String truth, String guess, String invert) {
    work.measure(body + truth + stations);
    Run first = work.run("invert", work.write("first.toml", body + guess + DATA + invert), "first");
    assertThat(first.status()).as(first.errors()).isLessThan(2);
    Run again = work.forward(body + STORED + stations).succeeded();
    assertThat(again.displacement("uy")).containsExactly(first.displacement("uy"), within(1e-6));
    assertThat(again.number("faults.0.peak_slip"))
        .isCloseTo(first.number("faults.0.peak_slip"), within(1e-12));
  }

  @Test
  void aUniformResultStartsADistributedOne() {
    work.measure(EARTH + RECTANGLE + NET);
    Run run =
        work.invert(
                EARTH + STORED.replace("first", "truth") + "patches = [2, 2]\n" + DATA + FIND_SLIP)
            .succeeded();
    assertThat(run.number("faults.0.vertex_slip.8.1")).isCloseTo(1, within(0.02));
  }

  @Test
  void otherUnitsOriginsAndFormatsAreRefused() {
    String stored = STORED.replace("first", "truth") + NET;
    String json = work.measure(EARTH + RECTANGLE + NET).text("result.json");
    work.forward(EARTH.replace("\"km\"", "\"m\"") + stored)
        .refused("line 13", "set the same [units]");
    work.forward(EARTH.replace("[20, 40]", "[20, 41]") + stored)
        .refused("[20.0, 40.0]", "set the same `origin`");
    work.write("truth/result.json", json.replace("\"format\": 1", "\"format\": 2"));
    work.forward(EARTH + stored).refused("format 2", "reads format 1");
    work.write("truth/result.json", json.substring(0, 200));
    work.forward(EARTH + stored).refused("not valid JSON");
  }

  /** These files are as release 0.1.0 wrote them. They must open unchanged in every later one. */
  @Test
  void formatOneStillOpens() throws Exception {
    Path folder = Path.of(getClass().getResource("format-1").toURI());
    Run released = new Run(0, "", folder);
    Run forward = work.run("forward", folder.resolve("feed-back.toml"), "forward").succeeded();
    assertThat(forward.displacement("uz"))
        .containsExactly(released.displacement("uz"), within(1e-2));
    Run inverse = work.run("invert", folder.resolve("problem.toml"), "inverse").succeeded();
    assertThat(fieldsOf(JsonParser.parseString(inverse.text("result.json")), ""))
        .containsAll(fieldsOf(JsonParser.parseString(released.text("result.json")), ""));
  }

  private static List<String> fieldsOf(JsonElement element, String path) {
    if (element instanceof JsonObject object) {
      return object.keySet().stream()
          .flatMap(key -> fieldsOf(object.get(key), path + "." + key).stream())
          .toList();
    }
    return element instanceof JsonArray array && !array.isEmpty()
        ? fieldsOf(array.get(0), path)
        : List.of(path);
  }
}
