package org.faultshape.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurfaceFileTest extends ReaderFixture {
  private static final Slip SLIP = Slip.strikeDip(1, 0, 0);

  static Set<String> names() {
    return MeshSamples.surfaces().keySet();
  }

  @ParameterizedTest
  @MethodSource("names")
  void readsEveryFormat(String name) {
    Fault fault = Fault.read(write(name, MeshSamples.surfaces().get(name)), SLIP);
    assertThat(fault.vertices())
        .isDeepEqualTo(new double[][] {{0, 0, 0}, {1, 0, 0}, {1, 4, -3}, {0, 4, -3}});
    assertThat(fault.measure()).isCloseTo(5, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.msh", "a.OFF", "a.stl", "binary.stl", "a.ply", "a.ts"})
  void refusesAFileThatIsCutOff(String name) {
    byte[] content = MeshSamples.surfaces().get(name);
    assertRefused(
        () -> Fault.read(write(name, Arrays.copyOf(content, content.length - 18)), SLIP),
        "cut off");
  }

  @Test
  void tellsAReceiverWhatItConverted() {
    Path square = write("a.obj", "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1 2 3 4\n");
    Fault.read(square, SLIP, notices::add);
    assertThat(notices).anyMatch(text -> text.startsWith("warning: ") && text.contains("cut into"));
  }

  @Test
  void cutsAConcaveFaceWithinItsOutline() {
    Path dart = write("a.obj", "v 0 0 0\nv 2 1 0\nv 4 0 0\nv 2 3 0\nf 1 2 3 4\nf 1 1 2\n");
    assertThat(Fault.read(dart, SLIP).measure()).isCloseTo(4, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "a.vtk, anything, .obj",
    "a.obj, v 0 0 0, no triangles",
    "a.obj, v 0 0 0/f 1 2 3, line 2",
    "a.off, OFF/1000000000 1 0, announced",
    "a.ply, ply/format binary_little_endian 1.0, ASCII PLY",
    "a.ts, GOCAD PLine 1, TSurf",
    "a.ts, ZPOSITIVE sideways, Elevation or Depth"
  })
  void refusesWithTheReason(String name, String lines, String reason) {
    assertRefused(() -> Fault.read(write(name, lines.replace('/', '\n')), SLIP), reason);
  }
}
