package org.dispersa.waves.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.curve.Median;

/**
 * The sensors that sample one wave field, because they share a force and a direction.
 *
 * @param sensors their indices, in order of position
 * @param places how many distinct positions they have
 * @param period the lowest wavenumber that they cannot tell from zero; infinite off a regular grid
 * @param source where the force is said to act, or NaN
 */
public record SensorGroup(int[] sensors, int places, double period, double source) {
  /** Positions closer than this share of the aperture are one place. */
  private static final double SAME_PLACE = 1e-4;

  /** The array's response to a wavenumber that it cannot tell from zero. */
  private static final double BLIND = 0.9;

  private static final int FINEST_GRID = 4;
  private static final int LONG_ARRAY = 100;

  /** The group of some sensors, given the positions of all. */
  public static SensorGroup of(IntStream members, double[] positions, double source) {
    int[] sorted =
        members
            .boxed()
            .sorted(Comparator.comparingDouble(j -> positions[j]))
            .mapToInt(j -> j)
            .toArray();
    long gaps =
        IntStream.range(1, sorted.length)
            .filter(n -> positions[sorted[n]] - positions[sorted[n - 1]] > SAME_PLACE)
            .count();
    return new SensorGroup(
        sorted,
        (int) gaps + 1,
        period(Arrays.stream(sorted).mapToDouble(j -> positions[j]).toArray()),
        source);
  }

  /**
   * A grid's pitch is near the usual gap between its sensors, or in a short array a fraction of it.
   */
  private static double period(double[] x) {
    double gap =
        Median.of(
            IntStream.range(1, x.length)
                .mapToDouble(n -> x[n] - x[n - 1])
                .filter(step -> step > SAME_PLACE)
                .toArray());
    for (double k = Math.PI / gap;
        k < FINEST_GRID * 2 * Math.PI / gap && x.length < LONG_ARRAY;
        k++) {
      if (response(x, k).abs() > BLIND * x.length) {
        return polished(x, k);
      }
    }
    return response(x, 2 * Math.PI / gap).abs() > BLIND * x.length
        ? 2 * Math.PI / gap
        : Double.POSITIVE_INFINITY;
  }

  private static Complex response(double[] x, double k) {
    return Arrays.stream(x)
        .mapToObj(at -> Complex.polar(1, k * at))
        .reduce(Complex.ZERO, Complex::plus);
  }

  private static double polished(double[] x, double k) {
    Complex sum = response(x, k);
    return k
        - Trend.of(
                x, Arrays.stream(x).map(at -> Complex.polar(1, k * at).over(sum).arg()).toArray())
            .slope();
  }

  /** Of the wavenumbers that these sensors cannot tell from {@code k}, the nearest to another. */
  public double nearestImage(double k, double other, boolean reflections) {
    double image = Double.isInfinite(period) ? k : k + period * Math.rint((other - k) / period);
    double mirror = reflections ? nearestImage(-k, other, false) : image;
    return Math.abs(mirror - other) < Math.abs(image - other) ? mirror : image;
  }

  /** How many sensors it has. */
  public int size() {
    return sensors.length;
  }

  /** A sensor's place among its members; negative if it is none of them. */
  public int indexOf(int sensor) {
    int index = sensors.length - 1;
    while (index >= 0 && sensors[index] != sensor) {
      index--;
    }
    return index;
  }

  /** Its members' elements of an array over all sensors. */
  public double[] select(double[] all) {
    double[] own = new double[sensors.length];
    for (int j = 0; j < own.length; j++) {
      own[j] = all[sensors[j]];
    }
    return own;
  }

  /** At most so many of its sensors, from end to end, at irregular steps that add no aliasing. */
  public SensorGroup thinned(int count) {
    if (count >= size()) {
      return this;
    }
    double golden = (Math.sqrt(5) - 1) / 2;
    int[] some =
        IntStream.rangeClosed(0, count)
            .map(n -> (int) ((n + n * n * golden % 1) * size() / count))
            .map(at -> sensors[Math.min(at, size() - 1)])
            .distinct()
            .toArray();
    return new SensorGroup(some, Math.min(places, some.length), period, source);
  }
}
