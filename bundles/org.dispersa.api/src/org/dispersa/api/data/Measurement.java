package org.dispersa.api.data;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** FRFs as a source found them: axes may differ or be unsorted, and values may be missing. */
public final class Measurement {
  private final List<Channel> channels;
  private final Optional<Quantity> quantity;
  private final OptionalDouble sourcePosition;
  private final Optional<String> unit;

  /** A measurement of which only the channels are known. */
  public Measurement(List<Channel> channels) {
    this(List.copyOf(channels), Optional.empty(), OptionalDouble.empty(), Optional.empty());
  }

  private Measurement(
      List<Channel> channels,
      Optional<Quantity> quantity,
      OptionalDouble sourcePosition,
      Optional<String> unit) {
    this.channels = channels;
    this.quantity = quantity;
    this.sourcePosition = sourcePosition;
    this.unit = unit;
  }

  /** The FRFs in the order found. */
  public List<Channel> channels() {
    return channels;
  }

  /** What they measure, if the input says. */
  public Optional<Quantity> quantity() {
    return quantity;
  }

  /** Where the load acts, in metres on the sensors' axis, if the input says. */
  public OptionalDouble sourcePosition() {
    return sourcePosition;
  }

  /** The values' unit, where it is not the quantity's own: per moment, say, or in volts. */
  public Optional<String> unit() {
    return unit;
  }

  /** A copy with other channels. */
  public Measurement withChannels(List<Channel> value) {
    return new Measurement(List.copyOf(value), quantity, sourcePosition, unit);
  }

  /** A copy with a quantity. */
  public Measurement withQuantity(Quantity value) {
    return new Measurement(channels, Optional.of(value), sourcePosition, unit);
  }

  /** A copy with the load's position in metres. */
  public Measurement withSourcePosition(double metres) {
    return new Measurement(channels, quantity, OptionalDouble.of(metres), unit);
  }

  /** A copy whose values are in the named unit. */
  public Measurement withUnit(String value) {
    return new Measurement(channels, quantity, sourcePosition, Optional.of(value));
  }
}
