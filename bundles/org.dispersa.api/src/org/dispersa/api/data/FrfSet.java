package org.dispersa.api.data;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Tidy FRFs: finite values of one quantity on one positive, strictly ascending frequency axis. */
public final class FrfSet {
  private final Measurement measurement;

  /**
   * Accepts a measurement that is already tidy.
   *
   * @throws IllegalArgumentException if it is not
   */
  public FrfSet(Measurement measurement) {
    this.measurement = measurement;
    require(channelCount() > 0 && lineCount() > 0, "at least one channel and line");
    Values axis = frequenciesHz();
    for (int line = 0; line < axis.size(); line++) {
      require(
          axis.get(line) > (line == 0 ? 0 : axis.get(line - 1)), "positive ascending frequencies");
    }
    require(Double.isFinite(axis.last()), "finite frequencies");
    for (Channel channel : channels()) {
      require(channel.frequenciesHz().equals(axis), "one frequency axis");
      require(isFinite(channel.real()) && isFinite(channel.imaginary()), "finite values");
    }
  }

  private static boolean isFinite(Values values) {
    for (int i = 0; i < values.size(); i++) {
      if (!Double.isFinite(values.get(i))) {
        return false;
      }
    }
    return true;
  }

  private static void require(boolean holds, String need) {
    if (!holds) {
      throw new IllegalArgumentException("A set of FRFs needs " + need);
    }
  }

  /** The same FRFs with what the input or the user stated about them, and nothing assumed. */
  public Measurement measurement() {
    return measurement;
  }

  /** The channels. */
  public List<Channel> channels() {
    return measurement.channels();
  }

  /** The channel at an index counted from 0. */
  public Channel channel(int index) {
    return channels().get(index);
  }

  /** The number by which the user knows the channel at an index; it is counted from 1. */
  public int channelNumber(int index) {
    return channel(index).placement().number().orElse(index + 1);
  }

  /** How many channels there are. */
  public int channelCount() {
    return channels().size();
  }

  /** How many frequency lines there are. */
  public int lineCount() {
    return frequenciesHz().size();
  }

  /** The frequency of each line. */
  public Values frequenciesHz() {
    return channel(0).frequenciesHz();
  }

  /** What the FRFs measure; receptance where nobody said. */
  public Quantity quantity() {
    return measurement.quantity().orElse(Quantity.RECEPTANCE);
  }

  /** The values' unit, for labels. */
  public String unit() {
    List<String> perHertz = List.of("m/Hz", "(m/s)/Hz", "(m/s²)/Hz");
    return measurement
        .unit()
        .or(
            () ->
                measurement
                    .quantity()
                    .map(
                        quantity ->
                            measurement.isPerForce()
                                ? quantity.unit()
                                : perHertz.get(quantity.power())))
        .orElse("as measured");
  }

  /** What users call the channels: "FRFs", or "spectra" where no force was recorded. */
  public String noun() {
    return measurement.isPerForce() ? "FRFs" : "spectra";
  }

  /** What they measure, if that was stated: "mobility", or "velocity" with no force. */
  public Optional<String> motion() {
    return measurement
        .quantity()
        .map(
            quantity ->
                measurement.isPerForce()
                    ? quantity.id()
                    : List.of("displacement", "velocity", "acceleration").get(quantity.power()));
  }

  /** Where the load acts, in metres on the sensors' axis, if known. */
  public OptionalDouble sourcePosition() {
    return measurement.sourcePosition();
  }

  /** Whether every channel has a position. */
  public boolean hasPositions() {
    return channels().stream().allMatch(channel -> channel.position().isPresent());
  }

  /** Each channel's position in metres; only if it {@link #hasPositions() has them}. */
  public Values positions() {
    return Values.generate(channelCount(), i -> channel(i).position().orElseThrow());
  }

  /** A copy with only the given lines, which must ascend. */
  public FrfSet select(int[] lines) {
    Values axis = frequenciesHz().select(lines);
    return new FrfSet(
        measurement.withChannels(
            channels().stream()
                .map(channel -> channel.select(lines).withFrequencies(axis))
                .toList()));
  }
}
