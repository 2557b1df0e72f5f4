package org.dispersa.testkit;

import org.dispersa.api.data.Values;

/**
 * One mode as a recursive filter, y[n] = x[n − 1] + 2r cos θ y[n − 1] − r² y[n − 2], so that both
 * its response to any force and its FRF are known exactly.
 *
 * @param decay its own rate of decay in 1/s
 */
public record Resonator(double frequencyHz, double decay, double sampleRateHz) {
  private double radius() {
    return Math.exp(-decay / sampleRateHz);
  }

  private double feedback() {
    return 2 * radius() * Math.cos(2 * Math.PI * frequencyHz / sampleRateHz);
  }

  /** Its response from rest. */
  public Values respond(Values force) {
    double feedback = feedback();
    double loss = radius() * radius();
    double[] y = new double[force.size()];
    for (int n = 1; n < y.length; n++) {
      y[n] = force.get(n - 1) + feedback * y[n - 1] - (n > 1 ? loss * y[n - 2] : 0);
    }
    return Values.adopt(y);
  }

  /** The real and imaginary parts of its FRF at iω + σ, which is 1 / (z − 2r cos θ + r² / z). */
  public double[] frf(double hertz, double addedDecay) {
    double size = Math.exp(addedDecay / sampleRateHz);
    double angle = 2 * Math.PI * hertz / sampleRateHz;
    double inverse = radius() * radius() / size;
    double real = (size + inverse) * Math.cos(angle) - feedback();
    double imaginary = (size - inverse) * Math.sin(angle);
    double square = real * real + imaginary * imaginary;
    return new double[] {real / square, -imaginary / square};
  }
}
