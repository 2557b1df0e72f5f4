package org.dispersa.numerics.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dispersa.api.InputException;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.Term;
import org.dispersa.numerics.dense.Statistics;
import org.dispersa.numerics.dense.Workers;
import org.dispersa.numerics.rational.Spectra;

/**
 * The units that a fit works in. Whatever was measured is fitted as a mobility, in which low and
 * high modes are of like size, with frequencies and values near 1. The model comes back as a
 * receptance, which has no positive power of s.
 */
final class Scaling {
  private static final int SAMPLED_LINES = 200;

  private final double unit;
  private final double[] omega;
  private final double[] gains;
  private final int derivatives;
  private final Spectra values;

  Scaling(FrfSet frfs, Workers workers) {
    // A power of two scales the axis without rounding.
    unit = Math.scalb(1.0, Math.getExponent(2 * Math.PI * frfs.frequenciesHz().last()));
    omega = frfs.frequenciesHz().toArray();
    for (int k = 0; k < omega.length; k++) {
      omega[k] *= 2 * Math.PI / unit;
    }
    derivatives = Quantity.MOBILITY.power() - frfs.quantity().power();
    gains = gains(frfs);
    values = Spectra.unfilled(frfs.channelCount());
    workers.forEach(
        gains.length,
        10.0 * omega.length,
        c -> {
          double[] re = frfs.channel(c).real().toArray();
          double[] im = frfs.channel(c).imaginary().toArray();
          toMobility(re, im, gains[c]);
          values.re()[c] = re;
          values.im()[c] = im;
        });
  }

  private void toMobility(double[] re, double[] im, double gain) {
    for (int k = 0; k < re.length; k++) {
      double x = gain * re[k];
      double y = gain * im[k];
      double factor = derivatives > 0 ? omega[k] : -1 / omega[k];
      re[k] = derivatives == 0 ? x : -y * factor;
      im[k] = derivatives == 0 ? y : x * factor;
    }
  }

  /**
   * Brings the values near 1, and turns down channels that are much louder or noisier than most.
   */
  private static double[] gains(FrfSet frfs) {
    int stride = Math.ceilDiv(frfs.lineCount() - 2, SAMPLED_LINES);
    double[] bends = new double[frfs.channelCount()];
    double largest = 0;
    for (int c = 0; c < bends.length; c++) {
      Values re = frfs.channel(c).real();
      Values im = frfs.channel(c).imaginary();
      double[] sample = new double[Math.ceilDiv(re.size() - 2, stride)];
      for (int i = 0; i < sample.length; i++) {
        sample[i] = Math.abs(bend(re, 1 + i * stride)) + Math.abs(bend(im, 1 + i * stride));
      }
      bends[c] = Statistics.median(sample);
      largest = Math.max(largest, Math.max(largest(re), largest(im)));
    }
    if (largest < Double.MIN_NORMAL) {
      throw new InputException("Every FRF is zero, so there is nothing to fit.");
    }
    double usual = 2 * Statistics.median(bends);
    double[] gains = new double[bends.length];
    for (int c = 0; c < gains.length; c++) {
      gains[c] = (bends[c] > usual && usual > 0 ? Math.max(usual / bends[c], 1e-12) : 1) / largest;
    }
    return gains;
  }

  private static double bend(Values values, int k) {
    return values.get(k - 1) - 2 * values.get(k) + values.get(k + 1);
  }

  private static double largest(Values values) {
    double largest = 0;
    for (int k = 0; k < values.size(); k++) {
      double size = Math.abs(values.get(k));
      if (size > largest) {
        largest = size;
      }
    }
    return largest;
  }

  double[] omega() {
    return omega;
  }

  Spectra values() {
    return values;
  }

  double hertzPerUnit() {
    return unit / (2 * Math.PI);
  }

  /** A scaled mobility as a receptance in SI, by r/(s(s − p)) = (r/p)·(1/(s − p) − 1/s). */
  RationalModel restore(RationalModel mobility) {
    int channels = gains.length;
    double[] size = new double[channels];
    for (int c = 0; c < channels; c++) {
      size[c] = Math.pow(unit, derivatives) / gains[c];
    }
    Map<Integer, double[]> powers = new TreeMap<>();
    mobility
        .polynomial()
        .forEach(
            (power, values) -> {
              double[] scaled = values.toArray();
              for (int c = 0; c < channels; c++) {
                scaled[c] *= size[c] * Math.pow(unit, -power);
              }
              powers.put(power - 1, scaled);
            });
    double[] drift = powers.getOrDefault(-1, new double[channels]);
    List<Term> terms = new ArrayList<>();
    for (Term term : mobility.terms()) {
      double x = term.poleReal();
      double y = term.poleImaginary();
      double[] re = new double[channels];
      double[] im = new double[channels];
      for (int c = 0; c < channels; c++) {
        double scale = size[c] / (x * x + y * y);
        re[c] = scale * (term.residueReal().get(c) * x + term.residueImaginary().get(c) * y);
        im[c] = scale * (term.residueImaginary().get(c) * x - term.residueReal().get(c) * y);
        drift[c] -= term.isPair() ? 2 * re[c] : re[c];
      }
      terms.add(new Term(unit * x, unit * y, Values.adopt(re), Values.adopt(im)));
    }
    Map<Integer, Values> polynomial = new TreeMap<>();
    powers.forEach((power, values) -> polynomial.put(power, Values.adopt(values)));
    return new RationalModel(Quantity.RECEPTANCE, channels, terms, polynomial);
  }
}
