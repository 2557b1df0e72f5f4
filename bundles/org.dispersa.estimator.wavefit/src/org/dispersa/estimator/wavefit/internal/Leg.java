package org.dispersa.estimator.wavefit.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.numerics.curve.Median;
import org.dispersa.waves.field.Wave;
import org.dispersa.waves.fit.BranchCurve;
import org.dispersa.waves.fit.SensorGroup;

/**
 * The rows of one fitted curve.
 *
 * @param index its place among the fit's branches
 */
record Leg(int index, BranchCurve curve, List<CurvePoint> rows) {
  /** A falling and a rising leg that start or end this close, in k and in knots, are one fold. */
  private static final double FOLD_DISTANCE = 3 * Wave.RIDGE;

  private static final int FOLD_KNOTS = 2;

  boolean hasOkRows() {
    return rows.stream().anyMatch(CurvePoint::isOk);
  }

  /** Its share of the energy, summed over the rows that are ok; the others only break a tie. */
  double strength() {
    return rows.stream()
        .filter(row -> row.energyShare() > 0)
        .mapToDouble(row -> row.energyShare() * (row.isOk() ? 1 : 1e-6))
        .sum();
  }

  /** The median of phase over group velocity in the rows that are ok. */
  double typicalExponent() {
    return Median.of(
        rows.stream()
            .filter(CurvePoint::isOk)
            .mapToDouble(row -> row.phaseVelocity() / row.groupVelocity())
            .toArray());
  }

  /** A copy in which no row is ok. */
  Leg doubted(String status) {
    return new Leg(
        index, curve, rows.stream().map(row -> row.isOk() ? row.withStatus(status) : row).toList());
  }

  /** Whether it is a stronger leg's standing wave, cubed or to a higher odd power. */
  boolean isHarmonicOf(Leg other, SensorGroup sensors) {
    double[] shared =
        rows.stream()
            .filter(CurvePoint::isOk)
            .mapToDouble(CurvePoint::frequencyHz)
            .filter(other.curve::covers)
            .toArray();
    return other.strength() > strength()
        && IntStream.of(3, 5, 7)
            .anyMatch(
                power ->
                    Median.of(
                            Arrays.stream(shared)
                                .map(
                                    f ->
                                        Math.abs(
                                            sensors.nearestImage(
                                                    power * other.curve.k(f), curve.k(f), true)
                                                - curve.k(f)))
                                .toArray())
                        < Wave.RIDGE / 6);
  }

  /** Whether it meets another leg at a point of zero group velocity. */
  boolean foldsInto(Leg other) {
    return curve.backward() != other.curve.backward()
        && (meets(other, Math.max(curve.fromHz(), other.curve.fromHz()), -1)
            || meets(other, Math.min(curve.toHz(), other.curve.toHz()), 1));
  }

  /** Either curve may run on through noise to one side of the fold, but has no ok row there. */
  private boolean meets(Leg other, double hertz, int side) {
    return Math.abs(curve.k(hertz) - other.curve.k(hertz)) < FOLD_DISTANCE
        && Stream.concat(rows.stream(), other.rows.stream())
            .filter(CurvePoint::isOk)
            .allMatch(
                row ->
                    side * Math.log(row.frequencyHz() / hertz) < FOLD_KNOTS * curve.basis().step());
  }
}
