package org.dispersa.numerics.fitting;

import java.util.Arrays;
import org.dispersa.numerics.dense.Statistics;
import org.dispersa.numerics.dense.Workers;
import org.dispersa.numerics.rational.Lines;
import org.dispersa.numerics.rational.Spectra;

/**
 * Weights lines by the inverse of their noise. Over each stretch of the axis the variance is taken
 * as a floor plus a part in proportion to the line's level; on clean data that is the paper's
 * inverse weighting.
 */
final class Noise {
  /** The share of the surrounding level below which an antiresonance gains no more weight. */
  private static final double DEEPEST_DIP = 0.02;

  /** Before there is a model, coarse lines look like noise: only more than this counts. */
  private static final double TRUSTED_ROUGHNESS = 0.1;

  /** The share of a smooth misfit's power that is treated as noise. */
  private static final double MISFIT = 0.25;

  private static final int SHORTEST_STRETCH = 48;
  private static final int STRETCHES = 60;

  private final double[] omega;
  private final Spectra values;
  private final double[] power;
  private final double[] level;
  private final double[] rough;
  private final int[] edges;

  Noise(double[] omega, Spectra values, Workers workers) {
    this.omega = omega;
    this.values = values;
    edges = stretches(omega.length);
    power = values.power(workers);
    level = new double[power.length];
    rough = values.roughness(workers);
    double least = 1e-30 * Arrays.stream(power).max().orElse(1);
    for (int s = 1; s < edges.length; s++) {
      double dip = DEEPEST_DIP * Statistics.median(power, edges[s - 1], edges[s]) + least;
      for (int k = edges[s - 1]; k < edges[s]; k++) {
        // A line that has dropped out must not outweigh its neighbours.
        level[k] =
            Math.max(
                    power[k],
                    0.1
                        * Math.min(
                            power[Math.max(k - 1, 0)], power[Math.min(k + 1, power.length - 1)]))
                + dip;
        rough[k] = power[k] > 0 ? rough[k] / level[k] : 1e12;
      }
      Arrays.fill(rough, edges[s - 1], edges[s], Statistics.median(rough, edges[s - 1], edges[s]));
    }
  }

  /** Stretches are short at the low end, where the level of a response changes fastest. */
  private static int[] stretches(int lines) {
    int[] edges = new int[2 * STRETCHES];
    int count = 1;
    for (int at = 0; at < lines; count++) {
      int length = Math.max(SHORTEST_STRETCH, Math.min(at / 2, lines / STRETCHES));
      at = at + 3 * length / 2 > lines ? lines : at + length;
      edges[count] = at;
    }
    return Arrays.copyOf(edges, count);
  }

  /** The mean square of the values at each line. */
  double[] power() {
    return power;
  }

  /** The variance around each line as a share of its level, at most: coarse lines add to it. */
  double[] relativeRoughness() {
    return rough;
  }

  /** The lines with weights that need no model. */
  Lines beforeFit(double tolerance) {
    double[] variance = new double[level.length];
    for (int k = 0; k < variance.length; k++) {
      variance[k] = level[k] * (TRUSTED_ROUGHNESS * TRUSTED_ROUGHNESS + rough[k]);
    }
    return weighted(variance, tolerance);
  }

  /** The lines with weights from the power and roughness of a model's residual. */
  Lines afterFit(double[] missPower, double[] missRoughness, double tolerance) {
    double[] variance = new double[level.length];
    for (int k = 0; k < variance.length; k++) {
      variance[k] = Math.max(missRoughness[k], MISFIT * missPower[k]);
    }
    for (int s = 1; s < edges.length; s++) {
      smooth(variance, edges[s - 1], edges[s]);
    }
    return weighted(variance, tolerance);
  }

  /** Replaces samples of the variance by a line in the level, through its quiet and loud lines. */
  private void smooth(double[] variance, int from, int to) {
    double middle = Statistics.median(level, from, to);
    double[] quiet = medians(variance, from, to, 0, middle);
    double[] loud = medians(variance, from, to, 3 * middle, Double.POSITIVE_INFINITY);
    double proportion = quiet[1] / quiet[0];
    double slope =
        loud.length == 0
            ? proportion
            : Math.clamp(
                (loud[1] - quiet[1]) / (loud[0] - quiet[0]), 0.02 * proportion, proportion);
    for (int k = from; k < to; k++) {
      variance[k] = (proportion - slope) * quiet[0] + slope * level[k];
    }
  }

  /** The median level and variance of the lines in a range of levels; empty for too few. */
  private double[] medians(double[] variance, int from, int to, double above, double atMost) {
    double[] levels = new double[to - from];
    double[] variances = new double[to - from];
    int count = 0;
    for (int k = from; k < to; k++) {
      if (level[k] > above && level[k] <= atMost) {
        levels[count] = level[k];
        variances[count++] = variance[k];
      }
    }
    return above > 0 && count < 5
        ? new double[0]
        : new double[] {
          Statistics.median(levels, 0, count), Statistics.median(variances, 0, count)
        };
  }

  private Lines weighted(double[] variance, double tolerance) {
    double[] weight = new double[variance.length];
    double[] floor = new double[variance.length];
    for (int k = 0; k < weight.length; k++) {
      double tolerated = tolerance * tolerance * level[k];
      weight[k] = 1 / (variance[k] + tolerated) / (power[k] > 0 ? 1 : 1e30);
      floor[k] = tolerated * weight[k];
    }
    return new Lines(omega, weight, floor, values);
  }

  /** The mean logarithm of a residual's local power, which ranks models whatever their weights. */
  double misfit(double[] missPower, double tolerance) {
    double sum = 0;
    for (int s = 1; s < edges.length; s++) {
      double all = 0;
      for (int k = edges[s - 1]; k < edges[s]; k++) {
        all += power[k] > 0 ? missPower[k] / level[k] : 0;
      }
      int count = edges[s] - edges[s - 1];
      sum += count * Math.log(all / count + tolerance * tolerance);
    }
    return sum / level.length;
  }

  /** The rough part of a residual relative to the lines, as a root mean square over them. */
  double relative(double[] missPower, double[] missRoughness) {
    double sum = 0;
    for (int s = 1; s < edges.length; s++) {
      double all = 0;
      double white = 0;
      for (int k = edges[s - 1]; k < edges[s]; k++) {
        all += missPower[k] / level[k];
        white += missRoughness[k] / level[k];
      }
      sum += Math.min(all, white);
    }
    return Math.sqrt(sum / level.length);
  }
}
