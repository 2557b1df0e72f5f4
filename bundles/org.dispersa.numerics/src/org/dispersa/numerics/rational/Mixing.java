package org.dispersa.numerics.rational;

import java.util.Random;
import org.dispersa.numerics.dense.Kernels;

/**
 * Replaces many channels by a few real, orthonormal mixtures of them. Mixtures have the same poles,
 * so the search for poles need not cost more with every sensor.
 */
public final class Mixing {
  private Mixing() {}

  /** Mixtures that favour no shape, for a range that holds modes of every shape. */
  public static Lines evenly(Lines lines, int count) {
    return mix(lines, count, 0);
  }

  /** Mixtures near the leading principal components, which keep the most signal of a few modes. */
  public static Lines principal(Lines lines, int count) {
    return mix(lines, count, 2);
  }

  private static Lines mix(Lines lines, int count, int subspaceIterations) {
    int channels = lines.channels();
    if (channels <= count) {
      return lines;
    }
    Random random = new Random(1);
    double[][] shares = new double[count][channels];
    for (int pass = 0; pass <= subspaceIterations; pass++) {
      Spectra mixed = apply(shares, lines).times(lines.weight());
      for (int m = 0; m < count; m++) {
        for (int c = 0; c < channels; c++) {
          shares[m][c] =
              pass == 0
                  ? 0
                  : Kernels.dot(lines.values().re()[c], mixed.re()[m], 0, lines.size())
                      + Kernels.dot(lines.values().im()[c], mixed.im()[m], 0, lines.size());
        }
        // A trace of chance gives the start, and keeps the mixtures apart where the rank is low.
        double trace =
            pass == 0
                ? 1
                : 1e-9 * Math.sqrt(Kernels.dot(shares[m], shares[m], 0, channels)) + 1e-100;
        for (int c = 0; c < channels; c++) {
          shares[m][c] += trace * (random.nextDouble() - 0.5);
        }
        orthonormalise(shares, m);
      }
    }
    return lines.with(apply(shares, lines));
  }

  private static void orthonormalise(double[][] rows, int m) {
    double[] row = rows[m];
    for (int k = 0; k < m; k++) {
      Kernels.add(row, -Kernels.dot(row, rows[k], 0, row.length), rows[k], 0, row.length);
    }
    double norm = Math.sqrt(Kernels.dot(row, row, 0, row.length));
    for (int c = 0; c < row.length; c++) {
      row[c] /= norm;
    }
  }

  private static Spectra apply(double[][] shares, Lines lines) {
    Spectra mixed = new Spectra(shares.length, lines.size());
    for (int m = 0; m < shares.length; m++) {
      Kernels.combine(
          mixed.re()[m], lines.values().re(), shares[m], lines.channels(), 0, lines.size());
      Kernels.combine(
          mixed.im()[m], lines.values().im(), shares[m], lines.channels(), 0, lines.size());
    }
    return mixed;
  }
}
