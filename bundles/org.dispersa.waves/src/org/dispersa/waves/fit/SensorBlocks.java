package org.dispersa.waves.fit;

import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;

/**
 * Cuts an array into runs of neighbouring sensors, for resampling. What the waves fail to explain
 * is alike at neighbours, so single sensors of a dense scan would hide it.
 */
public final class SensorBlocks {
  /** The most blocks. More would give steadier bands, and see less of what neighbours share. */
  public static final int MOST = 12;

  private SensorBlocks() {}

  /** How many blocks a line has. */
  public static int count(Projection line) {
    return Math.min(MOST, line.residual().size());
  }

  /**
   * One block's say on one complex unknown.
   *
   * @param pull its part of the gradient, raised by what the amplitudes have hidden of it
   * @param information its part of the derivative's energy
   */
  public record Say(Complex pull, double information) {}

  /** The say of each block on the unknown that has the given projected derivative. */
  public static Say[] says(Projection line, Phasors derivative) {
    int size = derivative.size();
    Say[] says = new Say[count(line)];
    for (int block = 0; block < says.length; block++) {
      int from = block * size / says.length;
      int to = (block + 1) * size / says.length;
      double information = dot(derivative, derivative, from, to).re();
      double visible = information;
      for (Phasors unit : line.span().units()) {
        visible -= dot(unit, derivative, from, to).norm();
      }
      double inflation = visible > 1e-9 * information ? Math.sqrt(information / visible) : 0;
      says[block] =
          new Say(dot(derivative, line.residual(), from, to).times(inflation), information);
    }
    return says;
  }

  private static Complex dot(Phasors a, Phasors b, int from, int to) {
    double re = 0;
    double im = 0;
    for (int j = from; j < to; j++) {
      re += a.re()[j] * b.re()[j] + a.im()[j] * b.im()[j];
      im += a.re()[j] * b.im()[j] - a.im()[j] * b.re()[j];
    }
    return new Complex(re, im);
  }
}
