package org.dispersa.fitter.vf.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.dispersa.numerics.dense.Workers;
import org.dispersa.numerics.rational.Lines;
import org.dispersa.numerics.rational.Pole;
import org.dispersa.numerics.rational.ResidueFit;
import org.dispersa.numerics.rational.Spectra;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class RelocationTest {
  private static final int LINES = 60;
  private static final int CHANNELS = 2;
  private static final List<Pole> POLES =
      List.of(new Pole(-0.03, 0.25), new Pole(-0.01, 0.5), new Pole(-0.05, 0.9));
  private static final int FRACTIONS = 6;

  /** The real and imaginary parts of the poles' columns, then of 1, s and s². */
  private static double[][] basis(double omega) {
    double[][] columns = new double[FRACTIONS + 3][2];
    for (int j = 0; j < POLES.size(); j++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double x = -POLES.get(j).re();
        double y = omega - sign * POLES.get(j).im();
        columns[2 * j][0] += x / (x * x + y * y);
        columns[2 * j][1] -= y / (x * x + y * y);
        columns[2 * j + 1][0] += sign * y / (x * x + y * y);
        columns[2 * j + 1][1] += sign * x / (x * x + y * y);
      }
    }
    columns[FRACTIONS][0] = 1;
    columns[FRACTIONS + 1][1] = omega;
    columns[FRACTIONS + 2][0] = -omega * omega;
    return columns;
  }

  /** The textbook system as one dense matrix: c and d, then each channel's numerator. */
  private static double[] solveWhole(Lines lines) {
    int rows = 2 * LINES * CHANNELS;
    DMatrixRMaj design = new DMatrixRMaj(rows + 1, FRACTIONS + 1 + CHANNELS * (FRACTIONS + 3));
    for (int k = 0; k < LINES; k++) {
      double[][] columns = basis(lines.omega()[k]);
      double scale = Math.sqrt(lines.weight()[k]);
      for (int a = 0; a <= FRACTIONS; a++) {
        design.add(rows, a, columns[a][0]);
      }
      for (int c = 0; c < CHANNELS; c++) {
        int row = 2 * (c * LINES + k);
        double re = scale * lines.values().re()[c][k];
        double im = scale * lines.values().im()[c][k];
        for (int a = 0; a <= FRACTIONS; a++) {
          design.set(row, a, -re * columns[a][0] + im * columns[a][1]);
          design.set(row + 1, a, -re * columns[a][1] - im * columns[a][0]);
        }
        for (int a = 0; a < columns.length; a++) {
          design.set(row, FRACTIONS + 1 + c * columns.length + a, scale * columns[a][0]);
          design.set(row + 1, FRACTIONS + 1 + c * columns.length + a, scale * columns[a][1]);
        }
      }
    }
    DMatrixRMaj right = new DMatrixRMaj(rows + 1, 1);
    right.set(rows, LINES);
    DMatrixRMaj solution = new DMatrixRMaj(design.numCols, 1);
    CommonOps_DDRM.solve(design, right, solution);
    return solution.data;
  }

  @Test
  void equalsTheDenseRelaxedSystem() {
    Random random = new Random(1);
    double[] omega = new double[LINES];
    Arrays.setAll(omega, k -> 0.1 + k / 60.0);
    Spectra values = Spectra.unfilled(CHANNELS);
    for (int c = 0; c < CHANNELS; c++) {
      values.re()[c] = random.doubles(LINES, -1, 1).toArray();
      values.im()[c] = random.doubles(LINES, -1, 1).toArray();
    }
    Lines lines =
        new Lines(omega, random.doubles(LINES, 0.5, 2).toArray(), new double[LINES], values, 0);
    double[] expected = solveWhole(lines);
    double[] actual = Relocation.sigma(new ResidueFit(lines, POLES, Workers.UNCANCELLED));
    for (int a = 0; a < FRACTIONS; a++) {
      assertEquals(expected[a] / expected[FRACTIONS], actual[a], 1e-9);
    }
  }
}
