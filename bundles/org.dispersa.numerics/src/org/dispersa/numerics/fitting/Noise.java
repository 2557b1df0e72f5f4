package org.dispersa.numerics.fitting;

import java.util.Arrays;
import java.util.BitSet;
import org.dispersa.numerics.dense.Statistics;
import org.dispersa.numerics.fitting.Levels.Stretch;
import org.dispersa.numerics.rational.Lines;

/**
 * Weights lines by the inverse of their noise. Over each stretch of the axis the variance is taken
 * as a floor plus a part in proportion to the line's level; on clean data that is the paper's
 * inverse weighting.
 */
final class Noise {
  /** Under noise, an antiresonance gains no more weight below this share of the level around it. */
  private static final double DIP = 0.02;

  /** Before there is a model, coarse lines look like noise: only more than this variance counts. */
  private static final double TRUSTED = 0.01;

  /** The share of a smooth misfit's power that is treated as noise. */
  private static final double MISFIT = 0.25;

  /** No stretch counts as better than this share of the mean, or the rest would be given up. */
  private static final double EVENNESS = 1e-3;

  /** A smaller relative error is never put down to an outlier. */
  private static final double GROSS = 0.02;

  private final Levels levels;
  private final double[] level;
  private final double[] power;
  private final double[] roughness;

  /** From the power and roughness of a model's residual, or of the values themselves. */
  Noise(Levels levels, double[] power, double[] roughness) {
    this.levels = levels;
    this.level = levels.level();
    this.power = power;
    this.roughness = roughness;
  }

  double[] power() {
    return power;
  }

  double[] roughness() {
    return roughness;
  }

  /** The typical roughness around each line, as a share of the level. */
  double[] relativeRoughness() {
    return typical(roughness);
  }

  private double[] typical(double[] values) {
    double[] shares = new double[level.length];
    for (int k = 0; k < shares.length; k++) {
      shares[k] = values[k] / level[k];
    }
    for (Stretch stretch : levels.stretches()) {
      Arrays.fill(
          shares,
          stretch.from(),
          stretch.to(),
          Statistics.median(shares, stretch.from(), stretch.to()));
    }
    return shares;
  }

  /**
   * The lines that stand far out of the values while those beside them are as smooth as usual. A
   * resonance, however sharp, bends its neighbours too.
   */
  BitSet spikes() {
    double[] usual = relativeRoughness();
    BitSet spikes = new BitSet();
    for (int k = 2; k < level.length - 2; k++) {
      double calm = 9 * usual[k] * Math.max(level[k - 2], level[k + 2]);
      if (roughness[k] > 10 * calm
          && roughness[k] > GROSS * GROSS * level[k]
          && roughness[k - 2] < calm
          && roughness[k + 2] < calm
          && roughness[k] > Math.max(roughness[k - 1], roughness[k + 1])) {
        spikes.set(k);
      }
    }
    return spikes;
  }

  /** The lines with weights that need no model; spikes hardly count. */
  Lines beforeFit(BitSet spikes, double tolerance) {
    double[] variance = relativeRoughness();
    for (Stretch stretch : levels.stretches()) {
      for (int k = stretch.from(); k < stretch.to(); k++) {
        variance[k] = (TRUSTED + variance[k]) * (levels.doubt()[k] + DIP * stretch.level());
      }
    }
    spikes.stream().forEach(k -> variance[k] *= 1e12);
    return levels.weighted(variance, tolerance);
  }

  /**
   * The lines with weights from a model's residual.
   *
   * @param resonant lines at the model's poles, which are the poles' to explain and never outliers
   */
  Lines afterFit(BitSet resonant, double tolerance) {
    double[] variance = typical(power);
    double least = EVENNESS * Math.min(1, Arrays.stream(variance).average().orElse(0));
    for (Stretch stretch : levels.stretches()) {
      double[] white = whiteNoise(stretch);
      double smooth = Math.max(MISFIT * variance[stretch.from()], least);
      for (int k = stretch.from(); k < stretch.to(); k++) {
        variance[k] =
            Math.max(white[0] + white[1] * levels.doubt()[k], smooth * levels.yardstick()[k]);
        variance[k] = isOutlier(k, variance[k]) && !resonant.get(k) ? power[k] : variance[k];
      }
    }
    return levels.weighted(variance, tolerance);
  }

