package org.faultshape.dg.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BlockMatrixTest {
  private static final double[] ELEMENT = {
    9, 1, 2, 4, //
    1, 8, 3, 5, //
    2, 3, 7, 6, //
    4, 5, 6, 9
  };

  private final BlockMatrix matrix =
      new BlockMatrix(Graph.ofCliques(3, new int[] {1, -1, 0}, 3, new double[3], 1), 2);

  @BeforeEach
  void addElement() {
    matrix.add(0, 0, ELEMENT, 0, 4);
    matrix.add(1, 0, ELEMENT, 8, 4);
    matrix.add(1, 1, ELEMENT, 10, 4);
  }

  @Test
  void sumsBlocks() {
    matrix.add(1, 1, ELEMENT, 0, 4);
    assertThat(matrix.diagonalBlock(1)).containsExactly(16, 7, 7, 17);
  }

  @Test
  void multipliesByBothTriangles() {
    assertThat(matrix.multiply(new double[] {1, 0, 0, 10, 1, 1}))
        .containsExactly(49, 51, 62, 94, 0, 0);
  }

  @Test
  void exportsBothTriangles() {
    assertThat(CommonOps_DSCC.checkStructure(matrix.toCsc())).isTrue();
    DMatrixRMaj dense = DConvertMatrixStruct.convert(matrix.toCsc(), (DMatrixRMaj) null);
    assertThat(CommonOps_DDRM.extract(dense, 0, 4, 0, 4).data).containsExactly(ELEMENT);
  }

  @Test
  void refusesBlocksOutsideTheLowerPattern() {
    assertThatThrownBy(() -> matrix.add(2, 0, ELEMENT, 0, 4)).hasMessageContaining("(2, 0)");
    assertThatThrownBy(() -> matrix.add(0, 1, ELEMENT, 0, 4)).hasMessageContaining("(0, 1)");
  }
}
