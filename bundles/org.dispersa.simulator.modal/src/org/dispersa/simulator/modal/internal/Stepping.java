package org.dispersa.simulator.modal.internal;

import java.util.Arrays;
import org.dispersa.api.InputException;
import org.dispersa.numerics.complex.Complex;

/** The exact response of one term of a model, at the end of each step of a held load. */
record Stepping(Hold load, double interval) {
  /** For |z| above this the moments' recurrence is stable upwards, and below it downwards. */
  private static final double TURNING_POINT = 4;

  /** A downward recurrence from here has forgotten its start by the powers that are needed. */
  private static final int FIRST_MOMENT = 40;

  /** Overwrites {@code re} and {@code im} with the state x of x′ = pole × x + load. */
  void pole(Complex pole, double[] re, double[] im) {
    Complex z = pole.times(interval);
    Complex growth = z.exp();
    double[] momentsRe = new double[Hold.POINTS];
    double[] momentsIm = new double[Hold.POINTS];
    Complex[] moments = moments(z, growth);
    for (int m = 0; m < Hold.POINTS; m++) {
      momentsRe[m] = interval * moments[m].re();
      momentsIm[m] = interval * moments[m].im();
    }
    load.apply(momentsRe, re);
    load.apply(momentsIm, im);
    for (int step = 1; step < re.length; step++) {
      re[step] += growth.re() * re[step - 1] - growth.im() * im[step - 1];
      im[step] += growth.re() * im[step - 1] + growth.im() * re[step - 1];
    }
  }

  /** The response of sⁿ: a derivative of the load, or a repeated integral if n is negative. */
  double[] power(int n) {
    if (n >= Hold.POINTS) {
      throw new InputException(
          "The modal simulator takes powers of s up to %d, not %d; use the fft simulator"
              .formatted(Hold.POINTS - 1, n));
    }
    return n >= 0 ? derivative(n) : integral(-n);
  }

  /** ∫ exp(z(1 − τ)) τᵐ dτ from 0 to 1, for each power m. */
  private static Complex[] moments(Complex z, Complex growth) {
    Complex[] moments = new Complex[FIRST_MOMENT + 1];
    if (z.abs() > TURNING_POINT) {
      moments[0] = growth.plus(-1).over(z);
      for (int m = 1; m < Hold.POINTS; m++) {
        moments[m] = moments[m - 1].times(m).plus(-1).over(z);
      }
    } else {
      moments[FIRST_MOMENT] = Complex.ZERO;
      for (int m = FIRST_MOMENT; m > 0; m--) {
        moments[m - 1] = moments[m].times(z).plus(1).times(1.0 / m);
      }
    }
    return moments;
  }

  private double[] derivative(int order) {
    double[] ofPowers = new double[Hold.POINTS];
    for (int m = order; m < Hold.POINTS; m++) {
      ofPowers[m] = factorial(m) / factorial(m - order) / Math.pow(interval, order);
    }
    double[] result = new double[load.steps()];
    load.apply(ofPowers, result);
    return result;
  }

  /** Steps a chain of integrators. Each takes up those before it by Taylor's formula. */
  private double[] integral(int order) {
    double[][] chain = new double[order + 1][load.steps()];
    double[] taylor = new double[order];
    Arrays.setAll(taylor, r -> Math.pow(interval, r) / factorial(r));
    for (int q = 1; q <= order; q++) {
      double[] ofPowers = new double[Hold.POINTS];
      for (int m = 0; m < Hold.POINTS; m++) {
        ofPowers[m] = Math.pow(interval, q) * factorial(m) / factorial(m + q);
      }
      load.apply(ofPowers, chain[q]);
      for (int step = 1; step < load.steps(); step++) {
        for (int r = 0; r < q; r++) {
          chain[q][step] += taylor[r] * chain[q - r][step - 1];
        }
      }
    }
    return chain[order];
  }

  private static double factorial(int n) {
    return n < 2 ? 1 : n * factorial(n - 1);
  }
}
