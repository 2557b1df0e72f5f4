package org.dispersa.api.plot;

/**
 * An axis of a plot.
 *
 * @param unit its unit, or empty for none
 */
public record Axis(String label, String unit, boolean logarithmic) {
  /** A linear axis. */
  public static Axis linear(String label, String unit) {
    return new Axis(label, unit, false);
  }

  /** A logarithmic axis. Values that are not positive are left out. */
  public static Axis log(String label, String unit) {
    return new Axis(label, unit, true);
  }

  /** The label with the unit in brackets. */
  public String title() {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }
}
