package org.dispersa.estimator.wavefit.internal;

import java.util.Arrays;
import java.util.List;
import org.dispersa.numerics.complex.Complex;

/**
 * The space that a few complex vectors span, by modified Gram-Schmidt. A vector that adds nothing,
 * as the second travelling wave does when the spacing is half a wavelength, is passed over.
 */
final class Span {
  private static final double DEPENDENT = 1e-17;

  private final double[][] units;
  private final Complex[][] triangle;
  private final int[] kept;
  private final int count;
  private int rank;

  Span(List<double[]> vectors) {
    count = vectors.size();
    units = new double[count][];
    triangle = new Complex[count][];
    kept = new int[count];
    for (int c = 0; c < count; c++) {
      double[] rest = vectors.get(c).clone();
      double before = Vectors.dot(rest, rest);
      Complex[] column = remove(rest);
      double after = Vectors.dot(rest, rest);
      if (after > DEPENDENT * before && after > Double.MIN_NORMAL) {
        column[rank] = new Complex(1 / Math.sqrt(after), 0);
        units[rank] = Vectors.times(rest, column[rank]);
        triangle[rank] = column;
        kept[rank++] = c;
      }
    }
  }

  int rank() {
    return rank;
  }

  /** One vector of an orthonormal basis. */
  double[] unit(int index) {
    return units[index];
  }

  /**
   * Takes from a vector, in place, its part within the span, and returns that part's coordinates.
   */
  Complex[] remove(double[] vector) {
    Complex[] coordinates = new Complex[count];
    for (int u = 0; u < rank; u++) {
      coordinates[u] = Vectors.inner(units[u], vector);
      Vectors.add(vector, coordinates[u].times(-1), units[u]);
    }
    return coordinates;
  }

  /** The multiples of the original vectors that add up to the given coordinates. */
  Complex[] amplitudes(Complex[] coordinates) {
    Complex[] amplitudes = new Complex[count];
    Arrays.fill(amplitudes, Complex.ZERO);
    for (int u = rank - 1; u >= 0; u--) {
      Complex rest = coordinates[u];
      for (int v = u + 1; v < rank; v++) {
        rest = rest.minus(triangle[v][u].times(amplitudes[kept[v]]));
      }
      amplitudes[kept[u]] = rest.times(triangle[u][u]);
    }
    return amplitudes;
  }

  /** The squared length of a vector's part within the span. */
  double energyWithin(double[] vector) {
    double energy = 0;
    for (int u = 0; u < rank; u++) {
      Complex coordinate = Vectors.inner(units[u], vector);
      energy += coordinate.norm();
    }
    return energy;
  }

  /** For each element, the share of an error there that is left in its own residual. */
  double[] redundancy(int elements) {
    double[] shares = new double[elements];
    for (int j = 0; j < elements; j++) {
      double share = 1;
      for (int u = 0; u < rank; u++) {
        share -= Vectors.dotAt(units[u], units[u], j);
      }
      shares[j] = Math.max(0, share);
    }
    return shares;
  }
}
