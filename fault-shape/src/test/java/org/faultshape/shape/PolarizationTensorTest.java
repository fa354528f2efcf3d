package org.faultshape.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.faultshape.core.ElasticityTensor;
import org.faultshape.core.Kinematics;
import org.faultshape.core.Material;
import org.faultshape.core.internal.geometry.Vectors;

class PolarizationTensorTest {
  /** M is the rate of the energy density pulled back by x + tU: det F (A F⁻¹):C(x + tU)[B F⁻¹]. */
  @Property(seed = "1", tries = 30)
  void isTheRateOfThePulledBackEnergy(@ForAll long seed, @ForAll Kinematics kinematics) {
    Random random = new Random(seed);
    int dimension = kinematics.dimension();
    IntFunction<double[][]> matrix =
        rows ->
            Stream.generate(() -> random.doubles(dimension, -1, 1).toArray())
                .limit(rows)
                .toArray(double[][]::new);
    double[][] a = matrix.apply(kinematics.components().size());
    double[][] b = matrix.apply(kinematics.components().size());
    double[][] velocityGradient = matrix.apply(dimension);
    double[] point = matrix.apply(1)[0];
    double[] velocity = matrix.apply(1)[0];
    Material rock = x -> ElasticityTensor.lame(2 + Math.sin(x[0]), 2 + x[0] * x[1]);
    DoubleUnaryOperator energy =
        t -> {
          DMatrixRMaj inverse = CommonOps_DDRM.identity(dimension);
          CommonOps_DDRM.addEquals(inverse, t, new DMatrixRMaj(velocityGradient));
          double volume = CommonOps_DDRM.det(inverse);
          CommonOps_DDRM.invert(inverse);
          double[][] stress =
              rock.at(Vectors.plus(point, t, velocity))
                  .stress(CommonOps_DDRM.mult(new DMatrixRMaj(b), inverse, null).get2DData());
          return volume
              * Vectors.dot(
                  CommonOps_DDRM.mult(new DMatrixRMaj(a), inverse, null).data,
                  new DMatrixRMaj(stress).data);
        };
    PolarizationTensor m = PolarizationTensor.of(rock, point, velocity, velocityGradient);
    assertThat(m.contract(a, b))
        .isCloseTo((energy.applyAsDouble(1e-5) - energy.applyAsDouble(-1e-5)) / 2e-5, within(1e-7))
        .isCloseTo(m.contract(b, a), within(1e-9));
  }
}
