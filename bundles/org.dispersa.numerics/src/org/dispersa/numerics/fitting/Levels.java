package org.dispersa.numerics.fitting;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Values;
import org.dispersa.numerics.dense.Statistics;
import org.dispersa.numerics.dense.Workers;
import org.dispersa.numerics.rational.Lines;
import org.dispersa.numerics.rational.Spectra;

/**
 * The size of the FRFs at each line, which errors are measured against.
 *
 * @param power the mean square of the values
 * @param level the same, but kept away from zero
 * @param doubt what the noise of a line is in proportion to: its level, and more at low coherence
 */
record Levels(
    double[] omega,
    Spectra values,
    double[] power,
    double[] level,
    double[] doubt,
    List<Stretch> stretches) {
  /** Deeper antiresonances would take weights that spoil the normal equations. */
  private static final double DEEPEST_DIP = 1e-5;

  /** The lack of coherence at which a line counts half. */
  private static final double INCOHERENCE = 0.01;

  private static final int SHORTEST_STRETCH = 48;
  private static final int STRETCHES = 60;

  /** Lines from to to − 1, with their median level. The noise is taken to be alike among them. */
  record Stretch(int from, int to, double level) {
    int size() {
      return to - from;
    }
  }

  static Levels of(double[] omega, Spectra values, Workers workers) {
    double[] power = values.power(workers);
    int lines = power.length;
    double[] level = new double[lines];
    double least = 0;
    for (double value : power) {
      least = Math.max(least, 1e-30 * value);
    }
    List<Stretch> stretches = new ArrayList<>();
    for (int from = 0, to = 0; from < lines; from = to) {
      // Stretches are short at the low end, where the level of a response changes fastest.
      int length = Math.max(SHORTEST_STRETCH, Math.min(from / 2, lines / STRETCHES));
      to = from + 3 * length / 2 > lines ? lines : from + length;
      double middle = Statistics.median(power, from, to) + least;
      stretches.add(new Stretch(from, to, middle));
      for (int k = from; k < to; k++) {
        // A line that has dropped out must not outweigh its neighbours.
        double beside = Math.min(power[k > 0 ? k - 1 : 1], power[k + 1 < lines ? k + 1 : k - 1]);
        level[k] = Math.max(power[k], 0.1 * Math.min(beside, middle)) + DEEPEST_DIP * middle;
      }
    }
    return new Levels(omega, values, power, level, level, stretches);
  }

  /**
   * The same with doubt by the channels' coherence γ², under which the variance of an estimated FRF
   * is in proportion to |H|²(1 − γ²)/γ².
   */
  Levels withCoherence(List<Channel> channels) {
    double[] more = level.clone();
    for (int c = 0; c < channels.size(); c++) {
      Values coherence = channels.get(c).coherence().orElse(Values.EMPTY);
      for (int k = 0; k < coherence.size(); k++) {
        double share = Double.isNaN(coherence.get(k)) ? 1 : Math.clamp(coherence.get(k), 1e-4, 1);
        double own =
            (values.re()[c][k] * values.re()[c][k] + values.im()[c][k] * values.im()[c][k]) / 2;
        more[k] +=
            Math.max(own, 0.1 * level[k]) * (1 - share) / (share * INCOHERENCE * channels.size());
      }
    }
    return new Levels(omega, values, power, level, more, stretches);
  }

  /** The lines with the given variances. One that is zero in every channel was never measured. */
  Lines weighted(double[] variance, double tolerance) {
    double[] weight = new double[variance.length];
    double[] floor = new double[variance.length];
    for (int k = 0; k < weight.length; k++) {
      double tolerated = tolerance * tolerance * level[k];
      weight[k] = (power[k] > 0 ? 1 : 1e-60) / (variance[k] + tolerated);
      floor[k] = tolerated * weight[k];
    }
    return new Lines(omega, weight, floor, values);
  }
}
