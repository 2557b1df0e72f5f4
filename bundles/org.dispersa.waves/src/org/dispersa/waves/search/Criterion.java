package org.dispersa.waves.search;

import org.dispersa.waves.field.Load;
import org.dispersa.waves.field.Wave;
import org.dispersa.waves.fit.BranchCurve;
import org.dispersa.waves.fit.Calibration;
import org.dispersa.waves.fit.DesignEffect;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.Masking;
import org.dispersa.waves.fit.Misfit;
import org.dispersa.waves.fit.Projection;
import org.dispersa.waves.fit.WaveField;

/**
 * The one measure by which an idea earns its place: how well sensors that were left out would be
 * predicted (generalised cross-validation), less how improbable the idea was beforehand. All is in
 * nats, the logarithm of a ratio of probabilities.
 */
final class Criterion {
  /** The odds against any one branch, given how many paths the tracker has tried. */
  static final double BRANCH_ODDS = 20;

  /** The odds against any one load, near field or faulty sensor. */
  static final double ODDS = 10;

  /** An advantage that further steps alone would not bring. */
  static final double CLEAR = ODDS / 2;

  /** Windows and rounding may leave this share of the energy, so it shows no wave or load. */
  static final double FAINTEST = 2e-4;

  /** A misfit too small to choose between answers by: the splines themselves may leave it. */
  private static final double EXACT = 1e-8;

  /** The share of a misfit that is not noise which any further shape takes by chance. */
  private static final double CHANCE = 0.1;

  /** That there is some wave is likely, so the first is spared this much of its excess charge. */
  private static final double FIRST_WAVE_RELIEF = 0.7;

  /** The cost of shapes that leave no position to check them. */
  static final double UNCHECKED = 1e3;

  private Criterion() {}

  /** How much better one misfit of a line is than another. */
  static double gain(Projection own, Misfit before, Misfit after, double designEffect) {
    int sensors = own.residual().size();
    double relief =
        before.rank() > 0
            ? 0
            : FIRST_WAVE_RELIEF
                * sensors
                * Math.log(sensors / Math.max(1.0, sensors - after.rank()));
    return cost(own, before, designEffect) - cost(own, after, designEffect) + relief;
  }

  private static double cost(Projection line, Misfit misfit, double designEffect) {
    int sensors = line.residual().size();
    double freedom = Math.max(1, sensors - misfit.rank());

    double chance = DesignEffect.systematic(designEffect) * CHANCE * sensors;
    return sensors * Math.log((misfit.squares() + EXACT * line.energy()) / (freedom * freedom))
        + chance * misfit.rank()
        + (misfit.rank() < line.line().group().places() ? 0 : UNCHECKED);
  }

  /**
   * What a wave gains by chance at some distance in k from an earlier one. A misfit that is not
   * noise gathers around the waves: one that is a ridge's width away takes half of it.
   */
  static double chanceBeside(Projection line, double separation, double systematic) {
    return -systematic
        * line.residual().size()
        * Math.log(1 - 1 / (1.5 + Math.pow(separation / Wave.RIDGE, 2) / 2));
  }

  /** The cost of a whole line, comparable between fits that weigh its sensors differently. */
  private static double cost(Projection line, double designEffect) {
    return cost(line, line.misfit(), designEffect)
        - line.residual().size() * line.sampling().logWeight();
  }

  /** The cost of all lines if they were independent, to choose quickly among like candidates. */
  static double roughCost(FieldFit fit) {
    return fit.lines().stream().mapToDouble(line -> telling(line) * cost(line, 1)).sum();
  }

  /** The mean share of the energy that is left at the lines that tell. */
  static double roughShare(FieldFit fit) {
    return fit.lines().stream()
            .mapToDouble(line -> telling(line) * line.misfit().squares() / line.energy())
            .sum()
        / fit.lines().stream().mapToDouble(Criterion::telling).sum();
  }

  /** How much better a rival is than a fit to the same lines. */
  static double advantage(FieldFit rival, FieldFit fit) {
    double sum = surprise(fit.field()) - surprise(rival.field());
    for (int i = 0; i < fit.lines().size(); i++) {
      double effect = Math.min(rival.designEffect(i), fit.designEffect(i));
      double telling = Math.max(telling(fit.lines().get(i)), telling(rival.lines().get(i)));
      sum +=
          telling
              * (cost(fit.lines().get(i), effect) - cost(rival.lines().get(i), effect))
              / effect;
    }
    return sum;
  }

  /** The better of two fits to the same lines; the first if they are equal. */
  static FieldFit better(FieldFit fit, FieldFit rival) {
    return advantage(rival, fit) > 0 ? rival : fit;
  }

  /**
   * A load or reflections double the shapes, and so take a part of any misfit. They are believed
   * only if they take most of it, or leave noise.
   */
  static boolean isDecisive(FieldFit rival, FieldFit fit) {
    return Masking.CLEAR_RATIO * roughShare(rival) + FAINTEST < roughShare(fit)
        || rival.leavesNoise()
        || isExact(rival);
  }

  /** Whether a fit leaves nothing for a further idea to explain. */
  static boolean isExact(FieldFit fit) {
    return roughShare(fit) < EXACT && fit.field().calibration().isPlain();
  }

  /** Within a wavelength all lines show much the same shape, which nearly any answer fits. */
  private static double telling(Projection line) {
    double largest = 0;
    for (Wave wave : line.waves()) {
      largest = Math.max(largest, wave.rate().abs());
    }
    return Math.min(1, Math.pow(largest / Wave.RIDGE, 2));
  }

  /** The odds against a branch. Backward waves are rare. */
  static double odds(BranchCurve branch) {
    return BRANCH_ODDS * (branch.backward() ? 3 : 1);
  }

  private static double surprise(WaveField field) {
    Calibration calibration = field.calibration();
    Load load = field.model().load();
    long ideas = calibration.repairs() + (load.isUnstated() ? 1 : 0);
    return field.branches().stream().mapToDouble(Criterion::odds).sum()
        + ODDS * ideas
        + calibration.surprise()
        + field.branches().stream().mapToDouble(BranchCurve::surprise).sum();
  }
}
