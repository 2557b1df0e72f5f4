package org.dispersa.numerics.complex;

import java.util.function.IntFunction;

/**
 * A vector of complex values, such as a spectrum. Only the methods named {@code add} and {@code
 * scale} overwrite it. Operands have its size.
 */
public record Phasors(double[] re, double[] im) {
  /** So many zeros. */
  public static Phasors zeros(int size) {
    return new Phasors(new double[size], new double[size]);
  }

  /** The values of a function at 0, 1, … size − 1. */
  public static Phasors generate(int size, IntFunction<Complex> value) {
    Phasors result = zeros(size);
    for (int i = 0; i < size; i++) {
      Complex z = value.apply(i);
      result.re[i] = z.re();
      result.im[i] = z.im();
    }
    return result;
  }

  /** How many values it has. */
  public int size() {
    return re.length;
  }

  /** The value at an index counted from 0. */
  public Complex get(int index) {
    return new Complex(re[index], im[index]);
  }

  /** The sum of this vector's conjugates times the other's values. */
  public Complex dot(Phasors other) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < re.length; i++) {
      real += re[i] * other.re[i] + im[i] * other.im[i];
      imaginary += re[i] * other.im[i] - im[i] * other.re[i];
    }
    return new Complex(real, imaginary);
  }

  /** The squared magnitude of one value. */
  public double norm(int index) {
    return re[index] * re[index] + im[index] * im[index];
  }

  /** The real part of one term of {@link #dot}. */
  public double dot(Phasors other, int index) {
    return re[index] * other.re[index] + im[index] * other.im[index];
  }

  /** The sum of the squared magnitudes. */
  public double energy() {
    return dot(this).re();
  }

  /** Adds a multiple of another vector, and returns this one. */
  public Phasors add(Complex factor, Phasors other) {
    double factorRe = factor.re();
    double factorIm = factor.im();
    for (int i = 0; i < re.length; i++) {
      double real = other.re[i];
      double imaginary = other.im[i];
      re[i] += factorRe * real - factorIm * imaginary;
      im[i] += factorRe * imaginary + factorIm * real;
    }
    return this;
  }

  /** Adds the products of two other vectors, value by value, and returns this one. */
  public Phasors add(Phasors a, Phasors b) {
    for (int i = 0; i < re.length; i++) {
      double real = a.re[i] * b.re[i] - a.im[i] * b.im[i];
      double imaginary = a.re[i] * b.im[i] + a.im[i] * b.re[i];
      re[i] += real;
      im[i] += imaginary;
    }
    return this;
  }

  /** Multiplies by a real number, and returns this vector. */
  public Phasors scale(double factor) {
    for (int i = 0; i < re.length; i++) {
      re[i] *= factor;
      im[i] *= factor;
    }
    return this;
  }

  /** Multiplies by real numbers, value by value, and returns this vector. */
  public Phasors scale(double[] factors) {
    for (int i = 0; i < re.length; i++) {
      re[i] *= factors[i];
      im[i] *= factors[i];
    }
    return this;
  }

  /** The product with a real number. */
  public Phasors times(double factor) {
    return times(new Complex(factor, 0));
  }

  /** The product with a complex number. */
  public Phasors times(Complex factor) {
    return zeros(size()).add(factor, this);
  }

  /** The product with real numbers, value by value. */
  public Phasors times(double[] factors) {
    Phasors result = zeros(size());
    for (int i = 0; i < re.length; i++) {
      result.re[i] = re[i] * factors[i];
      result.im[i] = im[i] * factors[i];
    }
    return result;
  }

  /** The product, value by value. */
  public Phasors times(Phasors other) {
    return zeros(size()).add(this, other);
  }

  /** The exponential of each value. */
  public Phasors exp() {
    Phasors result = zeros(size());
    for (int i = 0; i < re.length; i++) {
      // Undamped waves either travel or decay, so half of the work is often spared.
      double size = re[i] == 0 ? 1 : Math.exp(re[i]);
      result.re[i] = im[i] == 0 ? size : size * Math.cos(im[i]);
      result.im[i] = im[i] == 0 ? 0 : size * Math.sin(im[i]);
    }
    return result;
  }
}
