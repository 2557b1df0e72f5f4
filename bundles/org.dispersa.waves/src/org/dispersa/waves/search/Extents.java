package org.dispersa.waves.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.api.data.WaveType;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.waves.field.Shape;
import org.dispersa.waves.field.Wave;
import org.dispersa.waves.fit.BranchCurve;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.Misfit;
import org.dispersa.waves.fit.NearField;
import org.dispersa.waves.fit.Projection;

/**
 * Settles where each branch and each near field is present: over the stretch where it gains most.
 */
public final class Extents {
  /** Waves whose rates differ by less than this only mend each other's amplitude. */
  static final double RESOLVED = 2;

  /** Waves within a ridge's width and within this share of each other's k may be one wave. */
  private static final double CLOSE = 0.3;

  /** How many positions a further wave must leave to check it. */
  private static final int CHECKS = 2;

  /** A branch is not continued through a stretch that loses more than this. */
  private static final double LONGEST_LOSS = 3 * Criterion.ODDS;

  /** Where d ln k / d ln f is below this, a wave disperses as bending does. */
  public static final double BENDING = 0.75;

  /** Where it is below this, a wave may be that of a thick beam or of one under tension. */
  public static final double DISPERSIVE = 0.97;

  /** A pattern that hardly changes with frequency is some sensors' error, and no further wave. */
  private static final double STILL = 0.3;

  /** A wave that is steeper than this where it fills the array has cut on just below. */
  private static final double CUTS_ON = 1.3;

  private final Assumptions assumptions;

  Extents(Assumptions assumptions) {
    this.assumptions = assumptions;
  }

  /** Whether a line can take one more wave, which would leave the given misfit. */
  static boolean hasRoom(Projection line, Wave wave, Misfit after, Assumptions assumptions) {
    int checks = line.waves().isEmpty() ? 1 : CHECKS;
    return line.waves().size() < assumptions.mostWaves()
        && after.rank() + checks <= line.line().group().places()
        && line.separation(wave, line.waves()) > RESOLVED
        && assumptions.admits(line.line().frequencyHz(), Math.abs(wave.rate().im()));
  }

  /** The fit with every branch trimmed or extended, the latest first; some may be gone. */
  FieldFit settle(FieldFit given) {
    FieldFit fit = given;
    for (int b = fit.branchCount() - 1; b >= 0; b--) {
      fit = settle(fit, given, b);
    }
    return fit;
  }

  private FieldFit settle(FieldFit fit, FieldFit effects, int b) {
    Stretch stretch = Stretch.best(gains(fit, effects, b));
    if (stretch.gain() < Criterion.odds(fit.branch(b))
        || fit.frequencyHz(stretch.first()) == fit.frequencyHz(stretch.last())) {
      return fit.branchCount() > 1 ? fit.with(fit.field().without(b)) : fit;
    }
    BranchCurve branch =
        fit.branch(b).between(fit.frequencyHz(stretch.first()), fit.frequencyHz(stretch.last()));
    FieldFit trimmed = fit.with(fit.field().with(b, branch));
    Stretch near = Stretch.best(nearFieldGains(trimmed, effects, b));
    return trimmed.with(
        trimmed
            .field()
            .with(
                b,
                branch.with(
                    near.gain() < Criterion.BRANCH_ODDS
                            && (fit.branchCount() > 1
                                || assumptions.wave() != WaveType.FLEXURAL
                                || near.gain() < 1)
                        ? NearField.NONE
                        : branch
                            .near()
                            .between(
                                fit.frequencyHz(near.first()), fit.frequencyHz(near.last())))));
  }

  /** What a branch gains at each line: where it is, and beyond for as long as that may pay. */
  private double[] gains(FieldFit fit, FieldFit effects, int b) {
    BranchCurve branch = fit.branch(b).between(fit.branch(b).fromHz(), fit.branch(b).toHz());
    double[] gains = new double[fit.lines().size()];
    Arrays.fill(gains, -Criterion.UNCHECKED);
    int[] inside =
        IntStream.range(0, gains.length).filter(i -> branch.covers(fit.frequencyHz(i))).toArray();
    for (int i : inside) {
      Projection line = fit.lines().get(i);
      int wave = fit.waveOf(b, i);
      List<Wave> others = new ArrayList<>(line.waves());
      Misfit without = merged(line, others.remove(wave), others, line.without(wave, false));
      double gain =
          Criterion.gain(fit, i, without, line.misfit(), effects.designEffect(i))
              - Criterion.chanceBeside(
                  line,
                  line.separation(line.waves().get(wave), stronger(line, wave)),
                  effects.systematic(i));
      boolean admitted = assumptions.admits(fit.frequencyHz(i), branch.k(fit.frequencyHz(i)));
      gains[i] =
          (admitted
                      && line.separation(line.waves().get(wave), stronger(line, wave)) > RESOLVED
                      && moves(fit, b, i)
                  ? gain
                  : Math.min(gain, -1))
              / effects.designEffect(i);
    }
    for (int step = -1; step <= 1 && inside.length > 0; step += 2) {
      double loss = 0;
      for (int i = inside[step < 0 ? 0 : inside.length - 1] + step;
          i >= 0 && i < gains.length && loss < LONGEST_LOSS;
          i += step) {
        Projection line = fit.lines().get(i);
        Wave wave = branch.at(fit.frequencyHz(i));
        Misfit after = line.with(line.sampling().shapes(wave));
        double gain =
            Criterion.gain(
                    fit,
                    i,
                    merged(line, wave, line.waves(), line.misfit()),
                    after,
                    effects.designEffect(i))
                - Criterion.chanceBeside(
                    line, line.separation(wave, line.waves()), effects.systematic(i));
        gain =
            hasRoom(line, wave, after, assumptions) && moves(fit, b, i) ? gain : Math.min(gain, -1);
        gains[i] = gain / effects.designEffect(i);
        loss = Math.max(0, loss - gain);
      }
    }
    if (inside.length > 0 && goesOnDown(fit, branch)) {
      for (int i = 0; i < gains.length && branch.k(fit.frequencyHz(i)) < 2 * Math.PI; i++) {
        Projection line = fit.lines().get(i);
        boolean room =
            branch.covers(fit.frequencyHz(i))
                || line.spare() >= CHECKS + 3 && line.waves().size() < assumptions.mostWaves();
        gains[i] =
            room && assumptions.admits(fit.frequencyHz(i), branch.k(fit.frequencyHz(i)))
                ? Math.max(gains[i], 1e-3)
                : gains[i];
      }
    }
    return gains;
  }

