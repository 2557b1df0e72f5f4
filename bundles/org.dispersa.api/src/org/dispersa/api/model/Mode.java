package org.dispersa.api.model;

/** A resonance inside the fitted range. The residues of its term are its shape. */
public record Mode(Term term, PoleUncertainty uncertainty) {}
