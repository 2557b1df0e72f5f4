package org.dispersa.api.data;

import java.util.List;
import java.util.Optional;

/** Traces that were recorded together, on one clock: one hit or shot, or one run of a shaker. */
public final class Take {
  private final String name;
  private final Values times;
  private final List<Trace> responses;
  private final Optional<Trace> force;

  /**
   * A take with no force.
   *
   * @param name how messages call it, such as its file's name
   * @param times the time stamps in seconds as found; empty if the input has neither them nor a
   *     sample rate, which the user must then give
   */
  public Take(String name, Values times, List<Trace> responses) {
    this(name, times, List.copyOf(responses), Optional.empty());
  }

  private Take(String name, Values times, List<Trace> responses, Optional<Trace> force) {
    this.name = name;
    this.times = times;
    this.responses = responses;
    this.force = force;
  }

  /** How messages call it. */
  public String name() {
    return name;
  }

  /** The time of each sample in seconds. A spectral processor gets them evenly spaced. */
  public Values times() {
    return times;
  }

  /** The responses. */
  public List<Trace> responses() {
    return responses;
  }

  /** The force, if it was recorded. */
  public Optional<Trace> force() {
    return force;
  }

  /** A copy with a force. */
  public Take withForce(Trace value) {
    return new Take(name, times, responses, Optional.of(value));
  }

  /** A copy with other responses. */
  public Take withResponses(List<Trace> value) {
    return new Take(name, times, List.copyOf(value), force);
  }
}
