package org.dispersa.processor.spectra.internal;

/** How the force acts, which decides how the records are cut into blocks and windowed. */
enum Excitation {
  /** Short pulses: a block for each, with a force window. */
  IMPACT,
  /** Bursts with pauses between them: a block for each. */
  BURST,
  /** Repeats itself: a block for each period, with no window. */
  PERIODIC,
  /** One sweep, or one period of any signal: the record is one block, with no window. */
  SWEEP,
  /** Anything else: Welch's overlapping blocks under a Hann window. */
  CONTINUOUS,
  /** The force is not used. */
  UNMEASURED;

  /** Whether each block starts from rest, so that an exponential window is exact. */
  boolean isTransient() {
    return this == IMPACT || this == BURST;
  }
}
