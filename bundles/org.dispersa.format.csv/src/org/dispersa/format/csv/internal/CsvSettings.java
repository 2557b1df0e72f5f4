package org.dispersa.format.csv.internal;

import java.util.List;
import java.util.stream.Stream;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.dispersa.format.common.FormGuess;
import org.dispersa.format.common.UnitSettings;
import org.dispersa.format.csv.internal.table.TableSettings;

/** The settings of the table source. Each overrides a guess. */
final class CsvSettings {
  /** What a table holds. */
  enum Content {
    FRFS,
    RECORDS
  }

  /** What each row of a table is. */
  enum Rows {
    LINES,
    CHANNELS
  }

  /** What a positive phase means. */
  enum PhaseSign {
    LEAD,
    LAG
  }

  static final Setting<Content> CONTENT =
      Setting.choice("content", "Content", Content.class)
          .withHelp("FRFs or time records. Left alone, the axis decides.");
  static final Setting<String> FORCE =
      Setting.text("force", "Force")
          .withHelp(
              "The name or number of the column that holds the force, or 'none'. Left alone, the"
                  + " units or else the names decide.");
  static final Setting<PhaseSign> PHASE_SIGN =
      Setting.choice("phase-sign", "Sign of the phase", PhaseSign.class)
          .withHelp("What a positive phase means. Left alone it is a lead, unless named a lag.")
          .advanced();
  static final Setting<String> COLUMNS =
      Setting.text("columns", "Columns")
          .withHelp(
              "What the columns hold, in order, such as 'skip, frequency, real, imaginary': "
                  + String.join(", ", Role.choices())
                  + ". The value columns at the end of the list repeat to the end of the row.")
          .advanced();
  static final Setting<Rows> ROWS =
      Setting.choice("rows", "Rows", Rows.class)
          .withHelp("Whether a row is one frequency line or instant, or a whole channel.")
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
      Stream.of(
              List.<Setting<?>>of(
                  CONTENT, FORCE, FormGuess.VALUES, FormGuess.PHASE_UNIT, PHASE_SIGN),
              List.<Setting<?>>of(UnitSettings.VALUES, UnitSettings.FREQUENCY, UnitSettings.TIME),
              List.<Setting<?>>of(
                  UnitSettings.POSITION, COLUMNS, ROWS, FREQUENCY_STEP, FREQUENCY_START),
              TableSettings.ALL)
          .flatMap(List::stream)
          .toList();

  private CsvSettings() {}
}
