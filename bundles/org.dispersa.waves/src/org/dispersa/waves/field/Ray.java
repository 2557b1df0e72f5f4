package org.dispersa.waves.field;

import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;

/** A wave that runs from one point along the line, as a plane wave or in rings. */
final class Ray implements Shape {
  /** Keeps squares clear of overflow, and of subnormal numbers, which are very slow. */
  private static final double MOST_NEPERS = 70;

  /**
   * Rings are K₀(z) = exp(−z) √(π/2) × the mean of (z + t/2)^(−1/2) over t from Gamma(1/2). Two
   * Gauss-Laguerre points give that to 1 % from |z| = 1 and to 0.1 % from 3, and stay finite at 0.
   */
  private static final double[] HALF_NODES = {0.137628, 1.362372};

  private static final double[] NODE_WEIGHTS = {0.908248, 0.091752};

  /** Where a ray starts, and which way it runs. */
  enum Start {
    FIRST_SENSOR,
    LAST_SENSOR,
    /** To both sides alike. */
    LOAD,
    /** To both sides, with opposite signs. */
    LOAD_ODD,
    /** To both sides, in rings. */
    CENTRE
  }

  /** What the rays of one rate share; {@code turn} is exp(−i Im(rate) x) at the sensors. */
  record Family(Complex rate, boolean near, double[] positions, double load, Phasors turn) {
    static Family of(Complex rate, boolean near, double[] positions, double load) {
      Phasors turn = Phasors.zeros(positions.length);
      for (int j = 0; j < positions.length; j++) {
        turn.re()[j] = Math.cos(rate.im() * positions[j]);
        turn.im()[j] = -Math.sin(rate.im() * positions[j]);
      }
      return new Family(rate, near, positions, load, turn);
    }
  }

  private final Family family;
  private final Start start;
  private final double origin;
  private final Phasors values;

  /** The derivative by distance is −rate × this. */
  private final Phasors falling;

  Ray(Family family, Start start) {
    this.family = family;
    this.start = start;
    origin = start == Start.FIRST_SENSOR ? 0 : start == Start.LAST_SENSOR ? 1 : family.load();
    values = plane();
    falling = start == Start.CENTRE ? spread() : values;
  }

  private int direction(int sensor) {
    return start == Start.FIRST_SENSOR
            || start != Start.LAST_SENSOR && family.positions()[sensor] >= origin
        ? 1
        : -1;
  }

  private Phasors plane() {
    double[] x = family.positions();
    double[] turnRe = family.turn().re();
    double[] turnIm = family.turn().im();
    double cos = Math.cos(family.rate().im() * origin);
    double sin = Math.sin(family.rate().im() * origin);
    double decay = family.rate().re();
    Phasors wave = Phasors.zeros(x.length);
    for (int j = 0; j < x.length; j++) {
      int direction = direction(j);
      double nepers = decay * direction * (x[j] - origin);
      double size = nepers > MOST_NEPERS ? 0 : Math.exp(Math.min(-nepers, MOST_NEPERS));
      size *= start == Start.LOAD_ODD ? direction : 1;
      wave.re()[j] = size * (turnRe[j] * cos - turnIm[j] * sin);
      wave.im()[j] = size * direction * (turnRe[j] * sin + turnIm[j] * cos);
    }
    return wave;
  }

  /** Turns the plane wave into rings, in place, and returns {@link #falling}. */
  private Phasors spread() {
    Phasors slopes = Phasors.zeros(values.size());
    for (int j = 0; j < values.size(); j++) {
      double distance = Math.abs(family.positions()[j] - origin);
      double[] sums = new double[4];
      for (int n = 0; n < HALF_NODES.length; n++) {
        // The inverse root of z = a + ib, whose real part is positive, and half its cube.
        double a = Math.max(0, family.rate().re()) * distance + HALF_NODES[n];
        double b = family.rate().im() * distance;
        double inverse = 1 / Math.sqrt(a * a + b * b);
        double re = Math.sqrt((1 + a * inverse) * inverse / 2);
        double im = -b * inverse * inverse / (2 * re);
        double half = NODE_WEIGHTS[n] * inverse * inverse / 2;
        sums[0] += NODE_WEIGHTS[n] * re;
        sums[1] += NODE_WEIGHTS[n] * im;
        sums[2] += half * (re * a + im * b);
        sums[3] += half * (im * a - re * b);
      }
      double re = values.re()[j];
      double im = values.im()[j];
      values.re()[j] = re * sums[0] - im * sums[1];
      values.im()[j] = re * sums[1] + im * sums[0];
      slopes.re()[j] = values.re()[j] + re * sums[2] - im * sums[3];
      slopes.im()[j] = values.im()[j] + re * sums[3] + im * sums[2];
    }
    return slopes;
  }

  @Override
  public Phasors values() {
    return values;
  }

  @Override
  public boolean isNearField() {
    return family.near();
  }

  @Override
  public void addDerivatives(Complex amplitude, Derivatives sums) {
    Complex factor = amplitude.times(family.rate()).times(-1);
    Phasors byRate = family.near() ? sums.byNearRate() : sums.byRate();
    double follows = start == Start.FIRST_SENSOR || start == Start.LAST_SENSOR ? 0 : 1;
    double[] x = family.positions();
    for (int j = 0; j < x.length; j++) {
      int direction = direction(j);
      double re = direction * (factor.re() * falling.re()[j] - factor.im() * falling.im()[j]);
      double im = direction * (factor.re() * falling.im()[j] + factor.im() * falling.re()[j]);
      byRate.re()[j] += (x[j] - origin) * re;
      byRate.im()[j] += (x[j] - origin) * im;
      sums.byPosition().re()[j] += re;
      sums.byPosition().im()[j] += im;
      sums.byOrigin().re()[j] -= follows * re;
      sums.byOrigin().im()[j] -= follows * im;
    }
  }
}
