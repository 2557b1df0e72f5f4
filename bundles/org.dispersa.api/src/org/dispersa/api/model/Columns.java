package org.dispersa.api.model;

import java.util.Arrays;

/** Some of a model's functions of s, tabulated on a block of lines for all channels to share. */
final class Columns {
  private final double[] omega;
  private final double[][] real;
  private final double[][] imaginary;
  private final int[] coefficientOf;
  private final double[] factors;
  private int count;

  Columns(double[] omega, int capacity) {
    this.omega = omega;
    real = new double[capacity][];
    imaginary = new double[capacity][];
    coefficientOf = new int[capacity];
    factors = new double[capacity];
  }

  double[] omega() {
    return omega;
  }

  boolean isEmpty() {
    return count == 0;
  }

  private int add(int coefficient) {
    real[count] = new double[omega.length];
    imaginary[count] = new double[omega.length];
    coefficientOf[count] = coefficient;
    return count++;
  }

  /** Adds what the real and the imaginary part of a pair's residue are multiplied by. */
  void addFractions(Term term, int coefficient) {
    int u = add(coefficient);
    int v = add(coefficient + 1);
    fractions(
        -term.poleReal(),
        term.poleImaginary(),
        omega,
        real[u],
        imaginary[u],
        real[v],
        imaginary[v]);
  }

  // 2(s − Re p) and −2 Im p, each over (s − p)(s − p̄).
  private static void fractions(
      double decay,
      double beta,
      double[] omega,
      double[] uRe,
      double[] uIm,
      double[] vRe,
      double[] vIm) {
    for (int k = 0; k < omega.length; k++) {
      double x = (beta - omega[k]) * (beta + omega[k]) + decay * decay;
      double y = 2 * decay * omega[k];
      double scale = 2 / (x * x + y * y);
      double re = x * scale;
      double im = -y * scale;
      uRe[k] = decay * re - omega[k] * im;
      uIm[k] = decay * im + omega[k] * re;
      vRe[k] = -beta * re;
      vIm[k] = -beta * im;
    }
  }

  /** Adds sⁿ. */
  void addPower(int power, int coefficient) {
    int column = add(coefficient);
    double[] values = power % 2 == 0 ? real[column] : imaginary[column];
    Arrays.fill(values, Math.floorMod(power, 4) < 2 ? 1 : -1);
    for (int n = 0; n < Math.abs(power); n++) {
      for (int k = 0; k < values.length; k++) {
        values[k] = power > 0 ? values[k] * omega[k] : values[k] / omega[k];
      }
    }
  }

  /** Overwrites a real and an imaginary part with the columns' sum for one channel. */
  void sum(double[] coefficients, double[][] parts) {
    for (int column = 0; column < count; column++) {
      factors[column] = coefficients[coefficientOf[column]];
    }
    Arrays.fill(parts[0], 0);
    Arrays.fill(parts[1], 0);
    combine(parts[0], real, factors, count);
    combine(parts[1], imaginary, factors, count);
  }

  /** Multiplies complex values by the first column, in place. */
  void multiply(double[] re, double[] im) {
    double[] a = real[0];
    double[] b = imaginary[0];
    for (int k = 0; k < re.length; k++) {
      double x = re[k];
      re[k] = x * a[k] - im[k] * b[k];
      im[k] = x * b[k] + im[k] * a[k];
    }
  }

  /** Adds Σ factors[j]·rows[j] over j &lt; count to the target. */
  static void combine(double[] target, double[][] rows, double[] factors, int count) {
    int j = 0;
    for (; j + 4 <= count; j += 4) {
      addFour(target, rows[j], rows[j + 1], rows[j + 2], rows[j + 3], factors, j);
    }
    for (; j < count; j++) {
      addOne(target, rows[j], factors[j]);
    }
  }

  private static void addFour(
      double[] sum, double[] a, double[] b, double[] c, double[] d, double[] factors, int at) {
    double fa = factors[at];
    double fb = factors[at + 1];
    double fc = factors[at + 2];
    double fd = factors[at + 3];
    for (int k = 0; k < sum.length; k++) {
      sum[k] += (fa * a[k] + fb * b[k]) + (fc * c[k] + fd * d[k]);
    }
  }

  private static void addOne(double[] sum, double[] row, double factor) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * row[k];
    }
  }
}
