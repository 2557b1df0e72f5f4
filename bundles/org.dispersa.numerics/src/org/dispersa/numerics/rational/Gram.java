package org.dispersa.numerics.rational;

import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.dense.Kernels;
import org.dispersa.numerics.rational.Basis.Moments;

/**
 * Gram matrices Re Σ t·conj(f)·g of a basis, in O(lines × poles) and not O(lines × poles²).
 *
 * <p>A product of partial fractions is a sum of them: 1/((−s − a)(s − b)) = −(1/(−s − a) + 1/(s −
 * b))/(a + b). So every entry follows from the sums of single columns over the lines, and
 * differentiating by a and b gives the entries of the columns' derivatives.
 */
public final class Gram {
  /**
   * Poles nearer than this share of their reach lose too many digits in the derivatives' formula.
   */
  private static final double CLOSE = 0.3;

  private final Basis basis;
  private final Moments moments;

  /** Takes the sums over the lines, in one pass, for several channels of complex factors t. */
  public Gram(Basis basis, Spectra factors) {
    this.basis = basis;
    moments = basis.moments(basis.timesPowers(factors), false);
  }

  /** The Gram matrix of all columns for one channel's factors, as a new array. */
  public double[][] matrix(int channel) {
    int first = channel * basis.signalsPerFactor();
    int plain = first - basis.lines().lowestPower();
    int fractions = basis.poleColumns();
    double[][] gram = new double[basis.size()][basis.size()];
    basis
        .workers()
        .forEach(
            basis.poles().size(),
            30.0 * fractions,
            i -> fillRows(gram, basis, moments.re()[plain], moments.im()[plain], i));
    for (int q = 0; q < Basis.POWERS; q++) {
      int sign = (basis.lines().lowestPower() + q) % 2 == 0 ? 1 : -1;
      for (int a = 0; a < basis.size(); a++) {
        gram[fractions + q][a] = sign * (moments.re()[first + q][a] - moments.im()[first + q][a]);
        gram[a][fractions + q] = moments.re()[first + q][a] + moments.im()[first + q][a];
      }
    }
    return gram;
  }

  private static void fillRows(double[][] gram, Basis basis, double[] re, double[] im, int i) {
    Pole a = basis.poles().get(i);
    for (int j = 0; j < basis.poles().size(); j++) {
      Pole b = basis.poles().get(j);
      // Like parts are paired first: on the diagonal of an undamped pole they cancel exactly.
      double real = (re[2 * i] + re[2 * j]) + (im[2 * i] - im[2 * j]);
      double plain = -(re[2 * i + 1] + re[2 * j + 1]) - (im[2 * i + 1] - im[2 * j + 1]);
      double mirrored = (re[2 * i + 1] - re[2 * j + 1]) + (im[2 * i + 1] + im[2 * j + 1]);
      put(
          gram,
          i,
          j,
          new Complex(real, plain).times(factor(a, 1, b)),
          new Complex(real, mirrored).times(factor(a, -1, b)));
    }
  }

  /** −1/(a + b), with a conjugated if the sign is negative. */
  private static Complex factor(Pole a, int sign, Pole b) {
    return Complex.ONE.over(new Complex(-a.re() - b.re(), -sign * a.im() - b.im()));
  }

  /** Turns the sums for the poles (a, b) and (ā, b) into the real block of their u and v. */
  private static void put(double[][] gram, int i, int j, Complex plain, Complex mirrored) {
    gram[2 * i][2 * j] = plain.re() + mirrored.re();
    gram[2 * i][2 * j + 1] = -plain.im() - mirrored.im();
    gram[2 * i + 1][2 * j] = mirrored.im() - plain.im();
    gram[2 * i + 1][2 * j + 1] = mirrored.re() - plain.re();
  }

  /**
   * Weighted products with the derivatives of the poles' columns.
   *
   * @param cross every column against every derivative
   * @param self the derivatives against each other
   */
  record Slopes(double[][] cross, double[][] self) {}

