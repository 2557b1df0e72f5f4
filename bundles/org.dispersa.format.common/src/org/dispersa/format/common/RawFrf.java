package org.dispersa.format.common;

import java.nio.file.Path;
import java.util.Optional;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Values;

/**
 * One channel's numbers as they stand in a file.
 *
 * @param raw the axis in the file's unit, and the two columns as real and imaginary part
 * @param form what the two columns are, if their names or a setting say
 * @param label how messages call the first column
 * @param phaseUnit the unit of the second column, if it is a phase and the file says
 */
public record RawFrf(
    Path file, Channel raw, Optional<Form> form, String label, Optional<PhaseUnit> phaseUnit) {
  /** How two columns make a complex value. */
  public enum Form {
    REAL_IMAGINARY,
    MAGNITUDE_PHASE,
    DB_PHASE
  }

  /** The unit of a phase. */
  public enum PhaseUnit {
    DEGREES,
    RADIANS
  }

  Values first() {
    return raw.real();
  }

  Values second() {
    return raw.imaginary();
  }

  /** The channel with real and imaginary parts. */
  Channel cartesian(Form known, PhaseUnit unit) {
    double radians = unit == PhaseUnit.DEGREES ? Math.PI / 180 : 1;
    return known == Form.REAL_IMAGINARY
        ? raw
        : Channels.map(
            raw,
            (hertz, value) -> {
              double size = known == Form.DB_PHASE ? Math.pow(10, value[0] / 20) : value[0];
              value[0] = size * Math.cos(radians * value[1]);
              value[1] = size * Math.sin(radians * value[1]);
            });
  }
}