  /**
   * A wave that does not cut on is still there when it has grown longer than the array. It must
   * stay in the fit, or the others would take it up unnoticed.
   */
  private static boolean goesOnDown(FieldFit fit, BranchCurve branch) {
    return !branch.backward()
        && IntStream.range(0, fit.lines().size())
            .mapToDouble(fit::frequencyHz)
            .filter(hertz -> branch.covers(hertz) && branch.k(hertz) > 2 * Math.PI)
            .limit(1)
            .anyMatch(hertz -> branch.exponent(hertz) < CUTS_ON);
  }

  /** The misfit without a wave, if a close neighbour may move towards it and stand in for both. */
  private static Misfit merged(Projection line, Wave wave, List<Wave> others, Misfit without) {
    Misfit best = without;
    for (int w = 0; w < others.size(); w++) {
      Wave other = others.get(w);
      double image =
          line.line()
              .group()
              .nearestImage(
                  wave.rate().im(), other.rate().im(), line.sampling().model().reflections());
      Complex distance = new Complex(wave.rate().re(), image).minus(other.rate());
      if (Math.abs(distance.im()) < Math.min(2 * Math.PI, CLOSE * Math.abs(other.rate().im()))) {
        for (double share : new double[] {0.15, 0.35, 0.6, 0.85}) {
          List<Wave> moved = new ArrayList<>(others);
          moved.set(w, new Wave(other.rate().plus(distance.times(share)), other.nearRate()));
          Misfit misfit = line.instead(moved);
          best = misfit.squares() < best.squares() ? misfit : best;
        }
      }
    }
    return best;
  }

  private static boolean moves(FieldFit fit, int b, int line) {
    return b == 0
        || fit.branch(b).exponent(fit.frequencyHz(line)) * (fit.branch(b).backward() ? -1 : 1)
            > STILL;
  }

  private static List<Wave> stronger(Projection line, int wave) {
    double[] energies = line.linearised().energies();
    return IntStream.range(0, energies.length)
        .filter(w -> energies[w] > energies[wave])
        .mapToObj(line.waves()::get)
        .toList();
  }

  /**
   * A line has at most one near field, and only a wave that disperses can carry it. A bending wave
   * always has it, where there is room; on any other it must earn its place.
   */
  private double[] nearFieldGains(FieldFit fit, FieldFit effects, int b) {
    BranchCurve branch = fit.branch(b).with(NearField.EVERYWHERE);
    double[] gains = new double[fit.lines().size()];
    Arrays.fill(gains, -Criterion.UNCHECKED);
    for (int i = 0; i < gains.length && !branch.backward(); i++) {
      double hertz = fit.frequencyHz(i);
      Projection line = fit.lines().get(i);
      int wave = fit.waveOf(b, i);
      if (wave < 0) {
        continue;
      }
      Wave own = branch.at(hertz);
      Complex rate = own.nearRate().orElseThrow();
      if (Math.abs(rate.im()) > Math.max(RESOLVED, rate.re())) {
        // It has begun to travel, and is a branch of its own from here on.
        break;
      }
      boolean has = line.waves().get(wave).nearRate().isPresent();
      boolean taken =
          line.waves().stream().filter(other -> other.nearRate().isPresent()).count()
              > (has ? 1 : 0);
      if (taken
          || branch.exponent(hertz) > DISPERSIVE
              && (fit.branchCount() > 1 || assumptions.wave() != WaveType.FLEXURAL)) {
        // Within two wavelengths a missing near field would itself make the wave look like a rod's.
        gains[i] = taken || branch.k(hertz) > 4 * Math.PI || line.spare() < CHECKS + 3 ? -1 : 1e-3;
        continue;
      }
      Misfit with =
          has
              ? line.misfit()
              : line.with(line.sampling().shapes(own).stream().filter(Shape::isNearField).toList());
      double gain =
          Criterion.gain(
              fit,
              i,
              has ? line.without(wave, true) : line.misfit(),
              with,
              effects.designEffect(i));
      boolean expected =
          assumptions.wave() == WaveType.FLEXURAL
              && branch.exponent(hertz) < BENDING
              && with.rank() < line.line().group().places();
      gains[i] = expected ? Math.max(gain, 1) : gain / effects.designEffect(i);
    }
    return gains;
  }
}
