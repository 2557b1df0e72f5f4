package org.dispersa.api.data;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** FRFs as a source found them: axes may differ or be unsorted, and values may be missing. */
public final class Measurement implements TestData {
  private List<Channel> channels;
  private Optional<Quantity> quantity = Optional.empty();
  private OptionalDouble sourcePosition = OptionalDouble.empty();
  private Optional<String> unit = Optional.empty();
  private boolean perForce = true;
  private double addedDecay;
  private Values gate = Values.EMPTY;

  /** A measurement of which only the channels are known. */
  public Measurement(List<Channel> channels) {
    this.channels = List.copyOf(channels);
  }

  private Measurement copy() {
    Measurement copy = new Measurement(channels);
    copy.quantity = quantity;
    copy.sourcePosition = sourcePosition;
    copy.unit = unit;
    copy.perForce = perForce;
    copy.addedDecay = addedDecay;
    copy.gate = gate;
    return copy;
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

  /**
   * Whether the values are per unit force. If not, they are spectra of responses with a common
   * trigger: they have wavenumbers, but no modes.
   */
  public boolean isPerForce() {
    return perForce;
  }

  /**
   * The rate σ in 1/s of an exponential window exp(−σt) that was put on the records, or 0. The
   * values are then H(iω + σ): every pole lies σ further left, and every wavenumber is that at ω −
   * iσ.
   */
  public double addedDecay() {
    return addedDecay;
  }

  /** The times in seconds between which the first take's records were used; none if unknown. */
  public Values gate() {
    return gate;
  }

  /** A copy with the times at which the gate opens and closes. */
  public Measurement withGate(Values seconds) {
    Measurement copy = copy();
    copy.gate = seconds;
    return copy;
  }

  /** A copy that holds spectra of responses, with no force. */
  public Measurement withoutForce() {
    Measurement copy = copy();
    copy.perForce = false;
    return copy;
  }

  /** A copy with the rate of an exponential window, in 1/s. */
  public Measurement withAddedDecay(double rate) {
    Measurement copy = copy();
    copy.addedDecay = rate;
    return copy;
  }

  /** A copy with other channels. */
  public Measurement withChannels(List<Channel> value) {
    Measurement copy = copy();
    copy.channels = List.copyOf(value);
    return copy;
  }

  /** A copy with a quantity. */
  public Measurement withQuantity(Quantity value) {
    Measurement copy = copy();
    copy.quantity = Optional.of(value);
    return copy;
  }

  /** A copy with the load's position in metres. */
  public Measurement withSourcePosition(double metres) {
    Measurement copy = copy();
    copy.sourcePosition = OptionalDouble.of(metres);
    return copy;
  }

  /** A copy whose values are in the named unit. */
  public Measurement withUnit(String value) {
    Measurement copy = copy();
    copy.unit = Optional.of(value);
    return copy;
  }
}
