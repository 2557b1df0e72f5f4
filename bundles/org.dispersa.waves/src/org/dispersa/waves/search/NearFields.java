package org.dispersa.waves.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.waves.field.Shape;
import org.dispersa.waves.field.Wave;
import org.dispersa.waves.fit.BranchCurve;
import org.dispersa.waves.fit.Exponents;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.Misfit;
import org.dispersa.waves.fit.NearField;
import org.dispersa.waves.fit.Projection;
import org.dispersa.waves.fit.WaveField;

/**
 * Settles which branch carries the near field, and where. A line has at most one: that of the wave
 * that disperses most like bending. On a beam it is always there; elsewhere it must earn its place.
 */
final class NearFields {
  private NearFields() {}

  static FieldFit settle(FieldFit fit, FieldFit noise, Assumptions assumptions) {
    List<BranchCurve> branches = new ArrayList<>();
    for (int b = 0; b < fit.branchCount(); b++) {
      Stretch stretch = Stretch.best(gains(fit, noise, b, assumptions));
      NearField near = fit.branch(b).near();
      branches.add(
          fit.branch(b)
              .with(
                  stretch.gain() < Criterion.BRANCH_ODDS
                      ? NearField.NONE
                      : near.between(
                          fit.frequencyHz(stretch.first()), fit.frequencyHz(stretch.last()))));
    }
    return fit.with(fit.field().with(branches));
  }

  private static double[] gains(FieldFit fit, FieldFit noise, int b, Assumptions assumptions) {
    BranchCurve branch = fit.branch(b).with(NearField.EVERYWHERE);
    double[] gains = new double[fit.lines().size()];
    Arrays.fill(gains, -Criterion.ODDS);
    for (int i = 0; i < gains.length; i++) {
      double hertz = fit.frequencyHz(i);
      if (carrier(fit.field(), hertz) != b) {
        continue;
      }
      Wave wave = branch.at(hertz);
      Complex rate = wave.nearRate().orElseThrow();
      if (Math.abs(rate.im()) > Math.max(Extents.RESOLVED, rate.re())) {
        // It has begun to travel, and is a branch of its own from here on.
        break;
      }
      Projection line = fit.lines().get(i);
      int own = fit.waveOf(b, i);
      boolean has = line.waves().get(own).nearRate().isPresent();
      Misfit with =
          has
              ? line.misfit()
              : line.with(
                  line.sampling().shapes(wave).stream().filter(Shape::isNearField).toList());
      double gain =
          Criterion.gain(
              line, has ? line.without(own, true) : line.misfit(), with, noise.designEffect(i));
      boolean expected =
          assumptions.expectsBending()
              && with.rank() < line.line().group().places()
              && bendingRank(branch, hertz) < Exponents.ROD_LIKE;
      gains[i] = expected ? Criterion.ODDS : gain / noise.designEffect(i);
    }
    return gains;
  }

  /** The branch that may carry the near field at a frequency; negative if there is none. */
  private static int carrier(WaveField field, double hertz) {
    int[] candidates =
        Arrays.stream(field.present(hertz))
            .filter(b -> !field.branches().get(b).backward())
            .toArray();
    return Arrays.stream(candidates)
        .boxed()
        .min(Comparator.comparingDouble(b -> bendingRank(field.branches().get(b), hertz)))
        .filter(b -> candidates.length == 1 || bendingRank(field.branches().get(b), hertz) < 1)
        .orElse(-1);
  }

  /**
   * The lower, the more like bending: the exponent. Within two wavelengths a missing near field
   * would itself spoil that, and there the shortest wave is taken for bending.
   */
  private static double bendingRank(BranchCurve branch, double hertz) {
    double shortness = branch.k(hertz) / (2 * Wave.RIDGE);
    return shortness < 1
        ? Exponents.ROD_LIKE - shortness * (Exponents.ROD_LIKE - Exponents.BENDING)
        : branch.exponent(hertz);
  }
}
