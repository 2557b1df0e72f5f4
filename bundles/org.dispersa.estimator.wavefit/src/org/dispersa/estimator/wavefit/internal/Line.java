package org.dispersa.estimator.wavefit.internal;

import java.util.Arrays;

/**
 * The responses of all sensors at one frequency.
 *
 * @param responses scaled so that, freed of gross gains, they have unit length
 * @param weights the factors that give every sensor the same noise
 * @param logSize the logarithm of their length before that
 * @param roughness the share of their energy that the neighbouring lines do not predict: an upper
 *     bound on the noise, which owes nothing to any model
 */
record Line(
    double frequencyHz, double[] responses, double[] weights, double logSize, double roughness) {

  /** The same line at some of the sensors. */
  Line select(int[] sensors) {
    double[] selected = new double[2 * sensors.length];
    for (int j = 0; j < sensors.length; j++) {
      System.arraycopy(responses, 2 * sensors[j], selected, 2 * j, 2);
    }
    return new Line(
        frequencyHz,
        selected,
        Arrays.stream(sensors).mapToDouble(j -> weights[j]).toArray(),
        logSize,
        roughness);
  }
}
