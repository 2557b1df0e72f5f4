package org.dispersa.processor.spectra.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.dispersa.api.data.Values;

/** How the takes of a test with a force are cut into blocks of one length, and windowed. */
interface Blocks {
  /**
   * One block of a take.
   *
   * @param from its first sample, counted from the gate's start
   * @param force the spectrum of its force
   */
  record Block(int from, double[] force) {}

  Transform transform();

  /** The blocks of one take, if it has any. */
  List<Block> of(ForceRecord force);

  /** The window on the responses. */
  IntToDoubleFunction window();

  /** A response's reading at rest, for the block that starts at a sample. */
  default double offset(Values response, int from) {
    return Pulses.mean(response, from, from + transform().length());
  }

  /** The rate of the exponential window in 1/s, or 0. */
  default double decay() {
    return 0;
  }

  /** Whether the blocks cut through the signal, so that each line leaks into its neighbours. */
  default boolean canLeak() {
    return false;
  }

  /** A sentence on what was averaged, for so many blocks of a channel. */
  String describe(int blocks);
}
