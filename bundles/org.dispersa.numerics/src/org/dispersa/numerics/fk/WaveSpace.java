package org.dispersa.numerics.fk;

import java.util.Arrays;

/** The fields that some waves can make at the sensors, as a real orthonormal basis. */
public final class WaveSpace {
  /** A shape of which less than this share of energy is new adds only rounding error. */
  private static final double NEGLIGIBLE = 1e-14;

  private final SensorArray array;
  private final double[][] basis;

  /** The space of no waves at all. */
  public WaveSpace(SensorArray array) {
    this(array, new double[0][]);
  }

  private WaveSpace(SensorArray array, double[][] basis) {
    this.array = array;
    this.basis = basis;
  }

  /** With waves of wavenumber k that travel either way, and so with standing waves too. */
  public WaveSpace withTravelling(double k) {
    return with(array.sample(x -> Math.cos(k * x))).with(array.sample(x -> Math.sin(k * x)));
  }

  /** With the near fields of flexure, which decay at the rate k from either end of the array. */
  public WaveSpace withDecaying(double k) {
    double length = array.length();
    return with(array.sample(x -> Math.exp(-k * x)))
        .with(array.sample(x -> Math.exp(-k * (length - x))));
  }

  private WaveSpace with(double[] column) {
    // Gram-Schmidt, twice over, since near-parallel columns lose orthogonality in one pass.
    remove(column);
    remove(column);
    double energy = dot(column, column);
    if (energy <= NEGLIGIBLE * array.size()) {
      return this;
    }
    double norm = Math.sqrt(energy);
    for (int i = 0; i < column.length; i++) {
      column[i] /= norm;
    }
    double[][] larger = Arrays.copyOf(basis, basis.length + 1);
    larger[basis.length] = column;
    return new WaveSpace(array, larger);
  }

  /** How many independent shapes it holds. */
  public int dimension() {
    return basis.length;
  }

  /** The energy of a line that these waves explain. */
  public double explained(SpatialLine line) {
    double sum = 0;
    for (double[] column : basis) {
      double re = dot(column, line.real());
      double im = dot(column, line.imaginary());
      sum += re * re + im * im;
    }
    return sum;
  }

  /** What these waves leave of a line. */
  public SpatialLine residual(SpatialLine line) {
    double[] real = line.real().clone();
    double[] imaginary = line.imaginary().clone();
    remove(real);
    remove(imaginary);
    return new SpatialLine(line.index(), line.frequencyHz(), real, imaginary);
  }

  /** The residual energy of a line with each sensor left out in turn; NaN where it is needed. */
  public double[] residualsLeavingOut(SpatialLine line) {
    SpatialLine rest = residual(line);
    double total = rest.energy();
    double[] energies = new double[array.size()];
    for (int sensor = 0; sensor < energies.length; sensor++) {
      double free = 1;
      for (double[] column : basis) {
        free -= column[sensor] * column[sensor];
      }
      // The deletion formula of least squares; 1 − free is the sensor's leverage.
      energies[sensor] = free > 1e-9 ? total - rest.energy(sensor) / free : Double.NaN;
    }
    return energies;
  }

  private void remove(double[] vector) {
    for (double[] column : basis) {
      double along = dot(column, vector);
      for (int i = 0; i < vector.length; i++) {
        vector[i] -= along * column[i];
      }
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
