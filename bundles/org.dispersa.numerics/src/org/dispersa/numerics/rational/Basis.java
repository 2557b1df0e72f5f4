package org.dispersa.numerics.rational;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.Term;
import org.dispersa.numerics.dense.Kernels;
import org.dispersa.numerics.dense.Workers;

/**
 * The real functions that a model combines, on a set of lines. Pole j gives the columns 2j and 2j +
 * 1, u = 1/(s − p) + 1/(s − p̄) and v = i/(s − p) − i/(s − p̄); the powers of s follow. A real pole
 * is a pair that has closed up, so its v is zero and it needs no case of its own.
 *
 * <p>Columns are computed when needed and never stored, so memory does not grow with lines × poles.
 */
public record Basis(Lines lines, List<Pole> poles, Workers workers) {
  /** A rigid body, its drift, and the static flexibility of high modes. */
  static final int POWERS = 3;

  /** Sums over the lines by signal and column: real times real part, imaginary times imaginary. */
  record Moments(double[][] re, double[][] im) {
    /** The real inner product of each signal with each column. */
    double[][] products() {
      double[][] sum = new double[re.length][];
      for (int signal = 0; signal < sum.length; signal++) {
        sum[signal] = re[signal].clone();
        Kernels.add(sum[signal], 1, im[signal], 0, sum[signal].length);
      }
      return sum;
    }
  }

  /** How many columns there are. */
  public int size() {
    return poleColumns() + POWERS;
  }

  /** How many columns belong to poles. */
  public int poleColumns() {
    return 2 * poles.size();
  }

  /** The real inner product, unweighted, of each signal with each column. */
  public double[][] project(Spectra signals) {
    return moments(signals, false).products();
  }

  /** The moments of the columns, or with {@code slopes} of their derivatives by the poles. */
  Moments moments(Spectra signals, boolean slopes) {
    int count = signals.channels();
    Moments sums = new Moments(new double[count][size()], new double[count][size()]);
    int groups = Math.ceilDiv(poles.size(), 4);
    workers.forEach(
        groups,
        32.0 * (count + 4) * lines.size(),
        group -> {
          Spectra columns = new Spectra(2, lines.size());
          for (int j = 4 * group; j < Math.min(4 * group + 4, poles.size()); j++) {
            fill(columns, j, slopes);
            Kernels.dots(signals.re(), columns.re()[0], columns.re()[1], sums.re, 2 * j);
            Kernels.dots(signals.im(), columns.im()[0], columns.im()[1], sums.im, 2 * j);
          }
        });
    if (!slopes) {
      double[] ones = new double[lines.size()];
      Arrays.fill(ones, 1);
      Spectra powers = timesPowers(Spectra.real(ones));
      for (int q = 0; q + 1 < POWERS; q++) {
        Kernels.dots(signals.re(), powers.re()[q], powers.re()[q + 1], sums.re, poleColumns() + q);
        Kernels.dots(signals.im(), powers.im()[q], powers.im()[q + 1], sums.im, poleColumns() + q);
      }
    }
    return sums;
  }

  /** Each channel of factors times each power of s in turn; see {@link #signalsPerFactor}. */
  Spectra timesPowers(Spectra factors) {
    int each = signalsPerFactor();
    Spectra products = Spectra.unfilled(each * factors.channels());
    for (int i = 0; i < products.channels(); i++) {
      int power = lines.lowestPower() + i % each;
      products.re()[i] = power == 0 ? factors.re()[i / each] : factors.re()[i / each].clone();
      products.im()[i] = power == 0 ? factors.im()[i / each] : factors.im()[i / each].clone();
      products.channel(i).multiplyByPowerOfS(lines.omega(), power);
    }
    return products;
  }

  /** The model's powers, and the power zero if it is above them. */
  int signalsPerFactor() {
    return Math.max(POWERS, 1 - lines.lowestPower());
  }

  /** Overwrites two channels with u and v of a pole, or with their derivatives by that pole. */
  void fill(Spectra columns, int pole, boolean slopes) {
    double[][] re = columns.re();
    double[][] im = columns.im();
    fractions(
        -poles.get(pole).re(), poles.get(pole).im(), lines.omega(), re[0], im[0], re[1], im[1]);
    if (slopes) {
      differentiate(re[0], im[0], re[1], im[1]);
    }
  }

  // Over the common denominator (s − p)(s − p̄), no part is a difference of near-equal numbers.
  private static void fractions(
      double decay,
      double beta,
      double[] omega,
      double[] uRe,
      double[] uIm,
      double[] vRe,
      double[] vIm) {
    for (int k = 0; k < omega.length; k++) {
      double w = omega[k];
      double a = (beta - w) * (beta + w) + decay * decay;
      double b = 2 * decay * w;
      double scale = 2 / (a * a + b * b);
      uRe[k] = (decay * a + w * b) * scale;
      uIm[k] = (w * a - decay * b) * scale;
      vRe[k] = -beta * a * scale;
      vIm[k] = beta * b * scale;
    }
  }

  // The same combinations of 1/(s − p)² and 1/(s − p̄)² are (u² − v²)/2 and u·v.
  private static void differentiate(double[] uRe, double[] uIm, double[] vRe, double[] vIm) {
    for (int k = 0; k < uRe.length; k++) {
      double a = uRe[k];
      double b = uIm[k];
      double c = vRe[k];
      double d = vIm[k];
      uRe[k] = 0.5 * (a * a - b * b - c * c + d * d);
      uIm[k] = a * b - c * d;
      vRe[k] = a * c - b * d;
      vIm[k] = a * d + b * c;
    }
  }

  /** The model with the given coefficients, by channel and column. Its quantity is nominal. */
  RationalModel model(double[][] coefficients) {
    int channels = coefficients.length;
    List<Term> terms = new ArrayList<>();
    for (int j = 0; j < poles.size(); j++) {
      Pole pole = poles.get(j);
      terms.add(
          new Term(
              pole.re(),
              pole.im(),
              Values.adopt(Kernels.column(coefficients, 2 * j, channels, pole.isPair() ? 1 : 2)),
              Values.adopt(
                  Kernels.column(coefficients, 2 * j + 1, channels, pole.isPair() ? 1 : 0))));
    }
    Map<Integer, Values> polynomial = new HashMap<>();
    for (int q = 0; q < POWERS; q++) {
      polynomial.put(
          lines.lowestPower() + q,
          Values.adopt(Kernels.column(coefficients, poleColumns() + q, channels, 1)));
    }
    return new RationalModel(Quantity.RECEPTANCE, channels, terms, polynomial);
  }
}
