package org.dispersa.estimator.burst.internal;

import java.util.List;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;

/** The waveform that the sensors on one side share, and how delay and dispersion would alter it. */
final class Template {
  /**
   * A sensor's waveform as amplitude × (template + delay × its change + dispersion × its change).
   *
   * @param misfit the share of the waveform that is not simply a multiple of the template
   */
  record Match(Complex amplitude, Complex delay, Complex dispersion, double misfit) {}

  private final List<Phasors> basis;
  private final double[] energies = new double[3];
  private final Complex[][] overlaps = new Complex[3][3];

  /** Takes over the three waveforms, and makes them orthogonal for the least-squares match. */
  Template(Phasors shape, Phasors byDelay, Phasors byDispersion) {
    basis = List.of(shape, byDelay, byDispersion);
    for (int j = 0; j < energies.length; j++) {
      for (int i = 0; i < j; i++) {
        overlaps[i][j] = along(i, basis.get(j));
        basis.get(j).add(overlaps[i][j].times(-1), basis.get(i));
      }
      energies[j] = basis.get(j).energy();
    }
  }

  Match match(Phasors waveform) {
    Complex multiple = along(0, waveform);
    Complex dispersion = along(2, waveform);
    Complex delay = along(1, waveform).minus(overlaps[1][2].times(dispersion));
    Complex amplitude =
        multiple.minus(overlaps[0][1].times(delay)).minus(overlaps[0][2].times(dispersion));
    double unexplained = 1 - multiple.norm() * energies[0] / waveform.energy();
    return new Match(
        amplitude,
        delay.over(amplitude),
        dispersion.over(amplitude),
        Math.sqrt(Math.max(0, unexplained)));
  }

  private Complex along(int index, Phasors waveform) {
    return basis.get(index).dot(waveform).times(1 / energies[index]);
  }
}
