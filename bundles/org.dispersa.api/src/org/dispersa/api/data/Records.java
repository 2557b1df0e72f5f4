package org.dispersa.api.data;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The time records of one test. A source returns a take for each file or shot, as found. The
 * platform decides which traces repeat a channel, and gives those one {@link Placement#number()}.
 */
public final class Records implements TestData {
  private List<Take> takes;
  private Optional<Quantity> quantity = Optional.empty();
  private OptionalDouble sourcePosition = OptionalDouble.empty();
  private Optional<String> unit = Optional.empty();

  /** Records of which only the takes are known. */
  public Records(List<Take> takes) {
    this.takes = List.copyOf(takes);
  }

  private Records copy() {
    Records copy = new Records(takes);
    copy.quantity = quantity;
    copy.sourcePosition = sourcePosition;
    copy.unit = unit;
    return copy;
  }

  /** The takes in the order found. */
  public List<Take> takes() {
    return takes;
  }

  /** What a response per force would be, if the input says: mobility for velocities. */
  public Optional<Quantity> quantity() {
    return quantity;
  }

  /** Where the force acts, in metres on the sensors' axis, if the input says. */
  public OptionalDouble sourcePosition() {
    return sourcePosition;
  }

  /** The responses' unit, where it is not the SI unit of their motion: volts, say. */
  public Optional<String> unit() {
    return unit;
  }

  /** A copy with other takes. */
  public Records withTakes(List<Take> value) {
    Records copy = copy();
    copy.takes = List.copyOf(value);
    return copy;
  }

  /** A copy with a quantity. */
  public Records withQuantity(Quantity value) {
    Records copy = copy();
    copy.quantity = Optional.of(value);
    return copy;
  }

  /** A copy with the force's position in metres. */
  public Records withSourcePosition(double metres) {
    Records copy = copy();
    copy.sourcePosition = OptionalDouble.of(metres);
    return copy;
  }

  /** A copy whose responses are in the named unit. */
  public Records withUnit(String value) {
    Records copy = copy();
    copy.unit = Optional.of(value);
    return copy;
  }
}
