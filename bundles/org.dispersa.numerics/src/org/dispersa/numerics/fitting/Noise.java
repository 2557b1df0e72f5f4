package org.dispersa.numerics.fitting;

import java.util.Arrays;
import java.util.BitSet;
import org.dispersa.numerics.dense.Statistics;
import org.dispersa.numerics.fitting.Levels.Stretch;

/**
 * What a residual says about the noise and the misfit, line by line. Noise is rough along the
 * lines, while a model's misfit is smooth.
 */
final class Noise {
  /** No stretch counts as better than this share of the mean, or the rest would be given up. */
  static final double EVENNESS = 1e-3;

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

  Levels levels() {
    return levels;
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

  /** The median of some values over the level, for the stretch of each line. */
  double[] typical(double[] values) {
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

  /** Whether a line, such as one of mains hum, is grossly off and unlike its neighbours. */
  boolean isOutlier(int line, double variance) {
    double beside =
        Math.min(
            power[line > 0 ? line - 1 : 1], power[line + 1 < power.length ? line + 1 : line - 1]);
    return power[line] > Math.max(25 * beside, 9 * variance)
        && power[line] > GROSS * GROSS * level[line];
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
