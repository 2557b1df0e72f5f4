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
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.dense.Kernels;
import org.dispersa.numerics.dense.Statistics;
import org.dispersa.numerics.dense.Workers;
import org.dispersa.numerics.rational.Spectra;

/**
 * The units that a fit works in. Frequencies and values are near 1, and the FRFs are a {@link
 * Balance balanced} derivative of the receptance. The model comes back as a receptance, which has
 * no positive power of s.
 */
final class Scaling {
  private static final int SAMPLED_LINES = 200;

  private final double unit;
  private final double[] omega;
  private final double[] gains;

  /** The power of s from receptance, and from the measured quantity, to the fitted one. */
  private final int derivative;

  private final int shift;
  private final Spectra values;

  Scaling(FrfSet frfs, Workers workers) {
    // A power of two scales the axis without rounding.
    unit = Math.scalb(1.0, Math.getExponent(2 * Math.PI * frfs.frequenciesHz().last()));
    omega = frfs.frequenciesHz().toArray();
    for (int k = 0; k < omega.length; k++) {
      omega[k] *= 2 * Math.PI / unit;
    }
    gains = gains(frfs);
    derivative = Balance.derivative(frfs, omega, gains);
    shift = derivative - frfs.quantity().power();
    values = Spectra.unfilled(frfs.channelCount());
    workers.forEach(
        gains.length,
        10.0 * omega.length,
        c -> {
          values.re()[c] = scaled(frfs.channel(c).real(), gains[c]);
          values.im()[c] = scaled(frfs.channel(c).imaginary(), gains[c]);
          values.channel(c).multiplyByPowerOfS(omega, shift);
        });
  }

  private static double[] scaled(Values values, double gain) {
    double[] scaled = values.toArray();
    Kernels.scale(scaled, gain, 0, scaled.length);
    return scaled;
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

  int lowestPower() {
    return derivative - 2;
  }

  /** What turns the power of the values at a line into that of the measured quantity. */
  double measuredPower(int line) {
    double square = shift > 0 ? 1 / (omega[line] * omega[line]) : omega[line] * omega[line];
    double factor = 1;
    for (int n = 0; n < Math.abs(shift); n++) {
      factor *= square;
    }
    return factor;
  }

  double hertzPerUnit() {
    return unit / (2 * Math.PI);
  }

  /**
   * A fitted model as a receptance in SI. Each step towards it keeps the poles, since r/(s(s − p))
   * = (r/p)·(1/(s − p) − 1/s) and r·s/(s − p) = r·p/(s − p) + r.
   */
  RationalModel restore(RationalModel fitted) {
    int channels = gains.length;
    double[][] powers = new double[3][];
    fitted.polynomial().forEach((power, c) -> powers[power - lowestPower()] = c.toArray());
    List<Term> terms = new ArrayList<>();
    for (Term term : fitted.terms()) {
      Complex pole = new Complex(term.poleReal(), term.poleImaginary());
      int copies = term.isPair() ? 2 : 1;
      double[] re = new double[channels];
      double[] im = new double[channels];
      for (int c = 0; c < channels; c++) {
        Complex residue = new Complex(term.residueReal().get(c), term.residueImaginary().get(c));
        for (int n = derivative; n > 0; n--) {
          residue = residue.over(pole);
          powers[2 - n][c] -= copies * residue.re();
        }
        if (derivative < 0) {
          powers[2][c] += copies * residue.re();
          residue = residue.times(pole);
        }
        re[c] = residue.re() * toSi(c, -1);
        im[c] = residue.im() * toSi(c, -1);
      }
      terms.add(new Term(unit * pole.re(), unit * pole.im(), Values.adopt(re), Values.adopt(im)));
    }
    Map<Integer, Values> polynomial = new TreeMap<>();
    for (int q = 0; q < powers.length; q++) {
      for (int c = 0; c < channels; c++) {
        powers[q][c] *= toSi(c, q - 2);
      }
      polynomial.put(q - 2, Values.adopt(powers[q]));
    }
    return new RationalModel(Quantity.RECEPTANCE, channels, terms, polynomial);
  }

  /** The factor for a channel's coefficient of a power of s in the receptance. */
  private double toSi(int channel, int power) {
    return Math.scalb(1 / gains[channel], Math.getExponent(unit) * (shift - derivative - power));
  }
}
