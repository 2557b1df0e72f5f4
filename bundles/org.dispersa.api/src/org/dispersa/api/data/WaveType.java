package org.dispersa.api.data;

import java.util.Locale;

/** The kind of wave that the sensors respond to. */
public enum WaveType {
  /** Bending: two travelling and two decaying waves. */
  FLEXURAL,
  /** Along the axis: two travelling waves. */
  LONGITUDINAL;

  /** Its name in files and options. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
