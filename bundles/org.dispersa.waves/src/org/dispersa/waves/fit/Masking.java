package org.dispersa.waves.fit;

import java.util.Arrays;
import java.util.List;
import org.dispersa.waves.field.Wave;

/**
 * How a wave's share of the energy compares with what could mimic it. Where the misfit is not
 * noise, a weak wave may be no more than a strong one's error.
 *
 * @param strongest the largest share of any other wave
 * @param beside the largest share of another wave within whose side lobes it lies
 * @param misfit the share that all the waves leave, and that is not noise
 * @param faint the share of the waves that are too faint to vouch for, if the misfit is not noise
 */
public record Masking(double share, double strongest, double beside, double misfit, double faint) {
  /** Real waves depart from ideal ones by enough to mimic one with this share of the energy. */
  private static final double FAINTEST = 0.01;

  /** The ratio of energies by which one thing stands clear of another: 6 dB. */
  public static final double CLEAR_RATIO = 4;

  /** That of a branch at a line where it is present. */
  public static Masking of(FieldFit fit, int branch, int i) {
    int wave = fit.waveOf(branch, i);
    Projection line = fit.lines().get(i);
    double[] energies = line.linearised().energies();
    double total = Arrays.stream(energies).sum() + line.misfit().squares() + Double.MIN_NORMAL;
    double strongest = 0;
    double beside = 0;
    double faint = 0;
    for (int w = 0; w < energies.length; w++) {
      if (w != wave) {
        strongest = Math.max(strongest, energies[w]);
        faint += energies[w] < 2 * FAINTEST * total ? energies[w] : 0;
        boolean close =
            line.separation(line.waves().get(wave), List.of(line.waves().get(w))) < 2 * Wave.RIDGE;
        beside = Math.max(beside, close ? energies[w] : 0);
      }
    }
    return new Masking(
        energies[wave] / total,
        strongest / total,
        beside / total,
        fit.systematic(i) * fit.unexplained(i),
        fit.systematic(i) * faint / total);
  }

  /**
   * Whether it fails to stand clear of the misfit, or doubly clear beside a stronger wave. Even the
   * strongest is masked if waves that were not found far outweigh it.
   */
  public boolean isMasked() {
    return Math.max(strongest, misfit / CLEAR_RATIO) > share
        && share < FAINTEST + (beside > share ? CLEAR_RATIO : 1) * CLEAR_RATIO * misfit;
  }

  /** Whether it is masked, and would be even if waves of its own strength were still missing. */
  public boolean isFarBelow() {
    return strongest > CLEAR_RATIO * share && share < 2 * FAINTEST + CLEAR_RATIO * misfit;
  }
}
