package org.dispersa.estimator.burst.internal;

import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Signal;
import org.dispersa.api.data.Values;

/**
 * A sine under a Hann window, limited to the band in which the model is known. Its times are in
 * cycles of the sine, counted from its middle.
 */
record ToneBurst(double frequencyHz, double cycles, double lowHz, double highHz) {
  static final int SAMPLES_PER_CYCLE = 12;

  /** The highest frequency kept, in multiples of the sine's: a quarter of the sampling rate. */
  private static final double CEILING = 3;

  /**
   * The width of the band's edges is at most these shares of the sine's frequency and of the band.
   */
  private static final double EDGE = 0.15;

  private static final double EDGE_OF_BAND = 0.12;

  /** An edge lies this many widths inside the band, so that 2 % is left at the band's end. */
  private static final double INSET = 1.5;

  /** An edge rings, to one part in 10⁵, for this many cycles over its width. */
  private static final double RINGING = 0.9;

  /** The index of the sample at the middle. */
  int middle() {
    return (int) Math.ceil((cycles / 2 + RINGING / edge()) * SAMPLES_PER_CYCLE);
  }

  /** How long the burst lasts, which is longer than its sine if the band is narrow. */
  double length() {
    return Math.max(cycles, EDGE / edge());
  }

  private double edge() {
    return Math.min(EDGE, EDGE_OF_BAND * (highHz - lowHz) / frequencyHz);
  }

  double time(int sample) {
    return (double) (sample - middle()) / SAMPLES_PER_CYCLE;
  }

  /**
   * The load for which a model of the given quantity gives the velocity response to the burst, up
   * to a factor. Velocity has the flattest spectrum of the three, and no rigid-body drift.
   *
   * @param duration how many cycles to record after the burst has rung out
   */
  Signal load(Quantity quantity, double duration) {
    int half = (int) (cycles / 2 * SAMPLES_PER_CYCLE);
    int reach = middle() - half;
    double[] filter = new double[2 * reach + 1];
    for (int i = 0; i < filter.length; i++) {
      filter[i] = bandPass((double) (i - reach) / SAMPLES_PER_CYCLE) / SAMPLES_PER_CYCLE;
    }
    double[] samples = new double[fastLength(2 * middle() + duration * SAMPLES_PER_CYCLE)];
    for (int i = 0; i <= 2 * half; i++) {
      double value = shape(quantity, (double) (i - half) / SAMPLES_PER_CYCLE);
      for (int j = 0; j < filter.length; j++) {
        samples[i + j] += value * filter[j];
      }
    }
    return new Signal(1 / (frequencyHz * SAMPLES_PER_CYCLE), Values.adopt(samples));
  }

  /** More than so many samples, and quick to transform: a power of two, or three times one. */
  private static int fastLength(double samples) {
    int unit = Integer.highestOneBit((int) samples) / 2;
    return unit * ((int) (samples / unit) + 1);
  }

  /** The burst is a sum of three sines, so its derivative and integral are too. */
  private double shape(Quantity quantity, double time) {
    double sum = 0;
    for (int side = -1; side <= 1; side++) {
      double rate = 1 + side / cycles;
      double angle = 2 * Math.PI * rate * time;
      double term =
          switch (quantity) {
            case RECEPTANCE -> rate * Math.cos(angle);
            case MOBILITY -> Math.sin(angle);
            case ACCELERANCE ->
                rate == 0 ? 0 : (Math.cos(Math.PI * rate * cycles) - Math.cos(angle)) / rate;
          };
      sum += term / (side == 0 ? 2 : 4);
    }
    return sum;
  }

  /** The impulse response of an ideal band-pass whose edges are blurred by a Gaussian. */
  private double bandPass(double time) {
    double low = lowHz / frequencyHz + INSET * edge();
    double high = Math.min(highHz / frequencyHz - INSET * edge(), CEILING);
    if (time == 0) {
      return 2 * (high - low);
    }
    double angle = Math.PI * time;
    return (Math.sin(2 * high * angle) - Math.sin(2 * low * angle))
        / angle
        * Math.exp(-edge() * edge() * angle * angle);
  }
}
