package org.dispersa.waves.search;

/**
 * The run of lines over which some gains add up to the most.
 *
 * @param last below {@code first} if no line gains
 */
record Stretch(int first, int last, double gain) {
  static Stretch best(double[] gains) {
    Stretch best = new Stretch(0, -1, 0);
    double sum = 0;
    for (int i = 0, start = 0; i < gains.length; i++) {
      if (sum <= 0) {
        sum = 0;
        start = i;
      }
      sum += gains[i];
      best = sum > best.gain ? new Stretch(start, i, sum) : best;
    }
    return best;
  }
}
