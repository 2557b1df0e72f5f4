package org.dispersa.api;

import java.nio.file.Path;

/**
 * The user's input cannot be used. The message is shown as it is, without a stack trace, so it
 * names the value, the limit and the remedy.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A fault with no place in a file. */
  public InputException(String message) {
    super(message);
  }

  /** A fault of a file as a whole. */
  public InputException(Path file, String message) {
    super(file + ": " + message);
  }

  /** A fault on one line of a file, counted from 1. */
  public InputException(Path file, long line, String message) {
    super(file + ", line " + line + ": " + message);
  }

  /** The message, never null. */
  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
