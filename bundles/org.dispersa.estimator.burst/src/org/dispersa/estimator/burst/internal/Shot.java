package org.dispersa.estimator.burst.internal;

import static org.dispersa.estimator.burst.internal.ToneBurst.SAMPLES_PER_CYCLE;

import java.util.Arrays;
import java.util.List;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Every sensor's response to one burst. Times are in cycles from the middle of the burst.
 *
 * @param damping the artificial damping α/ω
 */
record Shot(ToneBurst burst, RoundTrip trip, double damping, List<double[]> responses) {
  /**
   * A peak of the envelope is dominant from this share of the highest. Reflections that meet can
   * add up to four times the incident wave.
   */
  private static final double DOMINANT = 0.22;

  /** The envelope is that of the burst's own frequency, averaged over a Gaussian of this width. */
  private static final double BLUR = 0.5;

  /** Spectra reach this share of the burst's frequency to either side of it. */
  private static final double BAND = 0.9;

  private static final int FADE = 4 * SAMPLES_PER_CYCLE;
  private static final int BLUR_REACH = (int) (4 * BLUR * SAMPLES_PER_CYCLE);
  private static final int ENVELOPE_STRIDE = 3;
  private static final double[] BLUR_COSINE = new double[2 * BLUR_REACH + 1];
  private static final double[] BLUR_SINE = new double[2 * BLUR_REACH + 1];

  static {
    for (int i = 0; i < BLUR_SINE.length; i++) {
      double deviations = (i - BLUR_REACH) / (BLUR * SAMPLES_PER_CYCLE);
      double weight = Math.exp(-deviations * deviations / 2);
      BLUR_COSINE[i] = weight * Math.cos(2 * Math.PI * i / SAMPLES_PER_CYCLE);
      BLUR_SINE[i] = weight * Math.sin(2 * Math.PI * i / SAMPLES_PER_CYCLE);
    }
  }

  /** The time of the first dominant peak of a sensor's envelope, or NaN if it has none. */
  double firstPeak(int sensor) {
    double[] response = responses.get(sensor);
    double[] power = new double[(response.length - 2 * BLUR_REACH) / ENVELOPE_STRIDE];
    double highest = 0;
    for (int at = 0; at < power.length; at++) {
      double re = 0;
      double im = 0;
      for (int i = 0; i < BLUR_SINE.length; i++) {
        re += BLUR_COSINE[i] * response[at * ENVELOPE_STRIDE + i];
        im += BLUR_SINE[i] * response[at * ENVELOPE_STRIDE + i];
      }
      power[at] = re * re + im * im;
      highest = Math.max(highest, power[at]);
    }
    for (int at = 1; at < power.length - 1; at++) {
      double rise = power[at] - power[at - 1];
      double fall = power[at] - power[at + 1];
      if (rise > 0 && fall >= 0 && power[at] >= DOMINANT * DOMINANT * highest) {
        double vertex = at + (rise - fall) / (2 * (rise + fall));
        return burst.time(BLUR_REACH) + vertex * ENVELOPE_STRIDE / SAMPLES_PER_CYCLE;
      }
    }
    return Double.NaN;
  }

  /** The frequencies of a {@link #spectra() spectrum}, as relative offsets from the burst's own. */
  double[] offsets() {
    double step = (double) SAMPLES_PER_CYCLE / samples();
    double[] offsets = new double[(int) ((1 + BAND) / step) - firstBin() + 1];
    Arrays.setAll(offsets, bin -> (firstBin() + bin) * step - 1);
    return offsets;
  }

  /** Each sensor's spectrum around the burst's frequency, tapered to zero at the band's edges. */
  List<Phasors> spectra() {
    double[] offsets = offsets();
    Phasors taper =
        Phasors.generate(
            offsets.length,
            bin ->
                Complex.polar(
                    (1 + Math.cos(Math.PI * Math.pow(offsets[bin] / BAND, 3))) / 2,
                    -2 * Math.PI * (1 + offsets[bin]) * burst.time(0)));
    DoubleFFT_1D transform = new DoubleFFT_1D(samples());
    return responses.stream()
        .map(
            response -> {
              double[] packed = fadedOut(response);
              transform.realForward(packed);
              int first = 2 * firstBin();
              return Phasors.generate(
                      offsets.length,
                      bin -> new Complex(packed[first + 2 * bin], packed[first + 2 * bin + 1]))
                  .times(taper);
            })
        .toList();
  }

  /** The response that has a given spectrum, and nothing outside its band. */
  double[] response(Phasors spectrum) {
    double[] offsets = offsets();
    double[] packed = new double[samples()];
    for (int bin = 0; bin < offsets.length; bin++) {
      Complex value =
          spectrum
              .get(bin)
              .times(Complex.polar(1, 2 * Math.PI * (1 + offsets[bin]) * burst.time(0)));
      packed[2 * (firstBin() + bin)] = value.re();
      packed[2 * (firstBin() + bin) + 1] = value.im();
    }
    new DoubleFFT_1D(samples()).realInverse(packed, true);
    return packed;
  }

  int samples() {
    return responses.getFirst().length;
  }

  private int firstBin() {
    return (int) ((1 - BAND) * samples() / SAMPLES_PER_CYCLE) + 1;
  }

  /** A copy that ends smoothly, since the structure is still ringing when the record stops. */
  private static double[] fadedOut(double[] response) {
    double[] copy = response.clone();
    for (int i = 0; i < FADE; i++) {
      copy[copy.length - 1 - i] *= (1 - Math.cos(Math.PI * i / FADE)) / 2;
    }
    return copy;
  }
}
