package org.dispersa.api.data;

/**
 * A time signal sampled evenly from t = 0.
 *
 * @param interval the time between samples in seconds
 */
public record Signal(double interval, Values samples) {
  /** Checks that the interval is positive. */
  public Signal {
    if (!(interval > 0 && Double.isFinite(interval))) {
      throw new IllegalArgumentException("The sample interval must be positive, not " + interval);
    }
  }
}
