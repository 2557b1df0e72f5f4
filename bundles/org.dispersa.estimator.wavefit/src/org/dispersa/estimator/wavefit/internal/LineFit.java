package org.dispersa.estimator.wavefit.internal;

import java.util.List;

/**
 * The waves fitted to one line. All vectors are weighted by the sensors' trust.
 *
 * @param energy the squared length of the responses
 * @param byCurve the derivative of the fitted field by each curve of the {@link Branch}, less what
 *     new amplitudes would take up
 * @param byLoad the same for the load's position
 * @param field the fitted field, which is also its derivative by each sensor's own log gain
 * @param gradient its derivative by each sensor's own position
 */
record LineFit(
    Line line,
    double k,
    double energy,
    double[] residual,
    List<double[]> byCurve,
    double[] byLoad,
    double[] field,
    double[] gradient,
    Span span) {

  int sensors() {
    return residual.length / 2;
  }

  /** The number of complex equations that the amplitudes leave over, but at least one. */
  int freedom() {
    return Math.max(1, sensors() - span.rank());
  }

  double squares() {
    return Vectors.dot(residual, residual);
  }

  /** The residual as a share of the energy, scaled so that pure noise gives 1. */
  double misfit() {
    return squares() * sensors() / freedom() / energy;
  }

  /** The derivative by ln k. */
  double[] byWavenumber() {
    return byCurve.getFirst();
  }
}
