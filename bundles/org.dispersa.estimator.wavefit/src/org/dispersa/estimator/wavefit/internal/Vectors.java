package org.dispersa.estimator.wavefit.internal;

import java.util.stream.IntStream;
import org.dispersa.numerics.complex.Complex;

/** Complex vectors, held as the real and imaginary part of each element in turn. */
final class Vectors {

  private Vectors() {}

  /** The real part of aᴴb. */
  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The real part of conj(a[j]) × b[j]. */
  static double dotAt(double[] a, double[] b, int j) {
    return a[2 * j] * b[2 * j] + a[2 * j + 1] * b[2 * j + 1];
  }

  /** aᴴb. */
  static Complex inner(double[] a, double[] b) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < a.length; i += 2) {
      re += a[i] * b[i] + a[i + 1] * b[i + 1];
      im += a[i] * b[i + 1] - a[i + 1] * b[i];
    }
    return new Complex(re, im);
  }

  /** Adds factor × source to target. */
  static void add(double[] target, Complex factor, double[] source) {
    double re = factor.re();
    double im = factor.im();
    for (int i = 0; i < target.length; i += 2) {
      target[i] += re * source[i] - im * source[i + 1];
      target[i + 1] += re * source[i + 1] + im * source[i];
    }
  }

  /** A copy, times a number. */
  static double[] times(double[] vector, Complex factor) {
    double[] product = new double[vector.length];
    add(product, factor, vector);
    return product;
  }

  /** A copy with each element times its own real factor. */
  static double[] times(double[] vector, double[] factors) {
    double[] product = new double[vector.length];
    for (int j = 0; j < factors.length; j++) {
      product[2 * j] = vector[2 * j] * factors[j];
      product[2 * j + 1] = vector[2 * j + 1] * factors[j];
    }
    return product;
  }

  /** The index of the largest of some real values; NaN counts as least. */
  static int largest(double[] values) {
    return IntStream.range(0, values.length)
        .reduce(0, (a, b) -> values[b] > values[a] || Double.isNaN(values[a]) ? b : a);
  }
}
