package org.dispersa.estimator.burst.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.Task;
import org.dispersa.api.data.Status;
import org.dispersa.api.data.WaveType;
import org.dispersa.numerics.complex.Complex;

/**
 * Follows one wave up through the sweep. Group delays know nothing of spatial aliasing, so their
 * slowness dk/dω says where to look for each wavenumber.
 */
final class Branch {
  /** The bounds of group over phase velocity: 1 without dispersion, and 2 in a slender beam. */
  private static final double SLOWEST = 0.7;

  private static final double FASTEST_AXIAL = 1.3;
  private static final double FASTEST_FLEXURAL = 2.3;

  /** The share of a predicted rise of the wavenumber that is in doubt. */
  private static final double DOUBT = 0.1;

  private Branch() {}

  /** One estimate for each observation, which must ascend in frequency. */
  static List<Estimate> follow(List<Observation> observations, Rig rig, Task task) {
    List<Estimate> estimates = new ArrayList<>();
    Optional<Estimate> trusted = Optional.empty();
    for (Observation observation : observations) {
      task.checkCancelled();
      PhaseFit.Search found =
          trusted
              .map(last -> after(last, observation))
              .orElseGet(() -> afresh(observation, rig.input().wave()));
      PhaseFit phases = PhaseFit.near(observation.reading(), found.wavenumber());
      PhaseFit wider = PhaseFit.near(observation.wider(), phases.wavenumber().re());
      Estimate estimate =
          new Estimate(observation, phases, wider, Verdict.of(observation, phases, rig));
      if (estimate.isOk() && found.ambiguous()) {
        estimate = estimate.withStatus(Status.ALIASED);
      } else if (estimate.isOk() && trusted.isPresent() && jumps(trusted.get(), observation)) {
        estimate = estimate.withStatus(Status.POOR_FIT);
      }
      trusted = estimate.isOk() ? Optional.of(estimate) : trusted;
      estimates.add(estimate);
    }
    return estimates;
  }

  private static PhaseFit.Search afresh(Observation observation, WaveType wave) {
    double undispersed = observation.omega().times(observation.slowness()).re();
    double fastest = wave == WaveType.FLEXURAL ? FASTEST_FLEXURAL : FASTEST_AXIAL;
    return PhaseFit.search(observation.reading(), SLOWEST * undispersed, fastest * undispersed);
  }

  private static PhaseFit.Search after(Estimate last, Observation next) {
    // The trapezoidal rule for ∫ ω dk/dω d(ln ω).
    Observation from = last.observation();
    Complex sum = from.omega().times(from.slowness()).plus(next.omega().times(next.slowness()));
    double rise = sum.times(next.omega().over(from.omega()).log()).re() / 2;
    double doubt = Math.max(DOUBT * Math.abs(rise), 1 / next.reading().layout().aperture());
    double expected = last.wavenumber().re() + rise;
    return PhaseFit.search(next.reading(), expected - doubt, expected + doubt);
  }

  /** Whether the slowness has changed faster than one wave's can: another has overtaken it. */
  private static boolean jumps(Estimate last, Observation next) {
    double change = next.slowness().abs() / last.observation().slowness().abs();
    double span = next.omega().abs() / last.observation().omega().abs();
    return Math.abs(Math.log(change)) > DOUBT + Math.log(span) / 2;
  }
}
