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
 * @param yardstick what errors of the model are measured against: the level, but less at the few
 *     lines that make up most of the plain error of what was measured
 * @param doubt what the noise of a line is in proportion to: its level, and more at low coherence
 */
record Levels(
    Scaling scaling,
    double[] power,
    double[] level,
    double[] yardstick,
    double[] doubt,
    List<Stretch> stretches) {
  /** Deeper antiresonances would take weights that spoil the normal equations. */
  private static final double DEEPEST_DIP = 1e-5;

  /** The same for a whole stretch, against the size of the terms that must cancel there. */
  private static final double DEEPEST_TROUGH = 1e-4;

  /** The iterations aim well below the tolerance, so that the first round usually meets it. */
  private static final double AIM = 0.1;

  /** The lack of coherence at which a line counts half. */
  private static final double INCOHERENCE = 0.001;

  /** How much the square of the plain error counts beside that of the error by line. */
  private static final double PLAIN_SHARE = 0.1;

  private static final int SHORTEST_STRETCH = 48;
  private static final int STRETCHES = 60;

  /** Lines from to to − 1, with their median level. The noise is taken to be alike among them. */
  record Stretch(int from, int to, double level) {
    int size() {
      return to - from;
    }
  }

  static Levels of(Scaling scaling, Workers workers) {
    double[] power = scaling.values().power(workers);
    int lines = power.length;
    double[] level = new double[lines];
    List<Stretch> stretches = stretches(scaling.omega(), power);
    for (Stretch stretch : stretches) {
      for (int k = stretch.from; k < stretch.to; k++) {
        // A line that has dropped out must not outweigh its neighbours.
        double beside = Math.min(power[k > 0 ? k - 1 : 1], power[k + 1 < lines ? k + 1 : k - 1]);
        level[k] =
            Math.max(power[k], 0.1 * Math.min(beside, stretch.level)) + DEEPEST_DIP * stretch.level;
      }
    }
    return new Levels(scaling, power, level, yardstick(level, scaling), level, stretches);
  }

  private static List<Stretch> stretches(double[] omega, double[] power) {
    int lines = power.length;
    List<Stretch> stretches = new ArrayList<>();
    double[] middles = new double[2 * STRETCHES];
    double[] medians = new double[2 * STRETCHES];
    for (int from = 0, to = 0; from < lines; from = to) {
      // Stretches are short at the low end, where the level of a response changes fastest.
      int length = Math.max(SHORTEST_STRETCH, Math.min(from / 2, lines / STRETCHES));
      to = from + 3 * length / 2 > lines ? lines : from + length;
      middles[stretches.size()] = omega[(from + to) / 2];
      medians[stretches.size()] = Statistics.median(power, from, to);
      stretches.add(new Stretch(from, to, 0));
    }
    for (int i = 0; i < stretches.size(); i++) {
      double least = DEEPEST_TROUGH * Balance.termPower(middles[i], middles, medians) + 1e-40;
      stretches.set(i, new Stretch(stretches.get(i).from, stretches.get(i).to, medians[i] + least));
    }
    return stretches;
  }

  private static double[] yardstick(double[] level, Scaling scaling) {
    double[] measured = new double[level.length];
    double sum = 0;
    for (int k = 0; k < level.length; k++) {
      measured[k] = level[k] * scaling.measuredPower(k);
      sum += measured[k];
    }
    for (int k = 0; k < level.length; k++) {
      measured[k] = level[k] / (1 + PLAIN_SHARE * level.length * measured[k] / sum);
    }
    return measured;
  }

  /**
   * The same with doubt by the channels' coherence γ², under which the variance of an estimated FRF
   * is in proportion to |H|²(1 − γ²)/γ².
   */
  Levels withCoherence(List<Channel> channels) {
    Spectra values = scaling.values();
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
    return new Levels(scaling, power, level, yardstick, more, stretches);
  }

  /** The lines with the given variances. One that is zero in every channel was never measured. */
  Lines weighted(double[] variance, double tolerance) {
    double[] weight = new double[variance.length];
    double[] floor = new double[variance.length];
    for (int k = 0; k < weight.length; k++) {
      double tolerated = AIM * tolerance * tolerance * yardstick[k];
      weight[k] = (power[k] > 0 ? 1 : 1e-60) / (variance[k] + tolerated);
      floor[k] = tolerated * weight[k];
    }
    return new Lines(scaling.omega(), weight, floor, scaling.values(), scaling.lowestPower());
  }
}
