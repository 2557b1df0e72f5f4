package org.dispersa.estimator.wavefit.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The sensors, and what has been learnt of their faults. The arrays are not to be changed.
 *
 * @param stated the positions that the user gave
 * @param moved the positions after mending gross errors
 * @param scale a gross gain, such as −1 or a wrong unit, by which the responses are divided
 * @param trust the weight of each sensor's squared residual, at most 1
 * @param gains the remaining errors of gain, as logarithms
 * @param shifts the remaining errors of position
 */
record Sensors(
    double[] stated,
    double[] moved,
    double[] scale,
    double[] trust,
    Effects gains,
    Effects shifts) {
  private static final double EXPECTED_GAIN_ERROR = 0.05;
  private static final double EXPECTED_SHIFT = 0.002;

  /** Positions closer than this count as one. */
  private static final double SAME_PLACE = 1e-4;

  /** Faultless sensors. */
  static Sensors at(double[] positions) {
    double[] ones = new double[positions.length];
    Arrays.fill(ones, 1);
    return new Sensors(
        positions,
        positions,
        ones,
        ones,
        Effects.none(positions.length, EXPECTED_GAIN_ERROR),
        Effects.none(positions.length, EXPECTED_SHIFT));
  }

  int count() {
    return stated.length;
  }

  /** The distinct stated positions, in rising order. */
  double[] places() {
    double[] sorted = stated.clone();
    Arrays.sort(sorted);
    int count = 1;
    for (double position : sorted) {
      if (position - sorted[count - 1] > SAME_PLACE) {
        sorted[count++] = position;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  double position(int sensor) {
    return moved[sensor] + shifts.values()[sensor];
  }

  /** How far each sensor seems to stand from its stated position. */
  double[] displacements() {
    return IntStream.range(0, count()).mapToDouble(j -> position(j) - stated[j]).toArray();
  }

  /** The whole gain, relative to the other sensors. */
  double gain(int sensor) {
    return scale[sensor] * Math.exp(gains.values()[sensor]);
  }

  Sensors withTrust(double[] value) {
    return new Sensors(stated, moved, scale, value, gains, shifts);
  }

  Sensors withEffects(Effects newGains, Effects newShifts) {
    return new Sensors(stated, moved, scale, trust, newGains, newShifts);
  }

  /** A copy in which one sensor has a new position and gain, and is trusted again. */
  Sensors mended(int sensor, double position, double gain) {
    return new Sensors(
        stated,
        with(moved, sensor, position),
        with(scale, sensor, gain),
        with(trust, sensor, 1),
        gains.with(sensor, 0),
        shifts.with(sensor, 0));
  }

  /** Whether a sensor has been given a new position or gain. */
  boolean isMended(int sensor) {
    return moved[sensor] != stated[sensor] || scale[sensor] != 1;
  }

  /** A copy in which one sensor counts for next to nothing. */
  Sensors without(int sensor) {
    return withTrust(with(trust, sensor, 1e-8));
  }

  /** Some of the sensors, as stated but for their gross gains. */
  Sensors select(int[] some) {
    Sensors part = at(Arrays.stream(some).mapToDouble(j -> stated[j]).toArray());
    double[] scales = Arrays.stream(some).mapToDouble(j -> scale[j]).toArray();
    return new Sensors(part.stated, part.moved, scales, part.trust, part.gains, part.shifts);
  }

  /** A copy that keeps the gains and the gross faults, and forgets the rest. */
  Sensors withGainsOnly() {
    Sensors plain = uncalibrated();
    return plain.withEffects(gains, plain.shifts);
  }

  /** A copy that keeps the gross faults, and forgets the rest. */
  Sensors uncalibrated() {
    Sensors fresh = at(stated);
    return new Sensors(stated, moved, scale, fresh.trust, fresh.gains, fresh.shifts);
  }

  private static double[] with(double[] values, int index, double value) {
    double[] copy = values.clone();
    copy[index] = value;
    return copy;
  }
}
