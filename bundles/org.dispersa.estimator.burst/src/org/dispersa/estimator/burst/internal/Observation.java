package org.dispersa.estimator.burst.internal;

import org.dispersa.numerics.complex.Complex;

/**
 * What is kept of one burst: its incident wave, and the same through wider windows. A result that
 * depends on the windows holds a reflection, or lacks part of the wave.
 *
 * @param damping the artificial damping α/ω
 * @param slownessError the relative standard error of the slowness
 */
record Observation(
    double frequencyHz,
    RoundTrip trip,
    double damping,
    Reading reading,
    Reading wider,
    double slownessError) {
  private static final double WIDENING = 1.3;

  static Observation of(Rig rig, Layout layout, double frequencyHz) {
    Shot shot = rig.fire(frequencyHz);
    Alignment alignment = new Alignment(shot, layout, rig);
    Reading reading = alignment.refine(new Window(rig.halfWidth(shot.burst()), shot.offsets()));
    Reading wider =
        alignment.refine(new Window(WIDENING * rig.halfWidth(shot.burst()), shot.offsets()));
    return new Observation(
        frequencyHz, shot.trip(), shot.damping(), reading, wider, reading.slownessError());
  }

  /** ω − iα in rad/s, the frequency at which the undamped structure has these waves. */
  Complex omega() {
    return new Complex(1, -damping).times(2 * Math.PI * frequencyHz);
  }

  /** dk/dω in s/m, from the group delays. */
  Complex slowness() {
    return reading.slowness().times(1 / frequencyHz);
  }

  /** The relative change of the slowness with the wider windows. */
  double windowEffect() {
    return wider.slowness().over(reading.slowness()).minus(Complex.ONE).abs();
  }
}
