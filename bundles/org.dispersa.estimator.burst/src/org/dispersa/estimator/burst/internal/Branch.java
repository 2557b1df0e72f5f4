package org.dispersa.estimator.burst.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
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
  private static final double FASTEST = 2.3;

  /** The share of a prediction from one burst to the next that is in doubt. */
  private static final double DOUBT = 0.1;

  private Branch() {}

  /**
   * One point for each observation, which must ascend in frequency. A burst that passes by chance
   * misleads all above it, so the branch is followed anew until screening rejects no more of them.
   */
  static List<BurstPoint> follow(List<Observation> observations, Rig rig) {
    BitSet rejected = new BitSet();
    while (true) {
      List<Estimate> estimates = climb(observations, rejected, rig);
      List<BurstPoint> points = Screening.of(estimates, rig);
      int first = 0;
      while (first < points.size() && (points.get(first).isOk() || !estimates.get(first).isOk())) {
        first++;
      }
      if (first == points.size()) {
        return points;
      }
      // Only the lowest failures are sure to be their own fault.
      for (int i = first; i < points.size() && !points.get(i).isOk(); i++) {
        rejected.set(i, rejected.get(i) || estimates.get(i).isOk());
      }
    }
  }

  private static List<Estimate> climb(List<Observation> observations, BitSet rejected, Rig rig) {
    List<Estimate> estimates = new ArrayList<>();
    Optional<Estimate> trusted = Optional.empty();
    for (Observation next : observations) {
      rig.task().checkCancelled();
      PhaseFit.Search found =
          trusted.map(last -> after(last, next)).orElseGet(() -> afresh(next, rig));
      PhaseFit phases = PhaseFit.near(next.reading(), found.wavenumber());
      String status = Verdict.of(next, phases, rig);
      if (Status.OK.equals(status)) {
        double ratio = phases.wavenumber().re() / undispersed(next).re();
        if (rejected.get(estimates.size())) {
          status = Verdict.cause(next, rig);
        } else if (found.ambiguous()) {
          status = Status.ALIASED;
        } else if (ratio < SLOWEST
            || ratio > FASTEST
            || trusted.filter(last -> jumps(last, next)).isPresent()) {
          status = Status.POOR_FIT;
        }
      }
      Estimate estimate =
          new Estimate(next, phases, PhaseFit.near(next.wider(), phases.wavenumber().re()), status);
      trusted = estimate.isOk() ? Optional.of(estimate) : trusted;
      estimates.add(estimate);
    }
    return estimates;
  }

  /** ω dk/dω, which is the wavenumber if there is no dispersion. */
  private static Complex undispersed(Observation observation) {
    return observation.omega().times(observation.slowness());
  }

  /** The wave type only breaks a tie, so that a mistaken one does not force an alias. */
  private static PhaseFit.Search afresh(Observation observation, Rig rig) {
    double plain = undispersed(observation).re();
    PhaseFit.Search found =
        PhaseFit.search(observation.reading(), SLOWEST * plain, FASTEST * plain);
    return found.ambiguous() && rig.input().wave() == WaveType.LONGITUDINAL
        ? PhaseFit.search(observation.reading(), SLOWEST * plain, FASTEST_AXIAL * plain)
        : found;
  }

  private static PhaseFit.Search after(Estimate last, Observation next) {
    // Simpson's rule for ∫ ω dk/dω d(ln ω), with a power law between the two bursts.
    Complex from = undispersed(last.observation());
    Complex to = undispersed(next);
    Complex mean = from.plus(from.times(to).sqrt().times(4)).plus(to).times(1.0 / 6);
    double rise = mean.times(next.omega().over(last.observation().omega()).log()).re();
    double doubt = Math.max(DOUBT * Math.abs(rise), 1 / next.reading().layout().aperture());
    double expected = last.wavenumber().re() + rise;
    return PhaseFit.search(next.reading(), expected - doubt, expected + doubt);
  }

  /** Whether the slowness has left its power law so far that another wave must have taken over. */
  private static boolean jumps(Estimate last, Observation next) {
    double change = Math.log(next.slowness().abs() / last.observation().slowness().abs());
    double span = Math.log(next.omega().abs() / last.observation().omega().abs());
    return Math.abs(change - (last.exponent().re() - 1) * span) > DOUBT + span / 3;
  }
}
