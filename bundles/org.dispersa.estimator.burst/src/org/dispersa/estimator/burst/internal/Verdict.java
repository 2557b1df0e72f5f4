package org.dispersa.estimator.burst.internal;

import org.dispersa.api.data.Status;
import org.dispersa.api.model.FitError;

/** Decides from the data whether a burst shows one clean travelling wave, and if not, why. */
final class Verdict {
  /** The largest relative standard error of the slowness and of the wavenumber. */
  private static final double SLOWNESS_ERROR = 0.025;

  /** The largest relative change of the slowness with a wider window. */
  private static final double WINDOW_EFFECT = 0.04;

  /** The largest typical phase in radians that the wave leaves unexplained. */
  private static final double PHASE_SCATTER = 0.25;

  /** The largest relative change of the wavenumber along the sensors. */
  private static final double BEND = 0.08;

  /** The least phase in radians that the wave must gain across the sensors. */
  private static final double LEAST_PHASE = 1.5;

  /** Bursts nearer than this ratio to an edge of the band lose too much of their spectrum. */
  private static final double EDGE = 1.06;

  /** Within this ratio of an edge, a failure is put down to the edge. */
  private static final double NEAR_EDGE = 1.4;

  /** A round trip of fewer bursts than this leaves little room between the reflections. */
  private static final double CROWDED = 5;

  /** A model this far from its lines rests on noisy data. */
  private static final double NOISY = 0.05;

  /** A wave that loses this many nepers on a round trip does not come back. */
  private static final double FADED = 10;

  /** Reflections are near if a wider window raises the misfit by this factor. */
  private static final double RISE = 1.3;

  private Verdict() {}

  static String of(Observation observation, PhaseFit phases, Rig rig) {
    Reading reading = observation.reading();
    if (reading.layout().gaps() < 2) {
      return Status.FEW_SENSORS;
    }
    boolean clean =
        observation.slowness().re() > 0
            && observation.slownessError() <= SLOWNESS_ERROR
            && observation.windowEffect() <= WINDOW_EFFECT
            && phases.scatter() <= PHASE_SCATTER
            && phases.error() <= SLOWNESS_ERROR;
    if (!clean || edgeRatio(observation, rig) < EDGE) {
      return cause(observation, rig);
    }
    if (phases.wavenumber().re() * reading.layout().aperture() < LEAST_PHASE) {
      return Status.SHORT_APERTURE;
    }
    return phases.bend() <= BEND ? Status.OK : Status.POOR_FIT;
  }

  /** The likeliest reason why a burst has failed. */
  static String cause(Observation observation, Rig rig) {
    RoundTrip trip = observation.trip();
    boolean fades = trip.nepers() > FADED;
    double edge = edgeRatio(observation, rig);
    if (trip.cycles() < CROWDED * rig.cycles() && !fades) {
      return Status.REFLECTIONS;
    }
    if (edge < NEAR_EDGE) {
      return Status.BEYOND_MODEL;
    }
    Reading reading = observation.reading();
    if (2 * Math.PI * reading.slowness().abs() * reading.layout().aperture() < LEAST_PHASE) {
      return Status.SHORT_APERTURE;
    }
    if (fades || fitError(observation.frequencyHz(), rig) > NOISY) {
      return Status.LOW_SIGNAL;
    }
    return observation.wider().misfit() > RISE * reading.misfit()
        ? Status.REFLECTIONS
        : Status.POOR_FIT;
  }

  private static double edgeRatio(Observation observation, Rig rig) {
    double hertz = observation.frequencyHz();
    return Math.min(hertz / rig.lowHz(), rig.highHz() / hertz);
  }

  private static double fitError(double frequencyHz, Rig rig) {
    return rig.input().fit().bands().stream()
        .filter(band -> band.highHz() >= frequencyHz)
        .findFirst()
        .map(FitError::rmsByLine)
        .orElse(rig.input().fit().error().rmsByLine());
  }
}
