package org.dispersa.api.data;

import java.util.function.Supplier;

/**
 * One channel's time record in SI units. A missing sample is NaN. The samples are fetched anew on
 * each request, so that a source may keep them packed or on disk; hold only those in use.
 */
public final class Trace {
  private final String name;
  private final int size;
  private final Supplier<Values> samples;
  private final Placement placement;

  /** A trace whose samples are at hand. */
  public Trace(String name, Values samples) {
    this(name, samples.size(), () -> samples);
  }

  /** A trace whose {@code size} samples are fetched on request, from any thread. */
  public Trace(String name, int size, Supplier<Values> samples) {
    this(name, size, samples, Placement.UNKNOWN);
  }

  private Trace(String name, int size, Supplier<Values> samples, Placement placement) {
    this.name = name;
    this.size = size;
    this.samples = samples;
    this.placement = placement;
  }

  /** Its name, as the user knows it. */
  public String name() {
    return name;
  }

  /** How many samples it has. */
  public int size() {
    return size;
  }

  /** Fetches the samples. */
  public Values samples() {
    return samples.get();
  }

  /** Which channel it is, and where it was measured. */
  public Placement placement() {
    return placement;
  }

  /** A copy with another placement. */
  public Trace withPlacement(Placement value) {
    return new Trace(name, size, samples, value);
  }
}