  /** Whether a line, such as one of mains hum, is grossly off and unlike its neighbours. */
  boolean isOutlier(int line, double variance) {
    double beside =
        Math.min(
            power[line > 0 ? line - 1 : 1], power[line + 1 < power.length ? line + 1 : line - 1]);
    return power[line] > Math.max(25 * beside, 9 * variance)
        && power[line] > GROSS * GROSS * level[line];
  }

  /** The intercept and slope of the roughness against the level, through quiet and loud lines. */
  private double[] whiteNoise(Stretch stretch) {
    double middle = Statistics.median(levels.doubt(), stretch.from(), stretch.to());
    double[] quiet = medians(stretch, 0, middle);
    double[] loud = medians(stretch, 3 * middle, Double.POSITIVE_INFINITY);
    double proportion = quiet[1] / quiet[0];
    double slope =
        loud.length == 0
            ? proportion
            : Math.clamp((loud[1] - quiet[1]) / (loud[0] - quiet[0]), DIP * proportion, proportion);
    return new double[] {(proportion - slope) * quiet[0] + slope * DIP * middle, slope};
  }

  /** The median level and roughness of the lines in a range of levels; empty for too few. */
  private double[] medians(Stretch stretch, double above, double atMost) {
    double[] x = new double[stretch.size()];
    double[] y = new double[stretch.size()];
    int count = 0;
    for (int k = stretch.from(); k < stretch.to(); k++) {
      if (levels.doubt()[k] > above && levels.doubt()[k] <= atMost) {
        x[count] = levels.doubt()[k];
        // A good line beside a bad one is rough, but not far off.
        y[count++] = Math.min(roughness[k], 2 * power[k]);
      }
    }
    return above > 0 && count < 5
        ? new double[0]
        : new double[] {Statistics.median(x, 0, count), Statistics.median(y, 0, count)};
  }

  /**
   * The mean logarithm of the residual's local power, which ranks models whatever their weights.
   */
  double misfit(double tolerance) {
    return meanLogarithm(
        power,
        tolerance * tolerance + EVENNESS * relativeSum(power, 0, level.length) / level.length);
  }

  /** Whether the residual is within a relative tolerance. */
  boolean isWithin(double tolerance) {
    double sum = 0;
    for (int k = 0; k < level.length; k++) {
      sum += levels.power()[k] > 0 ? power[k] / levels.yardstick()[k] : 0;
    }
    return sum <= level.length * tolerance * tolerance;
  }

  /** Whether the residual is clearly more than white noise, over much of the range. */
  boolean isSmooth() {
    return meanLogarithm(power, 1e-300) - meanLogarithm(roughness, 1e-300) > Math.log(1.5);
  }

  private double meanLogarithm(double[] values, double least) {
    double sum = 0;
    for (Stretch stretch : levels.stretches()) {
      sum +=
          stretch.size()
              * Math.log(
                  relativeSum(values, stretch.from(), stretch.to()) / stretch.size() + least);
    }
    return sum / level.length;
  }

  /** The rough part of the residual relative to the lines, as a root mean square over them. */
  double relative() {
    double sum = 0;
    for (Stretch stretch : levels.stretches()) {
      sum +=
          Math.min(
              relativeSum(power, stretch.from(), stretch.to()),
              relativeSum(roughness, stretch.from(), stretch.to()));
    }
    return Math.sqrt(sum / level.length);
  }

  /** The same for the rest of the residual, which is the model's own misfit. */
  double relativeMisfit() {
    return Math.sqrt(
        Math.max(0, relativeSum(power, 0, level.length) / level.length - relative() * relative()));
  }

  private double relativeSum(double[] values, int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += levels.power()[k] > 0 ? values[k] / level[k] : 0;
    }
    return sum;
  }
}
