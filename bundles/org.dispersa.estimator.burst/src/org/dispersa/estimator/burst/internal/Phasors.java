package org.dispersa.estimator.burst.internal;

import java.util.function.IntFunction;
import org.dispersa.numerics.complex.Complex;

/** A vector of complex values: a spectrum, or a waveform with its carrier taken out. */
record Phasors(double[] re, double[] im) {
  static Phasors zeros(int size) {
    return new Phasors(new double[size], new double[size]);
  }

  static Phasors generate(int size, IntFunction<Complex> value) {
    Phasors result = zeros(size);
    for (int i = 0; i < size; i++) {
      Complex z = value.apply(i);
      result.re[i] = z.re();
      result.im[i] = z.im();
    }
    return result;
  }

  int size() {
    return re.length;
  }

  Complex get(int index) {
    return new Complex(re[index], im[index]);
  }

  /** The sum of this vector's conjugates times the other's values. */
  Complex dot(Phasors other) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < re.length; i++) {
      real += re[i] * other.re[i] + im[i] * other.im[i];
      imaginary += re[i] * other.im[i] - im[i] * other.re[i];
    }
    return new Complex(real, imaginary);
  }

  double energy() {
    return dot(this).re();
  }

  /** Adds a multiple of another vector, overwriting this one. */
  void add(Complex factor, Phasors other) {
    for (int i = 0; i < re.length; i++) {
      re[i] += factor.re() * other.re[i] - factor.im() * other.im[i];
      im[i] += factor.re() * other.im[i] + factor.im() * other.re[i];
    }
  }

  Phasors times(Complex factor) {
    Phasors result = zeros(size());
    result.add(factor, this);
    return result;
  }

  /** The product, value by value. */
  Phasors times(Phasors other) {
    Phasors result = zeros(size());
    for (int i = 0; i < re.length; i++) {
      result.re[i] = re[i] * other.re[i] - im[i] * other.im[i];
      result.im[i] = re[i] * other.im[i] + im[i] * other.re[i];
    }
    return result;
  }

  /** Each value times exp(2πi × turns), where the turns may be complex. */
  Phasors turned(Phasors turns) {
    Phasors factors = zeros(size());
    for (int i = 0; i < re.length; i++) {
      double size = Math.exp(-2 * Math.PI * turns.im[i]);
      factors.re[i] = size * Math.cos(2 * Math.PI * turns.re[i]);
      factors.im[i] = size * Math.sin(2 * Math.PI * turns.re[i]);
    }
    return times(factors);
  }
}
