package org.dispersa.numerics.rational;

/** A complex number for formulas on single poles. Bulk values live in {@link Spectra}. */
record Complex(double re, double im) {
  Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  Complex reciprocal() {
    double scale = 1 / (re * re + im * im);
    return new Complex(re * scale, -im * scale);
  }

  double magnitude() {
    return Math.sqrt(re * re + im * im);
  }
}
