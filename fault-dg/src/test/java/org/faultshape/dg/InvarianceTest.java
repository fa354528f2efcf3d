package org.faultshape.dg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.faultshape.core.ElasticityTensor;
import org.faultshape.core.Fault;
import org.faultshape.core.Material;
import org.faultshape.core.Mesh;
import org.faultshape.core.Slip;
import org.faultshape.core.internal.geometry.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class InvarianceTest {
  private static final Fault FAULT =
      Fault.polyline(
          new double[][] {{-0.4, -0.2}, {0, -0.1}, {0.4, 0.2}}, Slip.shear(3, 1).tapered(4, 0.9));
  private static final Mesh MESH = Fixtures.SQUARE.size(0.25).fittedTo(FAULT).build();
  private static final double[] POINT = {0.31, 0.83};

  private static double[] solve(Mesh mesh, Space space, Fault fault, double[] point) {
    return Fixtures.solver(mesh, Fixtures.UNIFORM, space, 2).solve(fault).at(point);
  }

  private static Fault mapped(UnaryOperator<double[]> map) {
    return Fault.polyline(
        Arrays.stream(FAULT.vertices()).map(map).toArray(double[][]::new), FAULT.slip());
  }

  private static void assertUnchanged(double[] actual, Space space) {
    assertThat(Fixtures.relativeError(actual, solve(MESH, space, FAULT, POINT))).isLessThan(1e-8);
  }

  private static UnaryOperator<double[]> rotation(double angle) {
    return x ->
        new double[] {
          Math.cos(angle) * x[0] - Math.sin(angle) * x[1],
          Math.sin(angle) * x[0] + Math.cos(angle) * x[1]
        };
  }

  @Property(seed = "1", tries = 6)
  void rotatingTheProblemRotatesTheDisplacement(@ForAll long seed, @ForAll Space space) {
    double angle = new Random(seed).nextDouble(2 * Math.PI);
    UnaryOperator<double[]> turn = rotation(angle);
    assertUnchanged(
        rotation(-angle).apply(solve(MESH.mapped(turn), space, mapped(turn), turn.apply(POINT))),
        space);
  }

  @ParameterizedTest
  @CsvSource({"1e-3, DISCONTINUOUS", "1e6, DISCONTINUOUS", "1e-3, CONTINUOUS", "1e6, CONTINUOUS"})
  void rescalingLengthsAndModuliChangesNothing(double scale, Space space) {
    UnaryOperator<double[]> grow = x -> Vectors.times(scale, x);
    Material rock = Material.uniform(ElasticityTensor.lame(3e4 * scale, 3e4 * scale));
    assertUnchanged(
        Fixtures.solver(MESH.mapped(grow), rock, space, 2)
            .solve(mapped(grow))
            .at(grow.apply(POINT)),
        space);
  }

  @Property(seed = "2", tries = 6)
  void renumberingChangesNothing(@ForAll long seed, @ForAll Space space) {
    Random random = new Random(seed);
    int[] number =
        random.ints(0, MESH.vertexCount()).distinct().limit(MESH.vertexCount()).toArray();
    double[][] vertices = new double[number.length][];
    IntStream.range(0, number.length).forEach(v -> vertices[number[v]] = MESH.vertex(v));
    int[][] cells =
        random
            .ints(0, MESH.cellCount())
            .distinct()
            .limit(MESH.cellCount())
            .mapToObj(cell -> Arrays.stream(MESH.cell(cell)).map(v -> number[v]).toArray())
            .toArray(int[][]::new);
    assertUnchanged(
        solve(
            Mesh.of(vertices, cells).withBoundaryGroup("bottom", x -> x[1] == -1),
            space,
            FAULT,
            POINT),
        space);
  }

  @ParameterizedTest
  @EnumSource(Space.class)
  void reversingTheFaultSwapsItsSides(Space space) {
    double[][] v = FAULT.vertices();
    double[][] backward = {v[2], v[1], v[0]};
    assertUnchanged(solve(MESH, space, Fault.polyline(backward, FAULT.slip()), POINT), space);
    assertThat(solve(MESH, space, Fault.polyline(backward, Slip.vector(-1, -2)), POINT))
        .containsExactly(
            solve(MESH, space, FAULT.withSlip(Slip.vector(1, 2)), POINT), within(1e-9));
  }
}
