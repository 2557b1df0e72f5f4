package org.dispersa.numerics.rational;

import java.util.Arrays;
import java.util.List;
import org.dispersa.numerics.dense.Statistics;

/**
 * The local variance of a weighted residual: the yardstick for whether a pole explains anything.
 * Medians keep a missed mode from hiding in it. Errors that are smooth along the lines average out
 * less than noise does, so they count several times.
 */
public final class Scatter {
  private static final int BLOCK = 40;
  private static final int LAG = 5;
  private static final int MOST_BLOCKS = 400;
  private static final double MOST_INFLATION = 4;

  private final Lines lines;
  private final double leastThreshold;
  private final double[] variance;
  private final double[] threshold;

  /** What a residual is assumed to be. */
  public enum Caution {
    /** Independent from line to line and between channels, as while modes are still missing. */
    LENIENT,
    /** As correlated as it looks, as when more poles have stopped helping. */
    STRICT
  }

  /**
   * The scatter where a pole acts.
   *
   * @param variance the mean variance, by the pole's share in each line
   * @param needed the fall in cost that the pole must bring to be significant
   * @param energy the weighted sum of |1/(s − p)|², which the shares are parts of
   */
  record Felt(double variance, double needed, double energy) {}

  /** The scatter of a fit on its own lines. */
  public Scatter(ResidueFit fit, Caution caution) {
    this(
        fit.lines(),
        fit.residual(),
        fit.power(),
        fit.residual().roughness(fit.workers()),
        fit.poles(),
        caution);
  }

  /** The scatter of a residual with the given power and roughness, left by the given poles. */
  public Scatter(
      Lines lines,
      Spectra residual,
      double[] power,
      double[] roughness,
      List<Pole> poles,
      Caution caution) {
    this.lines = lines;
    leastThreshold = threshold(lines.channels());
    int size = lines.size();
    variance = new double[size];
    threshold = new double[size];
    double[] smoothness = new double[size];
    for (int k = 0; k < size; k++) {
      variance[k] = power[k] * lines.weight()[k];
      double around =
          (power[Math.max(k - 1, 0)] + 4 * power[k] + power[Math.min(k + 1, size - 1)]) / 6;
      smoothness[k] = around / (roughness[k] + Double.MIN_NORMAL);
    }
    int blocks = Math.clamp(size / BLOCK, 1, MOST_BLOCKS);
    int[] fitted = new int[blocks];
    for (Pole pole : poles) {
      fitted[(int) ((long) lines.nearest(pole.im()) * blocks / size)] += pole.isPair() ? 2 : 1;
    }
    int channels = lines.channels();
    for (int block = 0; block < blocks; block++) {
      int from = (int) ((long) block * size / blocks);
      int to = (int) ((long) (block + 1) * size / blocks);
      double freedom =
          Math.max(0.15, 1 - fitted[block] * (channels + 1.0) / (2.0 * channels * (to - from)));
      boolean strict = caution == Caution.STRICT;
      double inflation =
          !strict ? 1 : Math.clamp(Statistics.median(smoothness, from, to), 1, MOST_INFLATION);
      double typical =
          Statistics.median(variance, from, to) / Statistics.medianOverMean(2.0 * channels);
      // Where large errors are common, they are the noise.
      typical =
          strict ? Math.max(typical, Statistics.quantile(variance, from, to, 0.9) / 4) : typical;
      Arrays.fill(variance, from, to, typical * inflation / freedom);
      Arrays.fill(
          threshold,
          from,
          to,
          strict ? threshold(independentChannels(residual, from, to)) : leastThreshold);
    }
  }

  /**
   * How many independent channels would scatter as these do. Noise on the force, for one, is common
   * to all. The residuals of two lines have a squared cosine of 1/n on average, for n channels.
   */
  private static double independentChannels(Spectra residual, int from, int to) {
    double sum = 0;
    int count = 0;
    for (int a = from, b = from + LAG; b < to; a += 1 + (to - from) / BLOCK, b = a + LAG, count++) {
      double re = 0;
      double im = 0;
      double first = Double.MIN_NORMAL;
      double second = Double.MIN_NORMAL;
      for (int c = 0; c < residual.channels(); c++) {
        double[] x = residual.re()[c];
        double[] y = residual.im()[c];
        re += x[a] * x[b] + y[a] * y[b];
        im += x[a] * y[b] - y[a] * x[b];
        first += x[a] * x[a] + y[a] * y[a];
        second += x[b] * x[b] + y[b] * y[b];
      }
      sum += re / first * (re / second) + im / first * (im / second);
    }
    return sum > 0 ? Math.clamp(count / sum, 1, residual.channels()) : residual.channels();
  }

  /**
   * The fall in cost, per unit of variance, that chance gives a pole less than once in fifty fits:
   * the Laurent-Massart bound on χ², allowing for the pole's choice among all the lines.
   */
  private double threshold(double independent) {
    double freedom = 2 * independent;
    double surprise = Math.log(lines.size()) + 4;
    return (freedom + 2 * Math.sqrt(freedom * surprise) + 2 * surprise)
        * lines.channels()
        / independent;
  }

  /** The fall in cost that chance could give a pole at a line. */
  double chanceAt(int line) {
    return threshold[line] * variance[line];
  }

  /** The fall in cost at a line that is too small to be of interest. */
  double floorAt(int line) {
    return leastThreshold * lines.floor()[line];
  }

  Felt feltBy(Pole pole) {
    double[] omega = lines.omega();
    double[] weight = lines.weight();
    double total = 0;
    double sum = 0;
    double needed = 0;

    for (int k = 0; k < omega.length; k++) {
      double offset = omega[k] - pole.im();
      double share = weight[k] / (pole.re() * pole.re() + offset * offset);
      total += share;
      sum += share * Math.max(variance[k], lines.floor()[k]);
      needed += share * Math.max(chanceAt(k), floorAt(k));
    }
    return new Felt(sum / total, needed / total, total);
  }
}