  /** The products with the derivatives, under the lines' own weights. */
  static Slopes slopes(Basis basis) {
    int fractions = basis.poleColumns();
    Spectra weights = Spectra.real(basis.lines().weight());
    double[] first = basis.project(weights)[0];
    double[][] second = basis.moments(basis.timesPowers(weights), true).products();
    Slopes slopes =
        new Slopes(new double[basis.size()][fractions], new double[fractions][fractions]);
    for (int q = 0; q < Basis.POWERS; q++) {
      System.arraycopy(second[q], 0, slopes.cross[fractions + q], 0, fractions);
    }
    double[] reach = basis.poles().stream().mapToDouble(basis.lines()::reach).toArray();
    basis
        .workers()
        .forEach(
            reach.length,
            100.0 * (fractions + basis.lines().size()),
            i -> fillRows(slopes, basis, first, second[-basis.lines().lowestPower()], reach, i));
    return slopes;
  }

  private static void fillRows(
      Slopes slopes, Basis basis, double[] first, double[] second, double[] reach, int i) {
    Pole a = basis.poles().get(i);
    for (int j = 0; j < reach.length; j++) {
      Pole b = basis.poles().get(j);
      Complex plain = factor(a, 1, b);
      Complex mirrored = factor(a, -1, b);
      if (i == j || mirrored.abs() * CLOSE * Math.max(reach[i], reach[j]) > 1) {
        sumDirectly(slopes, basis, i, j);
        continue;
      }
      Complex k = sum(first, i, 1).plus(sum(first, j, 1)).times(plain);
      Complex kBar = sum(first, i, -1).plus(sum(first, j, 1)).times(mirrored);
      Complex byB = sum(second, j, 1).plus(k).times(plain);
      Complex byBBar = sum(second, j, 1).plus(kBar).times(mirrored);
      put(slopes.cross, i, j, byB, byBBar);
      put(
          slopes.self,
          i,
          j,
          sum(second, i, 1).plus(k).times(plain).plus(byB).times(plain),
          sum(second, i, -1).plus(kBar).times(mirrored).plus(byBBar).times(mirrored));
    }
  }

  /** The sum over the lines and their mirror images for a pole, or for its conjugate. */
  private static Complex sum(double[] moments, int pole, int sign) {
    return new Complex(moments[2 * pole], -sign * moments[2 * pole + 1]);
  }

  private static void sumDirectly(Slopes slopes, Basis basis, int i, int j) {
    int lines = basis.lines().size();
    Spectra value = new Spectra(2, lines);
    Spectra slope = new Spectra(2, lines);
    basis.fill(slope, j, true);
    Spectra right = slope.times(basis.lines().weight());
    basis.fill(value, i, false);
    if (i != j) {
      basis.fill(slope, i, true);
    }
    double[][] re = new double[4][2];
    double[][] im = new double[4][2];
    Kernels.dots(
        new double[][] {value.re()[0], value.re()[1], slope.re()[0], slope.re()[1]},
        right.re()[0],
        right.re()[1],
        re,
        0);
    Kernels.dots(
        new double[][] {value.im()[0], value.im()[1], slope.im()[0], slope.im()[1]},
        right.im()[0],
        right.im()[1],
        im,
        0);
    for (int a = 0; a < 2; a++) {
      for (int b = 0; b < 2; b++) {
        slopes.cross[2 * i + a][2 * j + b] = re[a][b] + im[a][b];
        slopes.self[2 * i + a][2 * j + b] = re[2 + a][b] + im[2 + a][b];
      }
    }
  }

  /**
   * A ridge for a matrix whose leading columns come in pairs, as a share of its diagonal. Both
   * columns of a pair get the larger share, since that sets the rounding error of both.
   */
  public static double[] ridge(double[][] gram, int pairedColumns, double share) {
    double[] ridge = new double[gram.length];
    for (int a = 0; a < ridge.length; a++) {
      int partner = a < pairedColumns ? a ^ 1 : a;
      ridge[a] =
          share * Math.max(Math.abs(gram[a][a]), Math.abs(gram[partner][partner]))
              + Double.MIN_NORMAL;
    }
    return ridge;
  }
}
