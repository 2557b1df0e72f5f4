package org.dispersa.estimator.burst.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;

/**
 * Keeps a wave that arrives at time zero: flat around it, and falling exponentially to either side
 * from rounded shoulders. It closes sooner than it opens, as reflections only come later. Times are
 * in cycles.
 */
final class Window {
  /** Where it is one half before and after the arrival, and its decay time, in half-widths. */
  private static final double OPENS = 1.2;

  private static final double CLOSES = 0.6;
  private static final double FLANK = 0.1;

  /** Past this many decay times it is about 10⁻⁴. */
  private static final double TAIL = 9;

  /** The time between samples: short enough for the band that a {@link Shot} keeps. */
  private static final double STEP = 0.4;

  private final double half;
  private final double[] offsets;
  private final double[] heights;

  /** For each sample, the spectrum of an impulse at its time. */
  private final List<Phasors> impulses;

  /** A window of some half-width, for spectra at evenly spaced offsets from the carrier. */
  Window(double half, double[] offsets) {
    this.half = half;
    this.offsets = offsets;
    double start = -half * (OPENS + TAIL * FLANK);
    double end = half * (CLOSES + TAIL * FLANK);
    double[] times = DoubleStream.iterate(start, t -> t <= end, t -> t + STEP).toArray();
    heights = DoubleStream.of(times).map(this::at).toArray();
    impulses = DoubleStream.of(times).mapToObj(this::impulse).toList();
  }

  private Phasors impulse(double time) {
    return Phasors.generate(
        offsets.length, bin -> Complex.polar(1, -2 * Math.PI * offsets[bin] * time));
  }

  double at(double time) {
    double rising = Math.exp((-time / half - OPENS) / FLANK);
    double falling = Math.exp((time / half - CLOSES) / FLANK);
    return 1 / ((1 + rising) * (1 + falling));
  }

  /** The windowed waveform of a spectrum. */
  Phasors waveform(Phasors spectrum) {
    return Phasors.generate(
        heights.length, sample -> impulses.get(sample).dot(spectrum).times(heights[sample]));
  }

  /** What the window leaves of a spectrum. */
  Phasors kept(Phasors spectrum) {
    Phasors waveform = waveform(spectrum);
    Phasors kept = Phasors.zeros(offsets.length);
    for (int sample = 0; sample < heights.length; sample++) {
      kept.add(waveform.get(sample).times(STEP * (offsets[1] - offsets[0])), impulses.get(sample));
    }
    return kept;
  }
}
