package org.dispersa.api.data;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Which channel of a test this is, and where it was measured. A source fills in what its files say.
 * The platform numbers the channels, and turns points in space into positions along their line.
 */
public final class Placement {
  /** Nothing is known. */
  public static final Placement UNKNOWN = new Placement();

  private OptionalInt number = OptionalInt.empty();
  private String file = "";
  private OptionalDouble position = OptionalDouble.empty();
  private Optional<Point> point = Optional.empty();
  private String group = "";
  private OptionalDouble sourcePosition = OptionalDouble.empty();
  private Optional<Point> sourcePoint = Optional.empty();

  private Placement() {}

  private Placement copy() {
    Placement copy = new Placement();
    copy.number = number;
    copy.file = file;
    copy.position = position;
    copy.point = point;
    copy.group = group;
    copy.sourcePosition = sourcePosition;
    copy.sourcePoint = sourcePoint;
    return copy;
  }

  /** The channel's number in the input, counted from 1. It stays when others are left out. */
  public OptionalInt number() {
    return number;
  }

  /** The name of the file that it came from, or empty. */
  public String file() {
    return file;
  }

  /** Where the sensor stands along the structure, in metres. */
  public OptionalDouble position() {
    return position;
  }

  /** Where the sensor stands in space. */
  public Optional<Point> point() {
    return point;
  }

  /**
   * The channels of one group share their force and their direction of response, and so sample one
   * wave field. Groups share their wavenumbers. The name is empty in a test with one group.
   */
  public String group() {
    return group;
  }

  /** Where this channel's force acts, on the sensors' axis. It overrides that of the whole test. */
  public OptionalDouble sourcePosition() {
    return sourcePosition;
  }

  /** Where this channel's force acts in space. */
  public Optional<Point> sourcePoint() {
    return sourcePoint;
  }

  /** A copy with the channel's number. */
  public Placement withNumber(int value) {
    Placement copy = copy();
    copy.number = OptionalInt.of(value);
    return copy;
  }

  /** A copy with the file's name. */
  public Placement withFile(String name) {
    Placement copy = copy();
    copy.file = name;
    return copy;
  }

  /** A copy with the sensor's position. */
  public Placement withPosition(double metres) {
    Placement copy = copy();
    copy.position = finite(metres);
    return copy;
  }

  /** A copy with the sensor's point. */
  public Placement withPoint(Point value) {
    Placement copy = copy();
    copy.point = Optional.of(value);
    return copy;
  }

  /** A copy in the named group, such as "Z" or "force at node 3". */
  public Placement withGroup(String name) {
    Placement copy = copy();
    copy.group = name;
    return copy;
  }

  /** A copy with the force's position. */
  public Placement withSourcePosition(double metres) {
    Placement copy = copy();
    copy.sourcePosition = finite(metres);
    return copy;
  }

  /** A copy with the force's point. */
  public Placement withSourcePoint(Point value) {
    Placement copy = copy();
    copy.sourcePoint = Optional.of(value);
    return copy;
  }

  private static OptionalDouble finite(double metres) {
    if (!Double.isFinite(metres)) {
      throw new IllegalArgumentException("A position must be finite, not " + metres);
    }
    return OptionalDouble.of(metres);
  }
}
