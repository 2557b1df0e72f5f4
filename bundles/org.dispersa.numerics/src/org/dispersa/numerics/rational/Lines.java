package org.dispersa.numerics.rational;

import java.util.Arrays;
import org.dispersa.numerics.dense.Kernels;

/**
 * The data of a weighted least-squares problem. The arrays are shared, and never changed.
 *
 * @param omega the positive, ascending angular frequency of each line
 * @param weight the factor of each line's squared error, the same in all channels
 * @param floor the weighted variance of each line below which a better fit is of no interest
 * @param lowestPower a model of the values holds this power of s and the next two
 */
public record Lines(
    double[] omega, double[] weight, double[] floor, Spectra values, int lowestPower) {
  /** How many lines there are. */
  public int size() {
    return omega.length;
  }

  /** How many channels there are. */
  public int channels() {
    return values.channels();
  }

  /** The lowest angular frequency. */
  public double first() {
    return omega[0];
  }

  /** The highest angular frequency. */
  public double last() {
    return omega[omega.length - 1];
  }

  /** A copy with only the given lines, which must ascend. */
  public Lines select(int[] lines) {
    return new Lines(
        Spectra.select(omega, lines),
        Spectra.select(weight, lines),
        Spectra.select(floor, lines),
        values.select(lines),
        lowestPower);
  }

  /** The same lines and weights with other values. */
  public Lines with(Spectra other) {
    return new Lines(omega, weight, floor, other, lowestPower);
  }

  /** The same lines with a floor that tolerates so many times the error. */
  public Lines loosened(double factor) {
    double[] higher = floor.clone();
    Kernels.scale(higher, factor * factor, 0, higher.length);
    return new Lines(omega, weight, higher, values, lowestPower);
  }

  /** The index of the line nearest to an angular frequency. */
  public int nearest(double frequency) {
    int found = Arrays.binarySearch(omega, frequency);
    int above = Math.min(found >= 0 ? found : -found - 1, size() - 1);
    return above > 0 && frequency - omega[above - 1] < omega[above] - frequency ? above - 1 : above;
  }

  /** The distance between lines around the given one. */
  public double spacing(int line) {
    int low = Math.max(line - 1, 0);
    int high = Math.min(line + 1, size() - 1);
    return (omega[high] - omega[low]) / (high - low);
  }

  /** The distance over which the pole's term changes, as far as these lines can show it. */
  public double reach(Pole pole) {
    int line = nearest(pole.im());
    return Math.max(pole.distanceTo(omega[line]), spacing(line) / 2);
  }

  /** The highest order that leaves a fifth of the values over, to judge the fit by. */
  public int mostPoles() {
    return (int) (0.8 * channels() * (2 * size() - Basis.POWERS) / (channels() + 1));
  }
}
