package org.dispersa.numerics.dense;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;

/** Holds each tuned kernel against plain EJML. */
class DenseTest {
  private static final int[] SIZES = {1, 2, 3, 4, 5, 7, 33, 130};

  private final Random random = new Random(1);

  private DMatrixRMaj random(int rows, int columns) {
    return RandomMatrices_DDRM.rectangle(rows, columns, -1, 1, random);
  }

  private DMatrixRMaj positiveDefinite(int size) {
    DMatrixRMaj root = random(2 * size + 3, size);
    return CommonOps_DDRM.multTransA(root, root, null);
  }

  private static Cholesky factor(DMatrixRMaj matrix, double share) {
    double[] ridge = new double[matrix.numRows];
    Arrays.fill(ridge, share);
    return new Cholesky(matrix.get2DData(), ridge, Workers.UNCANCELLED);
  }

  private static void assertMatrix(DMatrixRMaj expected, double[][] actual) {
    assertTrue(MatrixFeatures_DDRM.isIdentical(expected, new DMatrixRMaj(actual), 1e-11));
  }

  @Test
  void combinesRowsWithinTheGivenIndicesOnly() {
    for (int count : SIZES) {
      DMatrixRMaj rows = random(count, 70);
      DMatrixRMaj factors = random(1, count);
      double[] expected = CommonOps_DDRM.mult(factors, rows, null).data;
      Arrays.fill(expected, 0, 3, 0);
      expected[69] = 0;
      double[] actual = new double[70];
      Kernels.combine(actual, rows.get2DData(), factors.data, count, 3, 69);
      assertArrayEquals(expected, actual, 1e-12);
    }
  }

  @Test
  void multipliesRowsWithTwoVectors() {
    for (int count : SIZES) {
      DMatrixRMaj rows = random(count, 51);
      DMatrixRMaj vectors = random(2, 51);
      double[][] actual = new double[count][2];
      Kernels.dots(rows.get2DData(), vectors.get2DData()[0], vectors.get2DData()[1], actual, 0);
      assertMatrix(CommonOps_DDRM.multTransB(rows, vectors, null), actual);
    }
  }

  @Test
  void solvesAndInverts() {
    for (int size : SIZES) {
      DMatrixRMaj matrix = positiveDefinite(size);
      DMatrixRMaj inverse = new DMatrixRMaj(size, size);
      CommonOps_DDRM.invert(matrix, inverse);
      DMatrixRMaj b = random(size, 1);
      Cholesky factor = factor(matrix, 1e-20);
      assertArrayEquals(CommonOps_DDRM.mult(inverse, b, null).data, factor.solve(b.data), 1e-11);
      assertMatrix(inverse, factor.inverse());
    }
  }

  @Test
  void formsASchurComplement() {
    for (int size : SIZES) {
      DMatrixRMaj matrix = positiveDefinite(size + 3);
      DMatrixRMaj b = random(size + 3, size);
      DMatrixRMaj expected = positiveDefinite(size);
      double[][] actual = expected.get2DData();
      DMatrixRMaj solved = new DMatrixRMaj(size + 3, size);
      CommonOps_DDRM.solve(matrix, b, solved);
      CommonOps_DDRM.multAddTransA(-1, b, solved, expected);
      factor(matrix, 1e-20).addProjection(actual, -1, b.get2DData());
      assertMatrix(expected, actual);
    }
  }

  @Test
  void raisesTheRidgeWhereRoundingMadeTheMatrixIndefinite() {
    DMatrixRMaj matrix = new DMatrixRMaj(new double[][] {{1, 1}, {1, 1 - 1e-9}});
    double[] x = factor(matrix, 1e-15).solve(new double[] {2, 2});
    assertEquals(2, x[0] + x[1], 1e-6);
    assertTrue(Math.abs(x[0] - x[1]) < 10, "The undetermined direction gets no large step");
  }

  @Test
  void refusesAMatrixThatIsNotFinite() {
    DMatrixRMaj matrix = new DMatrixRMaj(new double[][] {{Double.NaN}});
    assertThrows(ArithmeticException.class, () -> factor(matrix, 1e-15));
  }

  @Test
  void findsTheLowerMedianAmongRepeatedValues() {
    for (int size = 1; size < 200; size++) {
      double[] values = random.ints(size, 0, 1 + size / 2).asDoubleStream().toArray();
      assertEquals(
          Arrays.stream(values).sorted().toArray()[(size - 1) / 2], Statistics.median(values));
    }
  }
}
