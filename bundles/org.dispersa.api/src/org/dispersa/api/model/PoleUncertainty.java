package org.dispersa.api.model;

/** The standard deviations of one term's natural frequency and damping ratio; NaN where unknown. */
public record PoleUncertainty(double frequencyHz, double dampingRatio) {}
