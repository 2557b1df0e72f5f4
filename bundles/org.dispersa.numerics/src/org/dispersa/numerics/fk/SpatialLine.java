package org.dispersa.numerics.fk;

/**
 * One frequency line at every sensor of a {@link SensorArray}, tapered. Nobody changes its arrays.
 *
 * @param index its place among the lines of the FRFs
 */
public record SpatialLine(int index, double frequencyHz, double[] real, double[] imaginary) {
  /** The squared magnitude at one sensor. */
  public double energy(int sensor) {
    return real[sensor] * real[sensor] + imaginary[sensor] * imaginary[sensor];
  }

  /** The sum of the squared magnitudes. */
  public double energy() {
    double sum = 0;
    for (int sensor = 0; sensor < real.length; sensor++) {
      sum += energy(sensor);
    }
    return sum;
  }
}
