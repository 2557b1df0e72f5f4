package org.dispersa.api.data;

import java.util.regex.Pattern;

/** Keeps users' text as text in the tables that exporters write. */
public final class Spreadsheets {
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-].*|[\\t\\r].*", Pattern.DOTALL);

  private Spreadsheets() {}

  /** A cell's text, after an apostrophe if a spreadsheet would otherwise take it for a formula. */
  public static String text(String text) {
    return FORMULA.matcher(text).matches() ? "'" + text : text;
  }
}
