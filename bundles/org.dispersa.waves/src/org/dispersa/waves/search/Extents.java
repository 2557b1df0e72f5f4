package org.dispersa.waves.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.waves.field.Wave;
import org.dispersa.waves.fit.BranchCurve;
import org.dispersa.waves.fit.Exponents;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.Misfit;
import org.dispersa.waves.fit.Projection;

/** Settles where each branch is present: over the stretch of lines where it gains most. */
final class Extents {
  /** Waves whose wavenumbers differ by less than this only mend each other's amplitude. */
  static final double RESOLVED = Wave.RIDGE / 3;

  /** Waves on one ridge whose wavenumbers differ by less than this share may be one wave. */
  private static final double CLOSE = 0.3;

  /** How many positions a further wave must leave to check it. */
  static final int CHECKS = 2;

  private final Assumptions assumptions;

  Extents(Assumptions assumptions) {
    this.assumptions = assumptions;
  }

  /** Whether a line can take a wave beside some others, so that they would leave a given misfit. */
  static boolean hasRoom(
      Projection line, Wave wave, int others, Misfit with, Assumptions assumptions) {
    return others < assumptions.mostWaves()
        && with.rank() + (others == 0 ? 1 : CHECKS) <= line.line().group().places()
        && assumptions.admits(line.line().frequencyHz(), wave.k());
  }

  /** The fit with every branch trimmed or extended, the latest first; some may be gone. */
  FieldFit settle(FieldFit given) {
    FieldFit fit = given;
    for (int b = fit.branchCount() - 1; b >= 0; b--) {
      Stretch stretch = Stretch.best(gains(fit, given, b));
      if (stretch.gain() > Criterion.odds(fit.branch(b))
          && fit.frequencyHz(stretch.first()) < fit.frequencyHz(stretch.last())) {
        BranchCurve branch =
            fit.branch(b)
                .between(fit.frequencyHz(stretch.first()), fit.frequencyHz(stretch.last()));
        fit = fit.with(fit.field().with(b, branch));
      } else if (fit.branchCount() > 1) {
        fit = fit.with(fit.field().without(b));
      }
    }
    return NearFields.settle(fit, given, assumptions);
  }

  /**
   * What a branch gains at each line: where it is, and beyond until a new branch would be cheaper.
   *
   * @param noise the fit whose design effects are used
   */
  private double[] gains(FieldFit fit, FieldFit noise, int b) {
    BranchCurve branch = fit.branch(b);
    double[] gains = new double[fit.lines().size()];
    Arrays.fill(gains, -Criterion.UNCHECKED);
    int[] inside = IntStream.range(0, gains.length).filter(i -> fit.waveOf(b, i) >= 0).toArray();
    // A wave that does not cut on is still there when it has grown longer than the array. It must
    // stay in the fit, or the others would take it up unnoticed.
    boolean lasting =
        Arrays.stream(inside)
            .mapToDouble(fit::frequencyHz)
            .filter(hertz -> branch.k(hertz) > Wave.RIDGE)
            .limit(1)
            .anyMatch(
                hertz -> !branch.backward() && branch.exponent(hertz) < Exponents.STEEPEST_LASTING);
    Arrays.stream(inside).parallel().forEach(i -> gains[i] = gain(fit, noise, b, i, lasting));
    for (int step = -1; step <= 1 && inside.length > 0; step += 2) {
      double loss = 0;
      for (int i = inside[step < 0 ? 0 : inside.length - 1] + step;
          i >= 0 && i < gains.length && loss < Criterion.BRANCH_ODDS;
          i += step) {
        gains[i] = gain(fit, noise, b, i, lasting);
        loss = Math.max(0, loss - gains[i] * noise.designEffect(i));
      }
    }
    return gains;
  }

  private double gain(FieldFit fit, FieldFit noise, int b, int i, boolean lasting) {
    Projection line = fit.lines().get(i);
    BranchCurve branch = fit.branch(b);
    int own = fit.waveOf(b, i);
    List<Wave> others = new ArrayList<>(line.waves());
    Wave wave = own < 0 ? branch.at(fit.frequencyHz(i)) : others.remove(own);
    Misfit with = own < 0 ? line.with(line.sampling().shapes(wave)) : line.misfit();
    Misfit without = merged(line, wave, others, own < 0 ? line.misfit() : line.without(own, false));
    double separation = line.separation(wave, own < 0 ? others : stronger(line, own));
    double gain =
        (Criterion.gain(line, without, with, noise.designEffect(i))
                - Criterion.chanceBeside(line, separation, noise.systematic(i)))
            / noise.designEffect(i);
    if (!hasRoom(line, wave, others.size(), with, assumptions)) {
      return Math.min(gain, -1);
    }
    if (lasting && wave.k() < Wave.RIDGE) {
      return Math.max(gain, Double.MIN_NORMAL);
    }
    // A pattern that hardly changes with frequency is some sensors' error, and no further wave.
    boolean moves =
        b == 0
            || branch.exponent(fit.frequencyHz(i)) * (branch.backward() ? -1 : 1)
                > Exponents.FLATTEST_FITTED;
    return moves && separation > RESOLVED ? gain : Math.min(gain, -1);
  }

  /** The misfit without a wave, if a close neighbour may move towards it and stand in for both. */
  private static Misfit merged(Projection line, Wave wave, List<Wave> others, Misfit without) {
    Misfit best = without;
    for (int w = 0; w < others.size(); w++) {
      Wave other = others.get(w);
      Complex distance =
          new Complex(wave.rate().re(), line.nearestImage(wave, other)).minus(other.rate());
      for (double share = 1.0 / 8;
          share < 1 && Math.abs(distance.im()) < Math.min(Wave.RIDGE, CLOSE * other.k());
          share += 1.0 / 4) {
        List<Wave> moved = new ArrayList<>(others);
        moved.set(w, new Wave(other.rate().plus(distance.times(share)), other.nearRate()));
        Misfit misfit = line.instead(moved);
        best = misfit.squares() < best.squares() ? misfit : best;
      }
    }
    return best;
  }

  private static List<Wave> stronger(Projection line, int wave) {
    double[] energies = line.linearised().energies();
    return IntStream.range(0, energies.length)
        .filter(w -> energies[w] > energies[wave])
        .mapToObj(line.waves()::get)
        .toList();
  }
}
