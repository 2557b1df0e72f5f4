package org.dispersa.study.tidy;

import org.dispersa.api.data.Values;

/**
 * What one look at a trace's samples shows.
 *
 * @param from the index of its first finite sample
 * @param to the index after its last
 * @param longestGap the most samples in a row that are missing between those
 * @param offset its mean if that exceeds its standard deviation, or else 0
 */
record TraceCondition(
    int from, int to, int longestGap, boolean dead, boolean clipped, double offset) {
  /** A signal of fewer steps of its converter than this has flat tops anyway. */
  private static final int FEWEST_LEVELS = 40;

  private static final double NEAR_EXTREME = 0.025;

  static TraceCondition of(Values samples) {
    int from = -1;
    int last = -1;
    int longestGap = 0;
    int count = 0;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double level = Double.POSITIVE_INFINITY;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < samples.size(); i++) {
      double value = samples.get(i);
      if (Double.isFinite(value)) {
        if (from < 0) {
          from = i;
        } else {
          longestGap = Math.max(longestGap, i - last - 1);
          double step = Math.abs(value - samples.get(last));
          level = step > 0 && step < level ? step : level;
        }
        last = i;
        count++;
        low = value < low ? value : low;
        high = value > high ? value : high;
        double deviation = value - samples.get(from);
        sum += deviation;
        squares += deviation * deviation;
      }
    }
    if (!(high > low)) {
      return new TraceCondition(0, 0, 0, true, false, 0);
    }
    double mean = samples.get(from) + sum / count;
    double variance = squares / count - sum * sum / count / count;
    double range = high - low;
    // A pulse of one sign rests at its other extreme.
    double rest = samples.get(from);
    boolean clipped =
        range >= FEWEST_LEVELS * level
            && (high != rest && high - mean > range / 4 && pilesUp(samples, high, range)
                || low != rest && mean - low > range / 4 && pilesUp(samples, low, range));
    return new TraceCondition(
        from, last + 1, longestGap, false, clipped, mean * mean > variance ? mean : 0);
  }

  /**
   * Whether more samples equal an extreme than lie just short of it. A periodic signal's may too,
   * but never three times in a row, and always coming from the same value.
   */
  private static boolean pilesUp(Values samples, double extreme, double range) {
    int equal = 0;
    int near = 0;
    int run = 0;
    int longestRun = 0;
    double approach = Double.NaN;
    boolean varies = false;
    for (int i = 1; i < samples.size(); i++) {
      double distance = Math.abs(samples.get(i) - extreme);
      run = distance == 0 ? run + 1 : 0;
      longestRun = Math.max(longestRun, run);
      equal += distance == 0 ? 1 : 0;
      near += distance > 0 && distance < NEAR_EXTREME * range ? 1 : 0;
      if (run == 1) {
        varies |= Math.abs(samples.get(i - 1) - approach) > NEAR_EXTREME * range;
        approach = samples.get(i - 1);
      }
    }
    return equal >= 3 && equal > near && (longestRun >= 3 || varies);
  }

  int length() {
    return to - from;
  }
}
