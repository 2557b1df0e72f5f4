package org.dispersa.api.model;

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
    double sign = Math.floorMod(power, 4) < 2 ? 1 : -1;
    for (int k = 0; k < values.length; k++) {
      double product = sign;
      for (int n = Math.abs(power); n > 0; n--) {
        product *= omega[k];
      }
      values[k] = power < 0 ? 1 / product : product;
    }
  }

  /** The real and the imaginary part of the columns' sum for one channel. */
  double[][] sum(double[] coefficients) {
    for (int column = 0; column < count; column++) {
      factors[column] = coefficients[coefficientOf[column]];
    }
    double[][] parts = {new double[omega.length], new double[omega.length]};
    for (int part = 0; part < 2; part++) {
      combine(parts[part], part == 0 ? real : imaginary, factors, count);
    }
    return parts;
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
    for (int j = 0; j < count; j += 4) {
      // Four rows at a time is the most that the JIT compiler vectorises; missing ones count zero.
      double[] a = rows[j];
      double[] b = j + 1 < count ? rows[j + 1] : a;
      double[] c = j + 2 < count ? rows[j + 2] : a;
      double[] d = j + 3 < count ? rows[j + 3] : a;
      double fa = factors[j];
      double fb = j + 1 < count ? factors[j + 1] : 0;
      double fc = j + 2 < count ? factors[j + 2] : 0;
      double fd = j + 3 < count ? factors[j + 3] : 0;
      for (int k = 0; k < target.length; k++) {
        target[k] += (fa * a[k] + fb * b[k]) + (fc * c[k] + fd * d[k]);
      }
    }
  }
}
