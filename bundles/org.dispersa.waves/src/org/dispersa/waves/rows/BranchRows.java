package org.dispersa.waves.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Status;
import org.dispersa.numerics.curve.SmoothPoint;
import org.dispersa.waves.field.Wave;
import org.dispersa.waves.fit.BranchCurve;
import org.dispersa.waves.fit.Exponents;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.Masking;
import org.dispersa.waves.fit.Spline;

/** The rows of one branch: its values and bands, and a status from the data near each row. */
public final class BranchRows {
  /** Lines count within this many knot intervals of a row, or else twice as far as the nearest. */
  private static final double REACH = 1.5;

  /** No line says anything of a row that is further from it than this, in ln f. */
  private static final double FARTHEST = 0.3;

  /** A curve rests on the lines within about this many knot intervals. */
  private static final double SMOOTHED = 5;

  /** A row whose wavenumber is less sure than this carries no numbers. */
  private static final double MEANINGLESS = 0.5;

  /** The attenuation is given only if its 95 % band reaches less than this share to either side. */
  private static final double VAGUEST_LOSS = 1.0 / 3;

  private final FieldFit fit;
  private final int index;
  private final Bands bands;
  private final RowStatus verdict;
  private final double[] logF;
  private final List<RowEvidence> lines;

  /** Prepares the rows of one branch, whose bands may reach as far as a tolerance. */
  public BranchRows(FieldFit fit, int index, Bands bands, double tolerance) {
    this.fit = fit;
    this.index = index;
    this.bands = bands;
    verdict = new RowStatus(tolerance);
    int[] own =
        IntStream.range(0, fit.lines().size()).filter(i -> fit.waveOf(index, i) >= 0).toArray();
    logF = Arrays.stream(own).mapToDouble(i -> Math.log(fit.frequencyHz(i))).toArray();
    lines = Arrays.stream(own).parallel().mapToObj(i -> RowEvidence.of(fit, index, i)).toList();
  }

  /** The row at a frequency where the branch is present, for an aperture in metres. */
  public CurvePoint at(double frequencyHz, double aperture, double addedDecay) {
    BranchCurve branch = fit.branch(index);
    Optional<RowEvidence> near = near(frequencyHz, true, true);
    SmoothPoint point = bands.at(index, frequencyHz, misfit(frequencyHz));
    String status =
        near.map(evidence -> verdict.of(point, evidence, isAtEnd(frequencyHz)))
            .orElse(point.wavenumber() < Wave.RIDGE ? Status.SHORT_APERTURE : Status.FEW_LINES);
    if (point.wavenumberSpread() > MEANINGLESS || point.exponent() < 0 != branch.backward()) {
      return CurvePoint.missing(frequencyHz, status);
    }
    double k = point.wavenumber() / aperture;
    double group = 2 * Math.PI * frequencyHz / (k * point.exponent());
    double attenuation = k * branch.value(Spline.LOSS, frequencyHz) - addedDecay / Math.abs(group);
    double[] groupBand = {
      group / Math.exp(point.groupSpread()), group * Math.exp(point.groupSpread())
    };
    Arrays.sort(groupBand);
    return CurvePoint.of(frequencyHz, k, group)
        .withWavenumberBand(
            k / Math.exp(point.wavenumberSpread()), k * Math.exp(point.wavenumberSpread()))
        .withGroupVelocityBand(groupBand[0], groupBand[1])
        .withAttenuation(
            k * bands.lossSpread(index, frequencyHz) < VAGUEST_LOSS * attenuation
                ? attenuation
                : Double.NaN)
        .withEnergyShare(near.map(evidence -> evidence.masking().share()).orElse(Double.NaN))
        .withStatus(status);
  }

  /** The misfit of the lines that the curve rests on near a frequency, over this wave's energy. */
  private double misfit(double frequencyHz) {
    double reach = SMOOTHED * fit.branch(index).basis().step();
    double sum = 0;
    double weights = Double.MIN_NORMAL;
    double at = Math.log(frequencyHz);
    for (int i = firstFrom(at - reach), end = firstFrom(at + reach); i < end; i++) {
      Masking masking = lines.get(i).masking();
      if (masking.share() > 0) {
        sum += lines.get(i).information() * (masking.misfit() + masking.faint()) / masking.share();
        weights += lines.get(i).information();
      }
    }
    return sum / weights;
  }

  /** A wave that cuts on, folds or fades may change faster there than the splines can follow. */
  private boolean isAtEnd(double frequencyHz) {
    BranchCurve branch = fit.branch(index);
    double margin = Math.exp(branch.basis().step());
    double steepness = Math.abs(branch.exponent(frequencyHz));
    return steepness > Exponents.STEEPEST_LASTING && branch.k(frequencyHz) < Wave.RIDGE
        || Stream.of(true, false)
            .anyMatch(
                below ->
                    near(frequencyHz, below, !below).filter(side -> !side.standsOut(0)).isPresent())
        || frequencyHz < branch.fromHz() * margin && branch.fromHz() > fit.frequencyHz(0) * margin
        || frequencyHz > branch.toHz() / margin
            && branch.toHz() < fit.frequencyHz(fit.lines().size() - 1) / margin;
  }

  /** The evidence of the lines near a frequency; below it, above it or both. */
  private Optional<RowEvidence> near(double frequencyHz, boolean below, boolean above) {
    double at = Math.log(frequencyHz);
    int next = firstFrom(at);
    double nearest =
        Math.min(
            next > 0 ? at - logF[next - 1] : FARTHEST,
            next < logF.length ? logF[next] - at : FARTHEST);
    double reach = Math.max(REACH * fit.branch(index).basis().step(), 2 * nearest);
    int from = below ? firstFrom(at - reach) : next;
    int to = above ? firstFrom(at + reach) : next;
    return nearest < FARTHEST && from < to
        ? Optional.of(
            RowEvidence.pooled(
                lines.subList(from, to),
                Arrays.stream(logF, from, to)
                    .map(x -> 1 - Math.pow((x - at) / reach, 2))
                    .toArray()))
        : Optional.empty();
  }

  /** The first line at or above some ln f. */
  private int firstFrom(double at) {
    int found = Arrays.binarySearch(logF, at);
    int first = found < 0 ? -found - 1 : found;
    while (first > 0 && logF[first - 1] == at) {
      first--;
    }
    return first;
  }
}
