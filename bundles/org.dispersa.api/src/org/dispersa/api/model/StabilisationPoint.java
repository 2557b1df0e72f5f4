package org.dispersa.api.model;

/**
 * A pole of a trial model, for the stabilisation diagram.
 *
 * @param order the number of poles of that trial
 * @param stable whether it stayed in place from the next lower order
 */
public record StabilisationPoint(
    int order, double frequencyHz, double dampingRatio, boolean stable) {}
