package org.dispersa.estimator.burst.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Status;
import org.dispersa.api.data.Values;
import org.dispersa.numerics.curve.SmoothCurve;
import org.dispersa.numerics.curve.SmoothPoint;

/**
 * The rows of the result: a smooth curve between trusted bursts, and elsewhere the nearest burst's
 * reason. Resampling sensors cannot show a bias that they share, so the bands also take in the
 * change with a wider window and the doubts of the group delays nearby.
 */
final class BurstCurve {
  /** The widest 95 % band of an {@code ok} group velocity, to either side. */
  private static final double WIDEST_BAND = 0.04;

  /** How many bursts to either side of a row speak for it. */
  private static final int NEARBY = 3;

  private final List<BurstPoint> points;
  private final Rig rig;
  private final Optional<SmoothCurve> smooth;
  private final Optional<SmoothCurve> wider;

  BurstCurve(List<BurstPoint> points, Rig rig) {
    this.points = points;
    this.rig = rig;
    smooth = BurstPoint.smooth(points, Estimate::phases);
    wider = BurstPoint.smooth(points, Estimate::wider);
  }

  Curve at(Values frequenciesHz) {
    List<CurvePoint> rows = new ArrayList<>(frequenciesHz.stream().mapToObj(this::row).toList());
    // Shorter waves have shown the structure to be uniform, so what spoils longer ones is its ends.
    int first = rows.stream().map(CurvePoint::isOk).toList().indexOf(true);
    for (int i = 0; i < first; i++) {
      if (Status.POOR_FIT.equals(rows.get(i).status())) {
        rows.set(i, rows.get(i).withStatus(Status.REFLECTIONS));
      }
    }
    return new Curve(rows);
  }

  private CurvePoint row(double frequencyHz) {
    int above = (int) points.stream().filter(point -> point.frequencyHz() < frequencyHz).count();
    int lower = trustedFrom(above - 1, -1);
    int upper = trustedFrom(above, 1);
    if (lower < 0 || upper < 0 || upper - lower > Screening.LONGEST_GAP + 1) {
      BurstPoint next = points.get(Math.min(above, points.size() - 1));
      BurstPoint failed = next.isOk() && above > 0 ? points.get(above - 1) : next;
      return failed.doubtful(
          frequencyHz, failed.isOk() ? Status.BEYOND_MODEL : failed.estimate().status());
    }
    SmoothPoint point = smooth.orElseThrow().at(frequencyHz);
    SmoothPoint other = wider.or(() -> smooth).orElseThrow().at(frequencyHz);
    double shift = Math.log(other.wavenumber() / point.wavenumber());
    double groupShift = shift + Math.log(other.exponent() / point.exponent());
    double groupSpread =
        Math.hypot(Math.hypot(point.groupSpread(), 2 * groupShift), doubt(lower, upper));
    double spread = Math.hypot(point.wavenumberSpread(), 2 * shift);
    CurvePoint row =
        new SmoothPoint(frequencyHz, point.wavenumber(), spread, point.exponent(), groupSpread)
            .toCurvePoint()
            .withAttenuation(attenuation(points.get(lower), points.get(upper), frequencyHz));
    return groupSpread <= WIDEST_BAND
        ? row
        : row.withStatus(Verdict.cause(points.get(lower).estimate().observation(), rig));
  }

  private int trustedFrom(int start, int direction) {
    for (int i = start; i >= 0 && i < points.size(); i += direction) {
      if (points.get(i).isOk()) {
        return i;
      }
    }
    return -1;
  }

  /** The root mean square of how far the delays nearby miss the curve and each other. */
  private double doubt(int lower, int upper) {
    return Math.sqrt(
        points
            .subList(Math.max(0, lower + 1 - NEARBY), Math.min(points.size(), upper + NEARBY))
            .stream()
            .filter(BurstPoint::isOk)
            .mapToDouble(
                p -> Math.hypot(p.disagreement(smooth.orElseThrow()), 2 * p.slownessError()))
            .map(doubt -> doubt * doubt)
            .average()
            .orElseThrow());
  }

  private static double attenuation(BurstPoint lower, BurstPoint upper, double frequencyHz) {
    double share =
        (frequencyHz - lower.frequencyHz()) / (upper.frequencyHz() - lower.frequencyHz());
    return (1 - share) * lower.attenuation() + share * upper.attenuation();
  }
}
