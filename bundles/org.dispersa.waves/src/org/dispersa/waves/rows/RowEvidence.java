package org.dispersa.waves.rows;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.dispersa.numerics.complex.Phasors;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.Masking;
import org.dispersa.waves.fit.Misfit;
import org.dispersa.waves.fit.Projection;

/**
 * What some lines say of a branch by themselves, with no help from smoothing.
 *
 * @param taken what the branch takes of the misfit, in units of what one shape takes of noise
 * @param shapes how many amplitudes it uses for that
 * @param information one over the variance of ln k from those lines alone
 * @param offset by how much they would move ln k
 * @param masking its share of their energy, beside what could mimic it
 * @param systematic the part of the misfit that is not noise, from 0 to 1
 * @param spare how many positions there are beyond those that the amplitudes need
 */
record RowEvidence(
    double taken,
    double shapes,
    double information,
    double offset,
    Masking masking,
    double systematic,
    double spare) {

  /** A path that was chosen through noise takes this much more of it than any path would. */
  private static final double CHOSEN = 1.5;

  /** The evidence of one line, at which the branch is present. */
  static RowEvidence of(FieldFit fit, int branch, int i) {
    int wave = fit.waveOf(branch, i);
    Projection line = fit.lines().get(i);
    Phasors byK = line.linearised().byRate().get(wave);
    double energy = byK.energy() + Double.MIN_NORMAL;
    Misfit without = line.without(wave, false);
    int shapes = line.misfit().rank() - without.rank();
    return new RowEvidence(
        (line.freedom() + (shapes - 1) / 2.0)
            * Math.log(without.squares() / (line.misfit().squares() + Double.MIN_NORMAL)),
        shapes,
        fit.weight(i) * energy,
        byK.dot(line.residual()).re() / energy,
        Masking.of(fit, branch, i),
        fit.systematic(i),
        line.spare());
  }

  /** The evidence of several lines together, each with a weight of up to 1. */
  static RowEvidence pooled(List<RowEvidence> lines, double[] weights) {
    Function<ToDoubleFunction<RowEvidence>, Double> sum =
        value -> {
          double total = 0;
          for (int i = 0; i < weights.length; i++) {
            total += weights[i] * value.applyAsDouble(lines.get(i));
          }
          return total;
        };
    double count = sum.apply(line -> 1);
    double information = sum.apply(RowEvidence::information);
    return new RowEvidence(
        sum.apply(RowEvidence::taken),
        sum.apply(RowEvidence::shapes),
        information,
        sum.apply(line -> line.information * line.offset) / information,
        new Masking(
            sum.apply(line -> line.masking.share()) / count,
            sum.apply(line -> line.masking.strongest()) / count,
            sum.apply(line -> line.masking.beside()) / count,
            sum.apply(line -> line.masking.misfit()) / count,
            sum.apply(line -> line.masking.faint()) / count),
        sum.apply(RowEvidence::systematic) / count,
        sum.apply(RowEvidence::spare) / count);
  }

  /**
   * Whether the branch takes so many standard deviations more of the misfit than it would of noise.
   */
  boolean standsOut(double deviations) {
    return taken > CHOSEN * shapes + deviations * Math.sqrt(shapes);
  }

  /** The standard deviation of ln k from these lines alone. */
  double deviation() {
    return 1 / Math.sqrt(information);
  }
}
