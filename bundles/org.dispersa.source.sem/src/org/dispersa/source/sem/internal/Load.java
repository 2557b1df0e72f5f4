package org.dispersa.source.sem.internal;

/**
 * A concentrated load.
 *
 * @param position from the left end, in metres
 * @param freedom 0 for a force in N along the displacement, 1 for a moment in N·m along the
 *     rotation, 2 for a torque in N·m along the twist
 */
record Load(double position, int freedom, double size) {}
