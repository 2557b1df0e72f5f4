package org.dispersa.api.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.dispersa.api.InputException;

/** Reads the values of settings that have no unit. */
final class Words {
  private Words() {}

  static int integer(String text) {
    double value = Dimension.NONE.parse(text);
    if (value != (int) value) {
      throw new InputException(
          "'" + text + "' is not a whole number" + (value == Math.rint(value) ? " below 2³¹" : ""));
    }
    return (int) value;
  }

  static boolean flag(String text) {
    return indexOf(text, List.of("true", "false", "yes", "no", "on", "off")) % 2 == 0;
  }

  static int indexOf(String text, List<String> choices) {
    for (int i = 0; i < choices.size(); i++) {
      if (choices.get(i).equalsIgnoreCase(text.strip())) {
        return i;
      }
    }
    throw new InputException("'" + text + "' is not a valid choice" + Choices.hint(text, choices));
  }

  static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException("'" + text + "' is not a path: " + e.getReason());
    }
  }
}
