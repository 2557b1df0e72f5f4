package org.dispersa.api;

import java.util.regex.Pattern;

/**
 * A note with the code by which scripts know it. The wording may change between releases; the code
 * does not.
 *
 * @param code lower-case words and hyphens, such as {@code sensor-fault}
 */
public record Notice(String code, Note note) {
  private static final Pattern WORDS = Pattern.compile("[a-z][a-z0-9-]*");

  /** Checks the code. */
  public Notice {
    if (!WORDS.matcher(code).matches()) {
      throw new IllegalArgumentException("A code is lower-case words and hyphens, not " + code);
    }
  }

  /** A note that came with no code gets {@code general}. */
  public static Notice of(Note note) {
    return new Notice("general", note);
  }
}
