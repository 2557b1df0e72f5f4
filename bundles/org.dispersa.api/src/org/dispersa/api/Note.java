package org.dispersa.api;

/**
 * A remark for the user, as plain text.
 *
 * @param origin the id of the extension that made it, or {@code study} for the platform
 */
public record Note(Level level, String origin, String message) {
  /** How much a note matters. */
  public enum Level {
    /** Something assumed or found. */
    INFO,
    /** Something that puts the result in doubt. */
    WARNING
  }
}
