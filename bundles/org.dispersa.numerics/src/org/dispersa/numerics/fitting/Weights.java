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
final class Weights {
  /** Under noise, an antiresonance gains no more weight below this share of the level around it. */
  private static final double DIP = 0.02;

  /** Before there is a model, coarse lines look like noise: only more than this variance counts. */
  private static final double TRUSTED = 0.01;

  /** The share of a smooth misfit's power that is treated as noise. */
  private static final double MISFIT = 0.25;

  private final Noise noise;
  private final Levels levels;
  private final double[] power;

  Weights(Noise noise) {
    this.noise = noise;
    levels = noise.levels();
    power = noise.power();
  }

  /** The lines with weights that need no model; spikes hardly count. */
  Lines beforeFit(BitSet spikes, double tolerance) {
    double[] variance = noise.relativeRoughness();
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
    double[] variance = noise.typical(power);
    double least = Noise.EVENNESS * Math.min(1, Arrays.stream(variance).average().orElse(0));
    for (Stretch stretch : levels.stretches()) {
      double[] white = whiteNoise(stretch);
      double smooth = Math.max(MISFIT * variance[stretch.from()], least);
      for (int k = stretch.from(); k < stretch.to(); k++) {
        variance[k] =
            Math.max(white[0] + white[1] * levels.doubt()[k], smooth * levels.yardstick()[k]);
        variance[k] = noise.isOutlier(k, variance[k]) && !resonant.get(k) ? power[k] : variance[k];
      }
    }
    return levels.weighted(variance, tolerance);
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
        y[count++] = Math.min(noise.roughness()[k], 2 * power[k]);
      }
    }
    return above > 0 && count < 5
        ? new double[0]
        : new double[] {Statistics.median(x, 0, count), Statistics.median(y, 0, count)};
  }
}
