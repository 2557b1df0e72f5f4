package org.dispersa.source.sem.internal;

import org.dispersa.numerics.complex.Complex;

/**
 * The waves of one frequency as all long elements use them, worked out once.
 *
 * @param decays γ of each wave
 * @param shapes for each wave, its state towards +x and then its state towards −x
 */
record WaveBasis(Waves waves, Complex[] decays, Complex[][] shapes) {
  static WaveBasis of(Waves waves, int count) {
    Complex[] decays = new Complex[count];
    Complex[][] shapes = new Complex[2 * count][];
    for (int wave = 0; wave < count; wave++) {
      decays[wave] = waves.decay(wave);
      shapes[2 * wave] = waves.shape(decays[wave]);
      shapes[2 * wave + 1] = waves.shape(decays[wave].times(-1));
    }
    return new WaveBasis(waves, decays, shapes);
  }
}
