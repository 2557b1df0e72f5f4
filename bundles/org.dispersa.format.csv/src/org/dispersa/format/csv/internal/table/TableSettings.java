package org.dispersa.format.csv.internal.table;

import java.util.List;
import org.dispersa.api.settings.Setting;
import org.dispersa.api.settings.Settings;

/** The settings that say where a file's table stands and how it is written. */
public final class TableSettings {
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
  static final Setting<String> SHEETS =
      Setting.text("sheets", "Sheets")
          .withHelp("The names of a workbook's sheets to read, with commas between; * is any text.")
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

  /** All of them. */
  public static final List<Setting<?>> ALL =
      List.of(SEPARATOR, DECIMAL, ENCODING, SHEETS, FIRST_LINE, LAST_LINE);

  private TableSettings() {}

  /** Whether the user has chosen some of the lines. */
  public static boolean choosesLines(Settings settings) {
    return settings.find(FIRST_LINE).or(() -> settings.find(LAST_LINE)).isPresent();
  }
}
