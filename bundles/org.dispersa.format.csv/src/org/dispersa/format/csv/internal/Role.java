package org.dispersa.format.csv.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** What a column holds. */
enum Role {
  FREQUENCY,
  REAL,
  IMAGINARY,
  MAGNITUDE,
  DB,
  PHASE,
  COMPLEX,
  COHERENCE,
  /** In long form, where the row was measured. */
  POSITION,
  /** In long form, to which channel the row belongs. */
  CHANNEL,
  SKIP,
  /** A time axis, which no FRF has. */
  TIME,
  /** The real part, magnitude or level of a pair whose form only the numbers can tell. */
  FIRST_HALF,
  /** Its imaginary part or phase. */
  SECOND_HALF,
  UNKNOWN;

  /** The roles that a user may give a column. */
  static List<String> choices() {
    return EnumSet.range(FREQUENCY, SKIP).stream().map(Role::word).toList();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it is part of an FRF's values. */
  boolean isValue() {
    return compareTo(REAL) >= 0 && compareTo(COMPLEX) <= 0
        || this == FIRST_HALF
        || this == SECOND_HALF;
  }
}
