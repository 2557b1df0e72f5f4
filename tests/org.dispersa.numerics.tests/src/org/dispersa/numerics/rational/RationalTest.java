package org.dispersa.numerics.rational;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.dense.Workers;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

/** Holds the structured least-squares steps against explicit matrices and plain EJML. */
class RationalTest {
  private static final int LINES = 90;
  private static final int CHANNELS = 3;

  /** Damped, undamped, nearly coinciding, and outside the lines. */
  private static final List<Pole> PAIRS =
      List.of(
          new Pole(-0.02, 0.3),
          new Pole(-1e-14, 0.617),
          new Pole(-0.05, 0.8),
          new Pole(-0.06, 0.83),
          new Pole(-0.001, 1.3));

  private final Random random = new Random(1);

  private Spectra randomSpectra(int channels) {
    Spectra values = Spectra.unfilled(channels);
    for (int c = 0; c < channels; c++) {
      values.re()[c] = random.doubles(LINES, -1, 1).toArray();
      values.im()[c] = random.doubles(LINES, -1, 1).toArray();
    }
    return values;
  }

  private Lines randomLines(int lowestPower) {
    double[] omega = new double[LINES];
    Arrays.setAll(omega, k -> 0.1 + 0.01 * k);
    return new Lines(
        omega,
        random.doubles(LINES, 0.5, 2).toArray(),
        new double[LINES],
        randomSpectra(CHANNELS),
        lowestPower);
  }

  /** r/(s − p)ⁿ and its conjugate term. */
  private static Complex fractions(Complex r, Pole pole, double omega, int n) {
    Complex near = r;
    Complex mirror = new Complex(r.re(), -r.im());
    for (int i = 0; i < n; i++) {
      near = near.over(new Complex(-pole.re(), omega - pole.im()));
      mirror = mirror.over(new Complex(-pole.re(), omega + pole.im()));
    }
    return near.plus(mirror);
  }

  private static Complex column(Lines lines, List<Pole> poles, int column, int line) {
    double omega = lines.omega()[line];
    if (column < 2 * poles.size()) {
      return fractions(new Complex(1 - column % 2, column % 2), poles.get(column / 2), omega, 1);
    }
    int power = lines.lowestPower() + column - 2 * poles.size();
    return Complex.polar(Math.pow(omega, power), power * Math.PI / 2);
  }

  /** Writes a weighted complex function of the line as real rows of one channel's block. */
  private static void put(
      DMatrixRMaj matrix, Lines lines, int channel, int column, IntFunction<Complex> value) {
    for (int k = 0; k < LINES; k++) {
      Complex z = value.apply(k).times(Math.sqrt(lines.weight()[k]));
      matrix.set(2 * (channel * LINES + k), column, z.re());
      matrix.set(2 * (channel * LINES + k) + 1, column, z.im());
    }
  }

  /**
   * The least-squares solution for all channels' residues, and the first columns of pole shifts.
   */
  private static double[] solveExplicitly(ResidueFit fit, int shifts) {
    Lines lines = fit.lines();
    int size = fit.basis().size();
    DMatrixRMaj design = new DMatrixRMaj(2 * LINES * CHANNELS, shifts + size * CHANNELS);
    DMatrixRMaj data = new DMatrixRMaj(design.numRows, 1);
    for (int c = 0; c < CHANNELS; c++) {
      double[] re = lines.values().re()[c];
      double[] im = lines.values().im()[c];
      put(data, lines, c, 0, k -> new Complex(re[k], im[k]));
      for (int a = 0; a < size; a++) {
        int index = a;
        put(design, lines, c, shifts + c * size + a, k -> column(lines, fit.poles(), index, k));
      }
      for (int a = 0; a < shifts; a++) {
        Pole pole = fit.poles().get(a / 2);
        Complex residue = new Complex(fit.coefficients()[c][a & ~1], fit.coefficients()[c][a | 1]);
        Complex moved = a % 2 == 0 ? residue : residue.timesI();
        put(design, lines, c, a, k -> fractions(moved, pole, lines.omega()[k], 2));
      }
    }
    DMatrixRMaj solution = new DMatrixRMaj(design.numCols, 1);
    CommonOps_DDRM.solve(design, data, solution);
    return solution.data;
  }

