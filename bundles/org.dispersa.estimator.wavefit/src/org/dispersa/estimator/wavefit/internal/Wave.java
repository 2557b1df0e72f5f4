package org.dispersa.estimator.wavefit.internal;

import java.util.List;
import org.dispersa.numerics.complex.Complex;

/**
 * One kind of wave, exp(−λ × distance), sampled at the sensors: running in from either end of the
 * array, and out from the load. Each is measured from where it is largest, so none overflows.
 */
final class Wave {
  private final Complex rate;
  private final double[] positions;
  private final double loadAt;
  private final double[] fromFirst;
  private final double[] fromLast;
  private final double[] fromLoad;

  Wave(Complex rate, double[] positions, double[] factors, Load load) {
    this.rate = rate;
    this.positions = positions;
    boolean loaded = load.kind() != Load.Kind.NONE;
    loadAt = loaded ? load.position() : 0;
    fromFirst = new double[2 * positions.length];
    fromLast = new double[fromFirst.length];
    fromLoad = new double[fromFirst.length];
    Complex whole = turn(1);
    Complex atLoad = turn(loadAt);
    Complex inverse = Complex.ONE.over(rate);
    for (int j = 0; j < positions.length; j++) {
      double x = positions[j];
      Complex turn = turn(x);
      Complex back = new Complex(turn.re(), -turn.im());
      set(fromFirst, j, turn, factors[j] * decay(x));
      set(fromLast, j, whole.times(back), factors[j] * decay(1 - x));
      if (loaded) {
        Complex towards = atLoad.times(back);
        Complex away = new Complex(towards.re(), -side(j) * towards.im());
        // Divided by λ, so that every kind of wave has the same kink at the load.
        set(fromLoad, j, away.times(inverse), factors[j] * decay(Math.abs(x - loadAt)));
      }
    }
  }

  private Complex turn(double distance) {
    return new Complex(Math.cos(rate.im() * distance), -Math.sin(rate.im() * distance));
  }

  private double decay(double distance) {
    // The floor keeps squares clear of subnormal numbers, which are very slow.
    return Math.exp(Math.clamp(-rate.re() * distance, -70, 70));
  }

  private int side(int sensor) {
    return positions[sensor] >= loadAt ? 1 : -1;
  }

  private static void set(double[] vector, int j, Complex value, double factor) {
    vector[2 * j] = value.re() * factor;
    vector[2 * j + 1] = value.im() * factor;
  }

  /** The two waves that would be there without the load. */
  List<double[]> free() {
    return List.of(fromFirst, fromLast);
  }

  /** The outgoing wave that is alike on both sides of the load. */
  double[] even() {
    return fromLoad;
  }

  /** The outgoing wave that changes sign at the load. */
  double[] odd() {
    double[] sides = new double[positions.length];
    for (int j = 0; j < sides.length; j++) {
      sides[j] = side(j);
    }
    return Vectors.times(fromLoad, sides);
  }

  /** The sum of the waves at the sensors, and its derivatives. */
  record Sum(double[] value, double[] byLogRate, double[] byPosition, double[] byLoad) {}

  /** Adds up the four waves with the given amplitudes. */
  Sum sum(Complex first, Complex last, Complex even, Complex odd) {
    int size = fromFirst.length;
    Sum sum = new Sum(new double[size], new double[size], new double[size], new double[size]);
    for (int j = 0; j < positions.length; j++) {
      double x = positions[j];
      int side = side(j);
      Complex a = first.times(at(fromFirst, j));
      Complex b = last.times(at(fromLast, j));
      Complex c = even.plus(odd.times(side)).times(at(fromLoad, j));
      Complex rateA = rate.times(a);
      Complex rateB = rate.times(b);
      Complex rateC = rate.times(c);
      double distance = Math.abs(x - loadAt);
      sum.value[2 * j] = a.re() + b.re() + c.re();
      sum.value[2 * j + 1] = a.im() + b.im() + c.im();
      sum.byLogRate[2 * j] = (x - 1) * rateB.re() - x * rateA.re() - distance * rateC.re() - c.re();
      sum.byLogRate[2 * j + 1] =
          (x - 1) * rateB.im() - x * rateA.im() - distance * rateC.im() - c.im();
      sum.byPosition[2 * j] = rateB.re() - rateA.re() - side * rateC.re();
      sum.byPosition[2 * j + 1] = rateB.im() - rateA.im() - side * rateC.im();
      set(sum.byLoad, j, rateC, side);
    }
    return sum;
  }

  private static Complex at(double[] vector, int j) {
    return new Complex(vector[2 * j], vector[2 * j + 1]);
  }
}
