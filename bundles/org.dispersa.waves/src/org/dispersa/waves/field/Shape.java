package org.dispersa.waves.field;

import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;

/** A pattern over the sensors, whose amplitude is left to the data at each line. */
public interface Shape {
  /** Its value at each sensor. Not to be changed. */
  Phasors values();

  /** Whether it is there only because the wave has a near field. */
  boolean isNearField();

  /** Adds the derivatives of this shape, at the given amplitude, to some sums. */
  void addDerivatives(Complex amplitude, Derivatives sums);

  /**
   * How a field changes at each sensor.
   *
   * @param byRate with the logarithm of the wave's rate
   * @param byNearRate with that of its near field
   * @param byPosition with that sensor's position
   * @param byOrigin with the place of the load
   */
  record Derivatives(Phasors byRate, Phasors byNearRate, Phasors byPosition, Phasors byOrigin) {}
}
