package org.faultshape.dg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faultshape.core.ElasticityTensor;
import org.faultshape.core.Fault;
import org.faultshape.core.LengthUnit;
import org.faultshape.core.Material;
import org.faultshape.core.Mesh;
import org.faultshape.core.Meshes;
import org.faultshape.core.Slip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VtuTest {
  @TempDir Path folder;

  @Test
  void holdsTheDisplacementAndStressAtEachPoint() throws IOException {
    Mesh mesh = Meshes.box(0, 1, 0, 1, 0, 1).size(1).build();
    DGAssembler problem =
        DGAssembler.of(mesh, Fixtures.UNIFORM).withFixed(mesh.faceGroups().toArray(String[]::new));
    Displacement shear =
        new ForwardSolver(problem)
            .solve(Loads.of().withBoundaryDisplacement(x -> new double[] {0, 2 * x[2], 0}));
    Path file = folder.resolve("u.vtu");
    Vtu.write(file, shear, LengthUnit.KM, LengthUnit.M);

    double[] points = array(file, "points");
    assertThat(points).hasSize(6 * 10 * 3);
    for (int k = 0; k < 60; k++) {
      assertThat(array(file, "displacement")[3 * k + 1])
          .isCloseTo(2 * points[3 * k + 2], within(1e-9));
      assertThat(Arrays.copyOfRange(array(file, "stress"), 6 * k, 6 * k + 6))
          .containsExactly(new double[] {0, 0, 0, 0, 2e-3, 0}, within(1e-11));
    }
  }

  @Test
  void holdsEachFaultsSlipAndLeavesNoDraftBehind() throws IOException {
    Path file = folder.resolve("fault.vtu");
    Vtu.write(file, List.of(Fixtures.OBLIQUE, Fault.segment(0, 0, 0, 1, Slip.shear(1, 0))));
    assertThat(array(file, "slip"))
        .containsExactly(new double[] {-10, 20, 0, -10, 20, 0, 0, 1, 0, 0, 1, 0}, within(1e-15));
    assertThat(folder.toFile().list()).containsExactly("fault.vtu");
    assertThatThrownBy(
            () -> Vtu.write(folder.resolve("missing/fault.vtu"), List.of(Fixtures.OBLIQUE)))
        .hasMessageContaining("missing");
  }

  private static double[] array(Path file, String name) throws IOException {
    Matcher matcher =
        Pattern.compile("Name=\"" + name + "\"[^>]*>([^<]*)<").matcher(Files.readString(file));
    assertThat(matcher.find()).isTrue();
    ByteBuffer bytes =
        ByteBuffer.wrap(Base64.getDecoder().decode(matcher.group(1)))
            .order(ByteOrder.LITTLE_ENDIAN);
    double[] values = new double[bytes.getInt() / Double.BYTES];
    DoubleBuffer doubles = bytes.asDoubleBuffer();
    doubles.get(values);
    return values;
  }

  @Test
  void holdsThePlaneStressOfRockThatIsGivenOnlyInThePlane() throws IOException {
    Mesh mesh = Meshes.box(0, 1, 0, 1).size(1).build();
    ElasticityTensor rock =
        ElasticityTensor.voigt(new double[][] {{4, 1, 0.5}, {1, 3, 0}, {0.5, 0, 2}});
    DGAssembler problem =
        DGAssembler.of(mesh, Material.uniform(rock))
            .withFixed(mesh.faceGroups().toArray(String[]::new));
    Displacement stretch =
        new ForwardSolver(problem)
            .solve(Loads.of().withBoundaryDisplacement(x -> new double[] {x[0], 0}));
    Path file = folder.resolve("u.vtu");
    Vtu.write(file, stretch, LengthUnit.M, LengthUnit.M);
    assertThat(Arrays.copyOf(array(file, "stress"), 6))
        .containsExactly(new double[] {4, 1, 0, 0.5, 0, 0}, within(1e-9));
  }
}
