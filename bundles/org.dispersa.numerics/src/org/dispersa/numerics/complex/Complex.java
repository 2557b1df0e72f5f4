package org.dispersa.numerics.complex;

/**
 * An immutable complex number. It has no special cases for infinities, so that the compiler can
 * keep it in registers.
 */
public record Complex(double re, double im) {
  /** 0. */
  public static final Complex ZERO = new Complex(0, 0);

  /** 1. */
  public static final Complex ONE = new Complex(1, 0);

  /** The number with the given magnitude and angle in radians. */
  public static Complex polar(double magnitude, double angle) {
    return new Complex(magnitude * Math.cos(angle), magnitude * Math.sin(angle));
  }

  /** The sum. */
  public Complex plus(Complex z) {
    return new Complex(re + z.re, im + z.im);
  }

  /** The sum with a real number. */
  public Complex plus(double x) {
    return new Complex(re + x, im);
  }

  /** The difference. */
  public Complex minus(Complex z) {
    return new Complex(re - z.re, im - z.im);
  }

  /** The product. */
  public Complex times(Complex z) {
    return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
  }

  /** The product with a real number. */
  public Complex times(double x) {
    return new Complex(re * x, im * x);
  }

  /** The product with i. */
  public Complex timesI() {
    return new Complex(-im, re);
  }

  /** The quotient. */
  public Complex over(Complex z) {
    double scale = 1 / z.norm();
    return new Complex((re * z.re + im * z.im) * scale, (im * z.re - re * z.im) * scale);
  }

  /** The squared magnitude. */
  public double norm() {
    return re * re + im * im;
  }

  /** The magnitude, which must lie between 1e-150 and 1e150 or be zero. */
  public double abs() {
    return Math.sqrt(norm());
  }

  /** The angle, from −π to π. */
  public double arg() {
    return Math.atan2(im, re);
  }

  /** The exponential. */
  public Complex exp() {
    return polar(Math.exp(re), im);
  }

  /** The principal logarithm. */
  public Complex log() {
    return new Complex(Math.log(norm()) / 2, arg());
  }

  /** The square root whose real part is not negative. */
  public Complex sqrt() {
    double large = Math.sqrt((Math.abs(re) + abs()) / 2);
    double small = large == 0 ? 0 : Math.abs(im) / (2 * large);
    return new Complex(re >= 0 ? large : small, Math.copySign(re >= 0 ? small : large, im));
  }
}
