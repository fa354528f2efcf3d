package org.faultshape.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class ElasticityTensorTest {
  @Property(seed = "1", tries = 30)
  void everyPairOfConstantsGivesTheSameRock(
      @ForAll @DoubleRange(min = -0.6, max = 50) double lambda,
      @ForAll @DoubleRange(min = 1, max = 50) double mu) {
    double young = mu * (3 * lambda + 2 * mu) / (lambda + mu);
    List<ElasticityTensor> same =
        List.of(
            ElasticityTensor.youngPoisson(young, lambda / (2 * (lambda + mu))),
            ElasticityTensor.bulkShear(lambda + 2 * mu / 3, mu),
            ElasticityTensor.velocities(
                Math.sqrt((lambda + 2 * mu) / 2.5), Math.sqrt(mu / 2.5), 2.5),
            ElasticityTensor.voigt(
                new double[][] {
                  {lambda + 2 * mu, lambda, 0}, {lambda, lambda + 2 * mu, 0}, {0, 0, mu}
                }));
    for (ElasticityTensor tensor : same) {
      assertThat(tensor.lambda()).isCloseTo(lambda, within(1e-9));
      assertThat(tensor.shearModulus()).isCloseTo(mu, within(1e-9));
    }
  }

  @Property(seed = "2", tries = 20)
  void anAnisotropicTensorHasTheMajorAndMinorSymmetries(@ForAll long seed) {
    DMatrixRMaj root = DMatrixRMaj.wrap(6, 6, new Random(seed).doubles(36, -1, 1).toArray());
    DMatrixRMaj matrix = CommonOps_DDRM.identity(6);
    CommonOps_DDRM.multAddTransB(root, root, matrix);
    ElasticityTensor c = ElasticityTensor.voigt(matrix.get2DData());
    for (int n = 0; n < 81; n++) {
      int i = n % 3;
      int j = n / 3 % 3;
      int k = n / 9 % 3;
      int l = n / 27;
      assertThat(c.component(i, j, k, l))
          .isEqualTo(c.component(j, i, k, l))
          .isEqualTo(c.component(k, l, i, j));
    }
    assertThat(c.component(1, 2, 0, 1)).isCloseTo(matrix.get(3, 5), within(1e-14));
  }

  @Test
  void stressFollowsHookesLawInEachKinematics() {
    ElasticityTensor rock = ElasticityTensor.lame(2, 3);
    assertThat(rock.stress(new double[][] {{1, 2}, {0, 4}}))
        .isDeepEqualTo(new double[][] {{16, 6}, {6, 34}});
    assertThat(rock.stress(new double[][] {{1, 2}})).isDeepEqualTo(new double[][] {{3, 6}});
    assertThat(rock.stress(new double[][] {{0, 0, 1}, {0, 0, 0}, {0, 0, 1}}))
        .isDeepEqualTo(new double[][] {{2, 0, 3}, {0, 2, 0}, {3, 0, 8}});
  }

  @Test
  void refusesRockThatIsNotConvexSymmetricOrFinite() {
    assertThatThrownBy(() -> ElasticityTensor.lame(-1, 1))
        .hasMessageContaining("lambda = -1")
        .hasMessageContaining("convex");
    assertThatThrownBy(() -> ElasticityTensor.lame(Double.NaN, 1)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> ElasticityTensor.youngPoisson(1, 0.5)).hasMessageContaining("Poisson");
    assertThatThrownBy(() -> ElasticityTensor.velocities(3000, 5000, 2700))
        .hasMessageContaining("check their order");
    assertThatThrownBy(
            () -> ElasticityTensor.voigt(new double[][] {{1, 2, 0}, {2, 1, 0}, {0, 0, 1}}))
        .hasMessageContaining("convex");
    assertThatThrownBy(
            () -> ElasticityTensor.voigt(new double[][] {{3, 1, 0}, {2, 3, 0}, {0, 0, 1}}))
        .hasMessageContaining("row 2, column 1");
  }
}
