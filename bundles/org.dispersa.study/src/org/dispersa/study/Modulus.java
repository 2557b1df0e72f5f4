package org.dispersa.study;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.WaveType;
import org.dispersa.numerics.beam.Beam;

/**
 * Young's modulus in Pa as a measured curve gives it.
 *
 * @param spread the half-width of the 95 % interval of its logarithm
 * @param scatter the weighted root mean square by which the rows' own logarithms differ from it
 */
record Modulus(double value, double spread, double scatter) {
  /**
   * How far the shear stiffness κG may be from what is assumed. It matters only for short waves.
   */
  private static final double SHEAR_DOUBT = 1.1;

  /** The relative uncertainty of a wavenumber that comes with no band. */
  private static final double UNBANDED = 0.01;

  private static final double LEAST_DOUBT = 1e-6;

  /** One row's logarithm of the modulus, and the half-width of its 95 % interval. */
  private record Row(double log, double doubt) {
    double weight() {
      return 1 / (doubt * doubt);
    }
  }

  /**
   * Each row gives its own modulus, and these are averaged by their certainty. The rows share their
   * sensors, so the interval takes their errors as fully correlated: it does not shrink with their
   * number, and it grows with their scatter.
   */
  static Optional<Modulus> identify(
      List<CurvePoint> points, WaveType wave, DoubleFunction<Beam> beamOf) {
    List<Row> rows = points.stream().flatMap(point -> row(point, wave, beamOf).stream()).toList();
    if (2 * rows.size() <= points.size()) {
      return Optional.empty();
    }
    double log = mean(rows, Row::log);
    double scatter = Math.sqrt(mean(rows, row -> (row.log() - log) * (row.log() - log)));
    return Optional.of(
        new Modulus(Math.exp(log), Math.hypot(mean(rows, Row::doubt), 2 * scatter), scatter));
  }

  private static double mean(List<Row> rows, ToDoubleFunction<Row> value) {
    return rows.stream().mapToDouble(row -> row.weight() * value.applyAsDouble(row)).sum()
        / rows.stream().mapToDouble(Row::weight).sum();
  }

  /** Newton's method on log k against log E, which is nearly a straight line. */
  private static Optional<Row> row(CurvePoint point, WaveType wave, DoubleFunction<Beam> beamOf) {
    ToDoubleFunction<Beam> miss =
        beam -> Math.log(beam.point(wave, point.frequencyHz()).wavenumber() / point.wavenumber());
    double log = Math.log(1e10);
    for (int step = 0; step < 40; step++) {
      Beam beam = beamOf.apply(Math.exp(log));
      double here = miss.applyAsDouble(beam);
      double slope = (miss.applyAsDouble(beamOf.apply(Math.exp(log + 1e-4))) - here) / 1e-4;
      if (!(slope < 0)) {
        break;
      }
      if (Math.abs(here) < 1e-10) {
        double band = Math.log(point.wavenumberHigh() / point.wavenumberLow()) / 2;
        double shear =
            miss.applyAsDouble(
                new Beam(
                    beam.section(),
                    beam.material(),
                    beam.shearFactor() * SHEAR_DOUBT,
                    beam.damping()));
        return Optional.of(
            new Row(
                log,
                Math.hypot(Double.isFinite(band) ? Math.max(band, LEAST_DOUBT) : UNBANDED, shear)
                    / -slope));
      }
      log -= Math.clamp(here / slope, -3, 3);
    }
    return Optional.empty();
  }

  double low() {
    return value * Math.exp(-spread);
  }

  double high() {
    return value * Math.exp(spread);
  }
}
