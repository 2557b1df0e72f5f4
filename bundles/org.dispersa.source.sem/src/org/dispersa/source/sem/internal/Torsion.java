package org.dispersa.source.sem.internal;

import org.dispersa.numerics.beam.TwistingBeam;

/**
 * How a beam twists, and how that is driven and seen.
 *
 * @param loadOffset from the shear centre to the force, in metres across the width
 * @param sensorOffset the same for the sensors, which read deflection + offset · twist
 */
record Torsion(TwistingBeam beam, double loadOffset, double sensorOffset) {}
