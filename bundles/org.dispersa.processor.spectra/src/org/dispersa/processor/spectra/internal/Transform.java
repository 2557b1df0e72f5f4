package org.dispersa.processor.spectra.internal;

import java.util.function.IntToDoubleFunction;
import org.dispersa.api.data.Values;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The discrete Fourier transform of real blocks of one length. A spectrum holds line k's real and
 * imaginary parts at 2k and 2k + 1, for k from 1 up to, but not including, {@link #lines()}.
 */
final class Transform {
  private final int length;
  private final DoubleFFT_1D fft;

  Transform(int length) {
    this.length = length;
    fft = new DoubleFFT_1D(length);
  }

  int length() {
    return length;
  }

  /** The first line that is not used: that at half the sample rate has no phase. */
  int lines() {
    return length / 2;
  }

  /** The spectrum of the block that starts at {@code from}, less an offset and under a window. */
  double[] of(Values samples, int from, double offset, IntToDoubleFunction window) {
    double[] block = new double[length];
    for (int i = 0; i < Math.min(length, samples.size() - from); i++) {
      block[i] = (samples.get(from + i) - offset) * window.applyAsDouble(i);
    }
    fft.realForward(block);
    return block;
  }

  static double power(double[] spectrum, int line) {
    return spectrum[2 * line] * spectrum[2 * line]
        + spectrum[2 * line + 1] * spectrum[2 * line + 1];
  }

  /** The periodic Hann window. */
  static double hann(int i, int length) {
    return 0.5 - 0.5 * Math.cos(2 * Math.PI * i / length);
  }

  /** A mean that oscillations hardly move, since its weights fall smoothly to both ends. */
  static double level(Values samples, int from, int length) {
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < length; i++) {
      double bell = (i + 0.5) * (length - i - 0.5);
      sum += bell * bell * samples.get(from + i);
      weights += bell * bell;
    }
    return sum / weights;
  }
}