  @Test
  void gramMatricesEqualTheExplicitSums() {
    List<Pole> poles = Pole.join(PAIRS, List.of(new Pole(-0.2, 0)));
    for (int lowestPower = -3; lowestPower <= 0; lowestPower++) {
      Lines lines = randomLines(lowestPower);
      Spectra factors = randomSpectra(2);
      double[][] gram = new Gram(new Basis(lines, poles, Workers.UNCANCELLED), factors).matrix(1);
      for (int a = 0; a < gram.length; a++) {
        for (int b = 0; b < gram.length; b++) {
          double sum = 0;
          for (int k = 0; k < LINES; k++) {
            Complex left = column(lines, poles, a, k);
            sum +=
                new Complex(left.re(), -left.im())
                    .times(column(lines, poles, b, k))
                    .times(new Complex(factors.re()[1][k], factors.im()[1][k]))
                    .re();
          }
          assertEquals(sum, gram[a][b], 1e-9 * (1 + Math.abs(sum)), "Entry " + a + ", " + b);
        }
      }
    }
  }

  @Test
  void residuesEqualThoseOfAnOrthogonalSolver() {
    ResidueFit fit = new ResidueFit(randomLines(-1), PAIRS, Workers.UNCANCELLED);
    double[] expected = solveExplicitly(fit, 0);
    int size = fit.basis().size();
    for (int c = 0; c < CHANNELS; c++) {
      assertArrayEquals(
          Arrays.copyOfRange(expected, c * size, (c + 1) * size), fit.coefficients()[c], 1e-7);
    }
  }

  @Test
  void theGaussNewtonStepEqualsThatOfTheFullJacobian() {
    // Heavily damped poles, so that no step reaches the axis.
    List<Pole> poles = List.of(new Pole(-0.05, 0.3), new Pole(-0.04, 0.6), new Pole(-0.06, 0.85));
    ResidueFit exact = new ResidueFit(randomLines(-1), poles, Workers.UNCANCELLED);
    Spectra values = new Spectra(CHANNELS, LINES);
    exact.subtractFrom(exact.lines().with(new Spectra(CHANNELS, LINES)), values);
    List<Pole> displaced =
        poles.stream().map(pole -> new Pole(1.1 * pole.re(), pole.im() + 0.004)).toList();
    ResidueFit fit = new ResidueFit(exact.lines().with(values), displaced, Workers.UNCANCELLED);
    assertArrayEquals(
        Arrays.copyOf(solveExplicitly(fit, 6), 6), new PoleEquations(fit).step(0, 1), 1e-10);
    ResidueFit refined = GaussNewton.refine(fit, 20).fit();
    for (int j = 0; j < poles.size(); j++) {
      assertEquals(poles.get(j).re(), refined.poles().get(j).re(), 1e-10);
      assertEquals(poles.get(j).im(), refined.poles().get(j).im(), 1e-10);
    }
  }

  @Test
  void iteratedZerosEqualTheEigenvalues() {
    for (int trial = 0; trial < 40; trial++) {
      List<Pole> poles = new ArrayList<>(List.of(new Pole(-0.5, 0)));
      for (int j = 0; j < trial; j++) {
        poles.add(new Pole(-0.1 * random.nextDouble(), 0.2 + j + random.nextDouble()));
      }
      double size = Math.pow(10, 1 - trial % 8);
      double[] coefficients = random.doubles(2 * poles.size(), -size, size).toArray();
      List<Pole> expected =
          Zeros.byEigenvalues(poles, coefficients).orElseThrow().stream().sorted().toList();
      List<Pole> actual =
          Zeros.byIteration(poles, coefficients, Workers.UNCANCELLED).orElseThrow().stream()
              .sorted()
              .toList();
      assertEquals(expected.size(), actual.size());
      for (int j = 0; j < expected.size(); j++) {
        assertEquals(expected.get(j).re(), actual.get(j).re(), 1e-9);
        assertEquals(expected.get(j).im(), actual.get(j).im(), 1e-9);
      }
    }
  }
}
