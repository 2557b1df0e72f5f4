package org.dispersa.api.data;

import java.util.Locale;

/** What an FRF measures per unit load. */
public enum Quantity {
  /** Displacement per load. */
  RECEPTANCE("m/N"),
  /** Velocity per load. */
  MOBILITY("m/(s·N)"),
  /** Acceleration per load. */
  ACCELERANCE("m/(s²·N)");

  private final String unit;

  Quantity(String unit) {
    this.unit = unit;
  }

  /** The power of s = iω by which it differs from receptance. */
  public int power() {
    return ordinal();
  }

  /** Its SI unit when the load is a force. */
  public String unit() {
    return unit;
  }

  /** Its name in files and options. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
