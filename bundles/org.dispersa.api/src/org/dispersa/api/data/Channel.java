package org.dispersa.api.data;

import java.util.Optional;
import java.util.OptionalDouble;

/** One FRF in SI units: complex values against frequency. A missing value is NaN. */
public final class Channel {
  private final String name;
  private final Values frequenciesHz;
  private final Values real;
  private final Values imaginary;
  private final Placement placement;
  private final Optional<Values> coherence;

  /** A channel with no position or coherence. Channels on one axis should share its object. */
  public Channel(String name, Values frequenciesHz, Values real, Values imaginary) {
    this(name, frequenciesHz, real, imaginary, Placement.UNKNOWN, Optional.empty());
  }

  private Channel(
      String name,
      Values frequenciesHz,
      Values real,
      Values imaginary,
      Placement placement,
      Optional<Values> coherence) {
    int lines = frequenciesHz.size();
    if (real.size() != lines
        || imaginary.size() != lines
        || coherence.orElse(real).size() != lines) {
      throw new IllegalArgumentException("Channel " + name + " needs one value for each frequency");
    }
    this.name = name;
    this.frequenciesHz = frequenciesHz;
    this.real = real;
    this.imaginary = imaginary;
    this.placement = placement;
    this.coherence = coherence;
  }

  /** Its name, as the user knows it. */
  public String name() {
    return name;
  }

  /** The frequency of each line. */
  public Values frequenciesHz() {
    return frequenciesHz;
  }

  /** The real part at each line. */
  public Values real() {
    return real;
  }

  /** The imaginary part at each line. */
  public Values imaginary() {
    return imaginary;
  }

  /** Where the sensor stands along the structure, in metres. */
  public OptionalDouble position() {
    return placement.position();
  }

  /** Which channel it is, and all that is known of where it was measured. */
  public Placement placement() {
    return placement;
  }

  /** The coherence at each line, from 0 to 1, if it was measured. */
  public Optional<Values> coherence() {
    return coherence;
  }

  /** A copy at the given position in metres. */
  public Channel withPosition(double metres) {
    return withPlacement(placement.withPosition(metres));
  }

  /** A copy with another placement. */
  public Channel withPlacement(Placement value) {
    return new Channel(name, frequenciesHz, real, imaginary, value, coherence);
  }

  /** A copy under another name. */
  public Channel withName(String value) {
    return new Channel(value, frequenciesHz, real, imaginary, placement, coherence);
  }

  /** A copy with coherence. */
  public Channel withCoherence(Values value) {
    return new Channel(name, frequenciesHz, real, imaginary, placement, Optional.of(value));
  }

  /** A copy on another axis of the same length. */
  public Channel withFrequencies(Values hertz) {
    return new Channel(name, hertz, real, imaginary, placement, coherence);
  }

  /** A copy with other values at the same lines. */
  public Channel withValues(Values realPart, Values imaginaryPart) {
    return new Channel(name, frequenciesHz, realPart, imaginaryPart, placement, coherence);
  }

  /** A copy with only the given lines, in that order. */
  public Channel select(int[] lines) {
    return new Channel(
        name,
        frequenciesHz.select(lines),
        real.select(lines),
        imaginary.select(lines),
        placement,
        coherence.map(all -> all.select(lines)));
  }
}
