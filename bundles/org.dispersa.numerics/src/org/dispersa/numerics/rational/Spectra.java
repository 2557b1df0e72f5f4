package org.dispersa.numerics.rational;

import org.dispersa.numerics.dense.Kernels;
import org.dispersa.numerics.dense.Workers;

/** Complex values by channel and line. The arrays are shared, not copied. */
public record Spectra(double[][] re, double[][] im) {
  /** Zeros. */
  public Spectra(int channels, int lines) {
    this(new double[channels][lines], new double[channels][lines]);
  }

  /** Room for channels whose arrays the caller supplies. */
  public static Spectra unfilled(int channels) {
    return new Spectra(new double[channels][], new double[channels][]);
  }

  /** One channel of real values. */
  public static Spectra real(double[] values) {
    return new Spectra(new double[][] {values}, new double[1][values.length]);
  }

  /** How many channels there are. */
  public int channels() {
    return re.length;
  }

  /** One channel alone. */
  public Spectra channel(int channel) {
    return new Spectra(new double[][] {re[channel]}, new double[][] {im[channel]});
  }

  /** A copy with each line multiplied by its factor. */
  public Spectra times(double[] factors) {
    Spectra product = unfilled(channels());
    for (int c = 0; c < channels(); c++) {
      product.re[c] = Kernels.times(re[c], factors);
      product.im[c] = Kernels.times(im[c], factors);
    }
    return product;
  }

  /** Multiplies the values by (iω)ⁿ, in place. */
  public void multiplyByPowerOfS(double[] omega, int n) {
    for (int c = 0; c < channels(); c++) {
      for (int step = 0; step < Math.abs(n); step++) {
        if (n > 0) {
          differentiate(re[c], im[c], omega);
        } else {
          integrate(re[c], im[c], omega);
        }
      }
    }
  }

  private static void differentiate(double[] x, double[] y, double[] omega) {
    for (int k = 0; k < omega.length; k++) {
      double real = x[k];
      x[k] = -y[k] * omega[k];
      y[k] = real * omega[k];
    }
  }

  private static void integrate(double[] x, double[] y, double[] omega) {
    for (int k = 0; k < omega.length; k++) {
      double real = x[k];
      x[k] = y[k] / omega[k];
      y[k] = -real / omega[k];
    }
  }

  /** A copy with only the given lines. */
  public Spectra select(int[] lines) {
    Spectra chosen = unfilled(channels());
    for (int c = 0; c < channels(); c++) {
      chosen.re[c] = select(re[c], lines);
      chosen.im[c] = select(im[c], lines);
    }
    return chosen;
  }

  static double[] select(double[] values, int[] indices) {
    double[] chosen = new double[indices.length];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = values[indices[i]];
    }
    return chosen;
  }

  /** The mean square of the real and imaginary parts at each line. */
  public double[] power(Workers workers) {
    double[] power = new double[re[0].length];
    workers.forChunks(
        power.length,
        4.0 * channels(),
        (from, to) -> {
          for (int c = 0; c < channels(); c++) {
            addSquares(power, 0.5 / channels(), re[c], im[c], from, to);
          }
        });
    return power;
  }

  private static void addSquares(
      double[] sum, double factor, double[] x, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] += factor * (x[i] * x[i] + y[i] * y[i]);
    }
  }

  /**
   * The power of the second difference along the lines, scaled so that white noise keeps its power
   * while anything smooth drops out. It needs three lines.
   */
  public double[] roughness(Workers workers) {
    double[] power = new double[re[0].length];
    int last = power.length - 1;
    workers.forChunks(
        power.length,
        10.0 * channels(),
        (from, to) -> {
          for (int c = 0; c < channels(); c++) {
            addBends(
                power,
                1 / (12.0 * channels()),
                re[c],
                im[c],
                Math.max(from, 1),
                Math.min(to, last));
          }
        });
    power[0] = power[1];
    power[last] = power[last - 1];
    return power;
  }

  private static void addBends(
      double[] sum, double factor, double[] x, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      double a = x[i - 1] - 2 * x[i] + x[i + 1];
      double b = y[i - 1] - 2 * y[i] + y[i + 1];
      sum[i] += factor * (a * a + b * b);
    }
  }
}
