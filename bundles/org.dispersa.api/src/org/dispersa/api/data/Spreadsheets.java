package org.dispersa.api.data;

import java.util.regex.Pattern;

/** Keeps users' text as text in the tables that exporters write. */
public final class Spreadsheets {
  private static final Pattern FORMULA =
      Pattern.compile("(?<=^|;)[\\p{Z}\\p{Cc}\"]*[-=+@＝＋－＠]|^[\\t\\r]");

  private Spreadsheets() {}

  /**
   * Puts an apostrophe before what a spreadsheet would take for a formula: at the start, and after
   * a semicolon, where one that is set to another separator begins a cell.
   */
  public static String text(String text) {
    return FORMULA.matcher(text).replaceAll("'$0");
  }
}
