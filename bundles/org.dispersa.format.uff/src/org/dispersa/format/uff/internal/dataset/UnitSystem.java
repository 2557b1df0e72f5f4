package org.dispersa.format.uff.internal.dataset;

import java.io.IOException;

/** Dataset 164: how many of the file's units make a metre, and how many a newton. */
public record UnitSystem(double perMetre, double perNewton) {
  /** Metres and newtons. */
  public static final UnitSystem SI = new UnitSystem(1, 1);

  static UnitSystem read(Datasets in) throws IOException {
    in.line();
    double[] factors = Fields.of(in.lines(), in.line(), 2, 25);
    if (!(factors[0] > 0 && factors[1] > 0 && Double.isFinite(factors[0] + factors[1]))) {
      throw in.lines()
          .fault("the unit factors of dataset 164 must be positive numbers; the file is damaged");
    }
    in.skip();
    return new UnitSystem(factors[0], factors[1]);
  }

  /** The factor that brings a value with these exponents of length and force to SI. */
  public double toSi(int length, int force) {
    return Math.pow(perMetre, -length) * Math.pow(perNewton, -force);
  }
}
