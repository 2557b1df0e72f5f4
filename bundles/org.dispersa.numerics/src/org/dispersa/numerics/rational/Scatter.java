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
  private static final int MOST_BLOCKS = 400;
  private static final double MOST_INFLATION = 4;

  private final Lines lines;
  private final double[] variance;

  /**
   * The scatter where a pole acts.
   *
   * @param variance the mean variance, by the pole's share in each line
   * @param largestShare the largest share of any one line
   */
  record Felt(double variance, double largestShare) {}

  /** The scatter of a fit on its own lines. */
  public Scatter(ResidueFit fit) {
    this(fit.lines(), fit.power(), fit.residual().roughness(fit.workers()), fit.poles());
  }

  /** The scatter of a residual with the given power and roughness, left by the given poles. */
  public Scatter(Lines lines, double[] power, double[] roughness, List<Pole> poles) {
    this.lines = lines;
    int size = lines.size();
    variance = new double[size];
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
      double inflation = Math.clamp(Statistics.median(smoothness, from, to), 1, MOST_INFLATION);
      double typical =
          Statistics.median(variance, from, to) / Statistics.medianOverMean(2.0 * channels);
      Arrays.fill(variance, from, to, typical * inflation / freedom);
    }
  }

  /**
   * The fall in cost, per unit of variance, that chance gives a pole less than once in a hundred
   * fits: the Laurent-Massart bound on χ², allowing for the pole's choice among all the lines.
   */
  public double threshold() {
    double freedom = 2.0 * lines.channels();
    double surprise = Math.log(lines.size()) + 4;
    return freedom + 2 * Math.sqrt(freedom * surprise) + 2 * surprise;
  }

  /** The variance at a line, or its floor if that is higher. */
  double at(int line) {
    return Math.max(variance[line], lines.floor()[line]);
  }

  Felt feltBy(Pole pole) {
    double[] omega = lines.omega();
    double[] weight = lines.weight();
    double total = 0;
    double sum = 0;
    double largest = 0;
    for (int k = 0; k < omega.length; k++) {
      double offset = omega[k] - pole.im();
      double share = weight[k] / (pole.re() * pole.re() + offset * offset);
      total += share;
      sum += share * at(k);
      largest = Math.max(largest, share);
    }
    return new Felt(sum / total, largest / total);
  }
}
