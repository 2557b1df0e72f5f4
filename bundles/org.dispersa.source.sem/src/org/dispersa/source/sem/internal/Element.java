package org.dispersa.source.sem.internal;

import java.util.Arrays;
import org.dispersa.numerics.complex.Complex;

/**
 * A two-node spectral element with the sensors that lie on it. Its field is a sum of exact
 * solutions, whose amplitudes are its unknowns. It holds the work of one line, so one thread uses
 * it.
 *
 * <p>In a long element the solutions are the waves, each measured from the node where it is largest
 * so that nothing overflows. In one shorter than a radian the waves are too alike to tell apart,
 * and the solutions are power series that start from unit states at the left node.
 */
final class Element {
  /** 1/20! is below the rounding error. */
  private static final int SERIES_TERMS = 20;

  private final int size;
  private final double length;
  private final int[] sensors;
  private final double[] gaps;

  /** By node, the state of each solution: real and imaginary parts side by side. */
  private final double[][][] atNodes;

  /** By wave, what multiplies it across each gap: real and imaginary parts side by side. */
  private final double[][] steps;

  /** An element from {@code left} to {@code right}, with sensors listed by ascending position. */
  Element(int freedoms, double left, double right, int[] sensors, double[] positions) {
    size = 2 * freedoms;
    length = right - left;
    this.sensors = sensors;
    gaps = new double[sensors.length + 1];
    for (int i = 0; i < gaps.length; i++) {
      double from = i == 0 ? left : positions[sensors[i - 1]];
      gaps[i] = (i == sensors.length ? right : positions[sensors[i]]) - from;
      // Gaps that differ by rounding alone share one exponential.
      if (i > 0 && Math.abs(gaps[i] - gaps[i - 1]) <= 2 * Math.ulp(right)) {
        gaps[i] = gaps[i - 1];
      }
    }
    atNodes = new double[2][size][2 * size];
    steps = new double[freedoms][2 * gaps.length];
  }

  /** Works out the solutions at both nodes for a new line. */
  void prepare(WaveBasis basis) {
    Waves waves = basis.waves();
    if (isShort(waves)) {
      for (int solution = 0; solution < size; solution++) {
        Complex[] unit = new Complex[size];
        Arrays.fill(unit, Complex.ZERO);
        unit[solution] = Complex.ONE;
        store(0, solution, unit, 1, 0);
        store(1, solution, advance(waves, unit, length), 1, 0);
      }
      return;
    }
    for (int wave = 0; wave < steps.length; wave++) {
      Complex rate = basis.decays()[wave].times(-1 / waves.scale());
      double[] step = steps[wave];
      double re = 1;
      double im = 0;
      for (int i = 0; i < gaps.length; i++) {
        if (i > 0 && gaps[i] == gaps[i - 1]) {
          step[2 * i] = step[2 * i - 2];
          step[2 * i + 1] = step[2 * i - 1];
        } else {
          Complex factor = rate.times(gaps[i]).exp();
          step[2 * i] = factor.re();
          step[2 * i + 1] = factor.im();
        }
        double next = re * step[2 * i] - im * step[2 * i + 1];
        im = re * step[2 * i + 1] + im * step[2 * i];
        re = next;
      }
      for (int from = 0; from < 2; from++) {
        int solution = 2 * wave + from;
        store(from, solution, basis.shapes()[solution], 1, 0);
        store(1 - from, solution, basis.shapes()[solution], re, im);
      }
    }
  }

  /** Writes one entry of the state at a node, times a sign, into a row of the system. */
  void write(int node, int entry, int sign, BandSystem system, int row, int firstColumn) {
    for (int solution = 0; solution < size; solution++) {
      double[] state = atNodes[node][solution];
      system.set(row, firstColumn + solution, sign * state[2 * entry], sign * state[2 * entry + 1]);
    }
  }

  /** Adds each sensor's displacement in metres, from the solved amplitudes. */
  void respond(WaveBasis basis, BandSystem solved, int firstColumn, double[] re, double[] im) {
    Waves waves = basis.waves();
    if (sensors.length == 0) {
      return;
    }
    if (isShort(waves)) {
      Complex[] state = new Complex[size];
      Arrays.setAll(state, entry -> solved.unknown(firstColumn + entry));
      for (int i = 0; i < sensors.length; i++) {
        state = advance(waves, state, gaps[i]);
        re[sensors[i]] += state[0].re() * waves.scale();
        im[sensors[i]] += state[0].im() * waves.scale();
      }
      return;
    }
    for (int solution = 0; solution < size; solution++) {
      Complex start = solved.unknown(firstColumn + solution).times(basis.shapes()[solution][0]);
      travel(start.times(waves.scale()), steps[solution / 2], solution % 2 == 0, re, im);
    }
  }

  private void travel(Complex start, double[] step, boolean rightwards, double[] re, double[] im) {
    double real = start.re();
    double imaginary = start.im();
    for (int passed = 0; passed < sensors.length; passed++) {
      int gap = rightwards ? passed : sensors.length - passed;
      double next = real * step[2 * gap] - imaginary * step[2 * gap + 1];
      imaginary = real * step[2 * gap + 1] + imaginary * step[2 * gap];
      real = next;
      int sensor = sensors[rightwards ? gap : gap - 1];
      re[sensor] += real;
      im[sensor] += imaginary;
    }
  }

  private boolean isShort(Waves waves) {
    return length <= waves.scale();
  }

  private void store(int node, int solution, Complex[] state, double re, double im) {
    double[] target = atNodes[node][solution];
    for (int entry = 0; entry < size; entry++) {
      target[2 * entry] = state[entry].re() * re - state[entry].im() * im;
      target[2 * entry + 1] = state[entry].re() * im + state[entry].im() * re;
    }
  }

  /** The state a distance of at most ℓ further on, by Horner's rule on the exponential series. */
  private static Complex[] advance(Waves waves, Complex[] state, double distance) {
    Complex[] sum = state;
    for (int term = SERIES_TERMS; term > 0; term--) {
      sum = waves.slope(sum);
      double factor = distance / (waves.scale() * term);
      for (int entry = 0; entry < sum.length; entry++) {
        sum[entry] = sum[entry].times(factor).plus(state[entry]);
      }
    }
    return sum;
  }
}
