package org.dispersa.format.common;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;

/** The settings with which a user overrides a file's units, and what holds when nobody says. */
public final class UnitSettings {
  /** The unit of the FRFs. */
  public static final Setting<String> VALUES =
      Setting.text("unit", "Unit of the values")
          .withHelp(
              "Such as g/N or in/lbf for FRFs, and mm/s for time records. It overrides the file, and"
                  + " fixes the quantity too.")
          .advanced();

  /** The unit of the frequencies. */
  public static final Setting<String> FREQUENCY =
      Setting.choice(
              "frequency-unit",
              "Unit of the frequencies",
              List.of("Hz", "kHz", "MHz", "rad/s", "rpm"))
          .withHelp("It overrides the file. Where neither says, Hz is assumed.")
          .advanced();

  /** The unit of the times. */
  public static final Setting<String> TIME =
      Setting.choice("time-unit", "Unit of the times", Dimension.TIME.units())
          .withHelp("It overrides the file. Where neither says, seconds are assumed.")
          .advanced();

  /** The unit of the positions. */
  public static final Setting<String> POSITION =
      Setting.choice("position-unit", "Unit of the positions in the file", Dimension.LENGTH.units())
          .withHelp("It overrides the file. Where neither says, metres are assumed.")
          .advanced();

  private static final Pattern BRACKETED = Pattern.compile("[(\\[][^)\\]]*\\p{L}");

  private final String sourceId;
  private final Task task;

  /** The units for one call of the source with the given id. */
  public UnitSettings(String sourceId, Task task) {
    this.sourceId = sourceId;
    this.task = task;
  }

  /** The unit of the FRFs, if the user gave one. */
  public Optional<FrfUnit> values() {
    return task.settings()
        .find(VALUES)
        .map(
            text ->
                FrfUnit.parse(text)
                    .orElseThrow(
                        () ->
                            new InputException(
                                sourceId
                                    + ".unit: "
                                    + Phrases.quote(text)
                                    + " is not the unit of an FRF; write it like g/N, mm/s/N,"
                                    + " m/s^2/V or in/lbf")));
  }

  /** Hertz for each unit of an axis with the given label. */
  public double hertzPer(String label) {
    return factor(FREQUENCY, label, AxisUnits::hertzPer, "frequencies", "Hz");
  }

  /** Seconds for each unit of an axis with the given label. */
  public double secondsPer(String label) {
    return factor(TIME, label, AxisUnits::secondsPer, "times", "seconds");
  }

  private double factor(
      Setting<String> setting,
      String label,
      Function<String, OptionalDouble> parser,
      String what,
      String si) {
    Optional<String> given = task.settings().find(setting);
    OptionalDouble factor = parser.apply(given.orElse(label));
    String taken =
        " are taken as %s (--set %s.%s changes that).".formatted(si, sourceId, setting.key());
    if (factor.isEmpty() && BRACKETED.matcher(label).find()) {
      task.warn(
          "unit-unknown",
          "The unit in " + Phrases.quote(label) + " is not known, and the " + what + taken);
    } else if (factor.isEmpty()) {
      task.inform("unit-assumed", "The " + what + " have no unit and" + taken);
    } else if (given.isEmpty() && factor.getAsDouble() != 1) {
      task.inform(
          "unit-converted",
          "The %s labelled %s were multiplied by %s to give %s."
              .formatted(
                  what, Phrases.quote(label), Dimension.NONE.format(factor.getAsDouble()), si));
    }
    return factor.orElse(1);
  }

  /** A position in metres, from a number and the unit that the file gives it, which may be "". */
  public double metres(double position, String unit) {
    String chosen = task.settings().find(POSITION).orElse(unit);
    if (chosen.isEmpty()) {
      task.inform(
          "unit-assumed",
          "The positions have no unit and are taken as metres (--set "
              + sourceId
              + ".position-unit changes that).");
      return position;
    }
    return Decimals.times(position, AxisUnits.metresPer(chosen));
  }
}
