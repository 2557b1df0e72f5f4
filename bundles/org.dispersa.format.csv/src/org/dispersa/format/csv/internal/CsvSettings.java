package org.dispersa.format.csv.internal;

import java.nio.charset.Charset;
import java.util.List;
import org.dispersa.api.InputException;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.dispersa.api.settings.Settings;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.UnitSettings;
import org.dispersa.format.csv.internal.table.DecimalMark;
import org.dispersa.format.csv.internal.table.Separator;
import org.dispersa.format.csv.internal.table.TableOptions;

/** The settings of the text source. Each overrides a guess. */
final class CsvSettings {
  /** How two columns make a complex value. */
  enum Form {
    REAL_IMAGINARY(Role.REAL, Role.IMAGINARY),
    MAGNITUDE_PHASE(Role.MAGNITUDE, Role.PHASE),
    DB_PHASE(Role.DB, Role.PHASE);

    final Role first;
    final Role second;

    Form(Role first, Role second) {
      this.first = first;
      this.second = second;
    }
  }

  /** The unit of a phase. */
  enum PhaseUnit {
    DEGREES,
    RADIANS
  }

  static final Setting<Form> VALUES =
      Setting.choice("values", "Form of the values", Form.class)
          .withHelp(
              "What each pair of value columns holds. Left alone, the column names or else the"
                  + " numbers decide.");
  static final Setting<PhaseUnit> PHASE_UNIT =
      Setting.choice("phase-unit", "Unit of the phase", PhaseUnit.class)
          .withHelp("Left alone, the column names or else the range of the phase decide.");
  static final Setting<String> COLUMNS =
      Setting.text("columns", "Columns")
          .withHelp(
              "What the columns hold, in order, such as 'skip, frequency, real, imaginary': "
                  + String.join(", ", Role.choices())
                  + ". The value columns at the end of the list repeat to the end of the row.")
          .advanced();
  static final Setting<Separator> SEPARATOR =
      Setting.choice("separator", "Separator", Separator.class)
          .withHelp("What divides the cells.")
          .advanced();
  static final Setting<DecimalMark> DECIMAL =
      Setting.choice("decimal", "Decimal mark", DecimalMark.class)
          .withHelp("The other mark may then group thousands.")
          .advanced();
  static final Setting<String> ENCODING =
      Setting.text("encoding", "Encoding")
          .withHelp("Such as Shift_JIS or windows-1251. UTF-8, UTF-16 and Latin-1 are recognised.")
          .advanced();
  static final Setting<Integer> FIRST_LINE =
      Setting.integer("first-line", "First line of numbers")
          .withHelp("Counted from 1. The lines above it are the header.")
          .atLeast(1)
          .advanced();
  static final Setting<Integer> LAST_LINE =
      Setting.integer("last-line", "Last line to read")
          .withHelp("Counted from 1. The lines below it are left out.")
          .atLeast(1)
          .advanced();
  static final Setting<Double> FREQUENCY_STEP =
      Setting.number("frequency-step", "Frequency step", Dimension.FREQUENCY)
          .withHelp("Makes the frequency axis of a table that has none.")
          .above(0)
          .advanced();
  static final Setting<Double> FREQUENCY_START =
      Setting.number("frequency-start", "First frequency", Dimension.FREQUENCY)
          .withHelp("Where the axis that frequency-step makes begins; 0 Hz if left alone.")
          .atLeast(0)
          .advanced();

  static final List<Setting<?>> ALL =
      List.of(
          VALUES,
          PHASE_UNIT,
          UnitSettings.VALUES,
          UnitSettings.FREQUENCY,
          UnitSettings.POSITION,
          COLUMNS,
          SEPARATOR,
          DECIMAL,
          ENCODING,
          FIRST_LINE,
          LAST_LINE,
          FREQUENCY_STEP,
          FREQUENCY_START);

  private CsvSettings() {}

  static TableOptions tableOptions(Settings settings) {
    return new TableOptions(
        settings.find(ENCODING).map(CsvSettings::charset),
        settings.find(SEPARATOR),
        settings.find(DECIMAL),
        settings.find(FIRST_LINE),
        settings.find(LAST_LINE));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException unknown) {
      throw new InputException(
          "csv.encoding: "
              + Phrases.quote(name)
              + " is not a known encoding; try UTF-8, windows-1252 or Shift_JIS");
    }
  }
}
