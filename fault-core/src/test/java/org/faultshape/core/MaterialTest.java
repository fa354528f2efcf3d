package org.faultshape.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class MaterialTest {
  private static Material shear(double mu) {
    return Material.uniform(ElasticityTensor.lame(1, mu));
  }

  @Test
  void layersFollowEachOtherDownward() {
    Material rock = shear(1).withLayerBelow(-2, shear(2)).withLayerBelow(-5, shear(3));
    assertThat(
            DoubleStream.of(1, -1.9, -2.1, -9)
                .map(z -> rock.at(new double[] {7, 7, z}).shearModulus()))
        .containsExactly(1.0, 1.0, 2.0, 3.0);
    assertThat(rock.interfaces()).containsExactly(-2, -5);
    assertThatThrownBy(() -> rock.withLayerBelow(-3, shear(4))).hasMessageContaining("top down");
  }

  @Test
  void aGradientAgreesWithTheDifferenceOfAnyFunction() {
    Material graded =
        Material.graded(ElasticityTensor.lame(1, 2), new double[] {0.3, 0}, new double[] {0, -0.6});
    Material function = x -> ElasticityTensor.lame(1 + 0.3 * x[0], 2 - 0.6 * x[1]);
    double[] point = {0.5, -1};
    double[] step = {0.01, 0.02};
    assertThat(graded.at(point).shearModulus()).isCloseTo(2.6, within(1e-12));
    for (int row = 0; row < 6; row++) {
      assertThat(function.derivative(point, step)[row])
          .containsExactly(graded.derivative(point, step)[row], within(1e-12));
    }
  }

  @Test
  void aGridInterpolatesLinearlyAndHoldsItsEdgeValues() {
    double[][] points = {{0, -4}, {2, 0}, {0, 0}, {2, -4}};
    List<ElasticityTensor> rocks =
        Arrays.stream(points).map(p -> ElasticityTensor.lame(1, 1 + p[0] - p[1])).toList();
    Material rock = Material.gridded(points, rocks);
    assertThat(rock.at(new double[] {0.5, -1}).shearModulus()).isCloseTo(2.5, within(1e-12));
    assertThat(rock.at(new double[] {9, -9}).shearModulus()).isCloseTo(7, within(1e-12));
    assertThatThrownBy(() -> Material.gridded(Arrays.copyOf(points, 3), rocks.subList(0, 3)))
        .hasMessageContaining("2 x 2");
  }

  @Test
  void regionsMustCoverTheMesh() {
    Mesh mesh =
        Mesh.of(new double[][] {{0, 0}, {1, 0}, {1, 1}, {0, 1}}, new int[][] {{0, 1, 2}, {0, 2, 3}})
            .withCellGroup("lower", new int[] {0})
            .withCellGroup("upper", new int[] {1});
    Material rock = Material.regions(mesh, Map.of("lower", shear(5), "upper", shear(7)));
    assertThat(rock.at(new double[] {0.1, 0.8}).shearModulus()).isEqualTo(7);
    assertThatThrownBy(() -> Material.regions(mesh, Map.of("lower", shear(5))))
        .hasMessageContaining("has no rock");
  }
}
