package org.dispersa.waves.fit;

/**
 * What some shapes leave of a line.
 *
 * @param squares the weighted energy that is left
 * @param rank how many amplitudes were fitted
 */
public record Misfit(double squares, int rank) {}
