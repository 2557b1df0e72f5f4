package org.dispersa.format.csv.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dispersa.api.InputException;
import org.dispersa.api.settings.Setting;

/** What a column holds. */
enum Role {
  FREQUENCY,
  TIME,
  REAL,
  IMAGINARY,
  MAGNITUDE,
  DB,
  PHASE,
  COMPLEX,
  /** A time record. */
  RESPONSE,
  FORCE,
  COHERENCE,
  /** In long form, where along the structure the row was measured. */
  POSITION,
  X,
  Y,
  Z,
  /** In long form, to which channel the row belongs. */
  CHANNEL,
  SKIP,
  /** The real part, magnitude or level of a pair whose form only the numbers can tell. */
  FIRST_HALF,
  /** Its imaginary part or phase. */
  SECOND_HALF,
  UNKNOWN;

  /** The roles that a user may give a column. */
  static List<String> choices() {
    return EnumSet.range(FREQUENCY, SKIP).stream().map(Role::word).toList();
  }

  /** The role that a user has typed. */
  static Role of(String word) {
    String full = word.replaceAll("(?i)^re$", "real").replaceAll("(?i)^im$", "imaginary");
    try {
      Optional<String> name = Setting.choice("role", "Role", choices()).parse(full);
      return valueOf(name.orElse("skip").toUpperCase(Locale.ROOT));
    } catch (InputException e) {
      throw new InputException("csv.columns: " + e.getMessage());
    }
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isAxis() {
    return this == FREQUENCY || this == TIME;
  }

  /** Whether it is part of a channel's values. */
  boolean isValue() {
    return compareTo(REAL) >= 0 && compareTo(RESPONSE) <= 0
        || this == FIRST_HALF
        || this == SECOND_HALF;
  }

  /** Whether it tells the channels of a long table apart. */
  boolean isKey() {
    return compareTo(POSITION) >= 0 && compareTo(CHANNEL) <= 0;
  }
}
