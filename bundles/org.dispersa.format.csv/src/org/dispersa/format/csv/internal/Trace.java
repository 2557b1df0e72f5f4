package org.dispersa.format.csv.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.FrfUnit;

/**
 * One channel's numbers as they stand in a file.
 *
 * @param raw the axis in the file's unit, and the two columns as real and imaginary part
 * @param form the role of the first column: real, complex, magnitude, dB or half of an unknown pair
 * @param label the heading of the first column, for messages
 * @param phaseUnit the unit of the second column, if it is a phase and the file says
 */
record Trace(
    Path file,
    Channel raw,
    Role form,
    String label,
    Optional<CsvSettings.PhaseUnit> phaseUnit,
    double hertzPerUnit,
    FrfUnit unit) {
  Values first() {
    return raw.real();
  }

  Values second() {
    return raw.imaginary();
  }

  Trace with(Role other) {
    return new Trace(file, raw, other, label, phaseUnit, hertzPerUnit, unit);
  }

  Trace with(Channel other) {
    return new Trace(file, other, form, label, phaseUnit, hertzPerUnit, unit);
  }

  boolean isPolar() {
    return form == Role.MAGNITUDE || form == Role.DB;
  }

  /** The same channel with real and imaginary parts, given the unit of a phase that has none. */
  Trace cartesian(CsvSettings.PhaseUnit assumed) {
    if (!isPolar()) {
      return this;
    }
    double radians = phaseUnit.orElse(assumed) == CsvSettings.PhaseUnit.DEGREES ? Math.PI / 180 : 1;
    Values size =
        form == Role.DB
            ? Values.generate(first().size(), line -> Math.pow(10, first().get(line) / 20))
            : first();
    return with(Role.REAL)
        .with(
            raw.withValues(
                Values.generate(
                    size.size(), line -> size.get(line) * Math.cos(radians * second().get(line))),
                Values.generate(
                    size.size(), line -> size.get(line) * Math.sin(radians * second().get(line)))));
  }
}
