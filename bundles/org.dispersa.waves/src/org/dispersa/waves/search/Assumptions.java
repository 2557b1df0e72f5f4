package org.dispersa.waves.search;

import java.util.Optional;
import java.util.OptionalDouble;
import org.dispersa.api.data.WaveType;
import org.dispersa.waves.fit.Exponents;

/**
 * What the user has said of the waves. Velocities are in apertures a second.
 *
 * @param beamOrRod whether the first wave may be expected to disperse as {@code wave} does
 * @param mostWaves how many there may be at one frequency
 * @param spreading whether they spread from a point; empty to let the data decide
 * @param roughVelocity a phase velocity at the lowest frequency, to choose among aliases
 */
public record Assumptions(
    WaveType wave,
    boolean beamOrRod,
    int mostWaves,
    Optional<Boolean> spreading,
    double slowest,
    double fastest,
    Optional<Double> roughVelocity) {

  /** Whether a wavenumber's phase velocity is within the bounds. */
  public boolean admits(double frequencyHz, double k) {
    double velocity = 2 * Math.PI * frequencyHz / k;
    return velocity >= slowest && velocity <= fastest;
  }

  /** d ln k / d ln f of the first wave on a slender structure, if there is reason to expect one. */
  public OptionalDouble usualExponent() {
    return beamOrRod
        ? OptionalDouble.of(wave == WaveType.FLEXURAL ? Exponents.BENDING : 1)
        : OptionalDouble.empty();
  }

  /** Whether there is reason to expect a bending wave, with its near field. */
  public boolean expectsBending() {
    return beamOrRod && wave == WaveType.FLEXURAL;
  }

  /** How many positions the stated wave needs; a force among them needs one more. */
  public int fewestPlaces() {
    return wave == WaveType.FLEXURAL ? 5 : 3;
  }
}
