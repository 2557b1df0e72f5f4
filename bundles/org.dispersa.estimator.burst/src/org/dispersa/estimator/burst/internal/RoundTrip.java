package org.dispersa.estimator.burst.internal;

import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.Term;

/**
 * A wave's journey to both ends and back, read from the poles near one frequency. Each resonance
 * fits one more wavelength into that journey, so its duration is the number of modes per hertz.
 *
 * @param cycles its duration, in cycles of that frequency
 * @param dampingRatio that of a typical mode
 */
record RoundTrip(double cycles, double dampingRatio) {
  /** The standard deviation in ln(frequency) of the weights that average over modes. */
  private static final double BLUR = 0.35;

  private static final int STEPS = 200;

  static RoundTrip at(double frequencyHz, FitResult fit) {
    double low = Math.log(fit.error().lowHz() / frequencyHz);
    double high = Math.log(fit.error().highHz() / frequencyHz);
    double modes = 0;
    double logRatio = 0;
    for (Term term : fit.model().terms()) {
      double offset = Math.log(term.frequencyHz() / frequencyHz);
      if (term.isPair() && offset >= low && offset <= high) {
        modes += weight(offset);
        logRatio += weight(offset) * Math.log(Math.max(term.dampingRatio(), 1e-12));
      }
    }
    // Only the part of the weights that lies in the fitted band can have counted modes.
    double from = Math.max(low, -5 * BLUR);
    double step = (Math.min(high, 5 * BLUR) - from) / STEPS;
    double width = 0;
    for (int i = 0; i < STEPS; i++) {
      width += step * weight(from + (i + 0.5) * step);
    }
    double cycles = modes / Math.max(width, 0.01);
    return new RoundTrip(cycles, modes > 0 ? Math.exp(logRatio / modes) : 0);
  }

  /** How much the structure's own damping takes from the wave on the way. */
  double nepers() {
    return 2 * Math.PI * cycles * dampingRatio;
  }

  private static double weight(double offset) {
    return Math.exp(-offset * offset / (2 * BLUR * BLUR));
  }
}
