package org.dispersa.waves.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What is wrong with each sensor: a gross fault, if any, and small errors on top of it.
 *
 * @param stated the positions as given
 * @param scale the gross gain; 1 for a sound sensor
 * @param place the gross position; the stated one for a sound sensor
 * @param gains the logarithms of the remaining gains
 * @param shifts the remaining errors of position
 * @param trust a weight of 1, or less for a sensor that nothing explains
 */
public record Calibration(
    double[] stated,
    double[] scale,
    double[] place,
    SensorErrors gains,
    SensorErrors shifts,
    double[] trust) {
  private static final double EXPECTED_GAIN_ERROR = 0.05;
  private static final double EXPECTED_SHIFT = 0.002;
  private static final double DISTRUSTED = 0.25;

  /** Sound sensors at the given positions. */
  public static Calibration nominal(double[] positions) {
    double[] ones = new double[positions.length];
    Arrays.fill(ones, 1);
    return new Calibration(
        positions,
        ones,
        positions,
        SensorErrors.none(positions.length, EXPECTED_GAIN_ERROR),
        SensorErrors.none(positions.length, EXPECTED_SHIFT),
        ones);
  }

  /** How many sensors there are. */
  public int count() {
    return stated.length;
  }

  /** A sensor's whole gain. */
  public double gain(int sensor) {
    return scale[sensor] * Math.exp(gains.values()[sensor]);
  }

  /** Where a sensor responds as if it stood. */
  public double position(int sensor) {
    return place[sensor] + shifts.values()[sensor];
  }

  /** How many sensors have a gross fault that was corrected. */
  public long repairs() {
    return IntStream.range(0, count()).filter(this::isRepaired).count();
  }

  /** Whether a sensor has a gross fault that was corrected. */
  public boolean isRepaired(int sensor) {
    return scale[sensor] != 1 || place[sensor] != stated[sensor];
  }

  /** Whether a sensor has kept a good part of its weight. */
  public boolean isTrusted(int sensor) {
    return trust[sensor] > DISTRUSTED;
  }

  /** Whether every sensor is trusted, and about where it was placed. Else they may hide a load. */
  public boolean isPlain() {
    return IntStream.range(0, count())
        .allMatch(j -> isTrusted(j) && Math.abs(shifts.values()[j]) < EXPECTED_SHIFT);
  }

  /** A copy in which one sensor is trusted at another gross gain and position. */
  public Calibration repaired(int sensor, double gain, double position) {
    return new Calibration(
        stated,
        with(scale, sensor, gain),
        with(place, sensor, position),
        gains.with(with(gains.values(), sensor, 0)),
        shifts.with(with(shifts.values(), sensor, 0)),
        with(trust, sensor, 1));
  }

  /** A copy that keeps the gross faults alone, for a model that may explain the rest. */
  public Calibration withoutSmallErrors() {
    Calibration sound = nominal(stated);
    return new Calibration(stated, scale, place, sound.gains, sound.shifts, sound.trust);
  }

  Calibration with(SensorErrors newGains, SensorErrors newShifts) {
    return new Calibration(stated, scale, place, newGains, newShifts, trust);
  }

  /** A copy with other weights. */
  public Calibration withTrust(double[] value) {
    return new Calibration(stated, scale, place, gains, shifts, value);
  }

  /** How the sensors shift when the whole array moves, and when it stretches. */
  List<double[]> wholeMotions() {
    double centre = centre();
    return List.of(
        Arrays.stream(place).map(x -> 1).toArray(),
        Arrays.stream(place).map(x -> x - centre).toArray());
  }

  /** The variance of the stretch that shifts of this size bring, and that no fit can see. */
  public double stretchVariance() {
    double centre = centre();
    return 1
        / IntStream.range(0, count())
            .mapToDouble(j -> Math.pow(place[j] - centre, 2) / shifts.prior(j))
            .sum();
  }

  private double centre() {
    return IntStream.range(0, count()).mapToDouble(j -> place[j] / shifts.prior(j)).sum()
        / IntStream.range(0, count()).mapToDouble(j -> 1 / shifts.prior(j)).sum();
  }

  /** How improbable the small errors are beforehand, in nats. */
  public double surprise() {
    return gains.surprise() + shifts.surprise();
  }

  private static double[] with(double[] values, int index, double value) {
    double[] changed = values.clone();
    changed[index] = value;
    return changed;
  }
}
