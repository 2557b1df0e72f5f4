package org.dispersa.simulator.fft.internal;

import org.dispersa.api.Task;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.Term;
import org.dispersa.numerics.complex.Complex;

/** A model's transfer functions at s = σ + iω for evenly spaced ω from zero, by channel and bin. */
record Spectra(double[][] re, double[][] im) {
  /** Evaluates the model at a real part {@code shift} and {@code bins} multiples of a step. */
  static Spectra of(RationalModel model, double shift, double step, int bins, Task task) {
    int channels = model.channelCount();
    Spectra spectra = new Spectra(new double[channels][bins], new double[channels][bins]);
    double[] sumRe = new double[bins];
    double[] sumIm = new double[bins];
    double[] differenceRe = new double[bins];
    double[] differenceIm = new double[bins];
    for (Term term : model.terms()) {
      task.checkCancelled();
      // A residue's real part weights the sum of the pair's fractions, and its imaginary part i
      // times their difference.
      double a = shift - term.poleReal();
      double share = term.isPair() ? 1 : 0.5;
      for (int bin = 0; bin < bins; bin++) {
        double below = bin * step - term.poleImaginary();
        double above = bin * step + term.poleImaginary();
        double near = share / (a * a + below * below);
        double far = share / (a * a + above * above);
        sumRe[bin] = a * (near + far);
        sumIm[bin] = -below * near - above * far;
        differenceRe[bin] = below * near - above * far;
        differenceIm[bin] = a * (near - far);
      }
      spectra.add(term.residueReal(), sumRe, sumIm);
      spectra.add(term.residueImaginary(), differenceRe, differenceIm);
    }
    model
        .polynomial()
        .forEach(
            (power, coefficients) -> {
              for (int bin = 0; bin < bins; bin++) {
                Complex value = new Complex(shift, bin * step).log().times(power).exp();
                sumRe[bin] = value.re();
                sumIm[bin] = value.im();
              }
              spectra.add(coefficients, sumRe, sumIm);
            });
    return spectra;
  }

  private void add(Values byChannel, double[] basisRe, double[] basisIm) {
    for (int c = 0; c < re.length; c++) {
      add(re[c], byChannel.get(c), basisRe);
      add(im[c], byChannel.get(c), basisIm);
    }
  }

  private static void add(double[] sum, double factor, double[] values) {
    for (int bin = 0; bin < sum.length; bin++) {
      sum[bin] += factor * values[bin];
    }
  }
}
