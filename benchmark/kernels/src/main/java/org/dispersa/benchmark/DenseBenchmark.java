package org.dispersa.benchmark;

import java.util.Arrays;
import java.util.Random;
import org.dispersa.numerics.dense.Cholesky;
import org.dispersa.numerics.dense.Kernels;
import org.dispersa.numerics.dense.Workers;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The dense kernels beside plain EJML, at the sizes of the paper's beam. */
@State(Scope.Benchmark)
public class DenseBenchmark {
  private static final int ORDER = 230;
  private static final int ROWS = 4000;
  private static final int CHANNELS = 23;

  private final Random random = new Random(1);
  private final DMatrixRMaj columns = RandomMatrices_DDRM.rectangle(ORDER, ROWS, -1, 1, random);
  private final DMatrixRMaj signals = RandomMatrices_DDRM.rectangle(CHANNELS, ROWS, random);
  private final DMatrixRMaj cross = RandomMatrices_DDRM.rectangle(ORDER, ORDER, random);
  private final DMatrixRMaj gram = CommonOps_DDRM.multTransB(columns, columns, null);
  private final double[][] columnRows = columns.get2DData();
  private final double[][] signalRows = signals.get2DData();

  /** Every channel against every column. */
  @Benchmark
  public double[][] project() {
    double[][] products = new double[CHANNELS][ORDER];
    for (int a = 0; a < ORDER; a += 2) {
      Kernels.dots(signalRows, columnRows[a], columnRows[a + 1], products, a);
    }
    return products;
  }

  /** The same in EJML. */
  @Benchmark
  public DMatrixRMaj projectEjml() {
    return CommonOps_DDRM.multTransB(signals, columns, null);
  }

  /** Factors G and forms BᵀG⁻¹B. */
  @Benchmark
  public double[][] schurComplement() {
    double[] ridge = new double[ORDER];
    Arrays.fill(ridge, 1e-12);
    double[][] result = new double[ORDER][ORDER];
    new Cholesky(gram.get2DData(), ridge, Workers.UNCANCELLED)
        .addProjection(result, 1, cross.get2DData());
    return result;
  }

  /** The same in EJML. */
  @Benchmark
  public DMatrixRMaj schurComplementEjml() {
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(ORDER);
    solver.setA(gram.copy());
    DMatrixRMaj solved = new DMatrixRMaj(ORDER, ORDER);
    solver.solve(cross, solved);
    return CommonOps_DDRM.multTransA(cross, solved, null);
  }

  /** The explicit product that {@link RationalBenchmark#gram} avoids. */
  @Benchmark
  public DMatrixRMaj gramEjml() {
    return CommonOps_DDRM.multTransB(columns, columns, null);
  }
}
