package org.dispersa.waves.fit;

import org.dispersa.numerics.complex.Phasors;

/**
 * One group's responses at one frequency.
 *
 * @param responses scaled to a size near 1
 * @param logSize the logarithm of the factor that was taken out of them
 */
public record SpectralLine(
    double frequencyHz, SensorGroup group, Phasors responses, double logSize) {}
