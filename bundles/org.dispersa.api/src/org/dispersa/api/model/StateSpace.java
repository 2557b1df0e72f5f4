package org.dispersa.api.model;

import org.dispersa.api.data.Values;

/**
 * Real matrices, row by row, such that C(sI − A)⁻¹B is a model's sum over its poles.
 *
 * @param a order × order, block diagonal
 * @param b order × 1
 * @param c channels × order
 */
public record StateSpace(int order, int channels, Values a, Values b, Values c) {}
