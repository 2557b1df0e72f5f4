package org.dispersa.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dispersa.api.Extension;
import org.dispersa.api.settings.Setting;

/** Checks what any extension declares about itself. */
final class Declarations {
  private Declarations() {}

  static void check(Extension extension) {
    assertTrue(extension.id().matches("[a-z][a-z0-9-]*"), "the id is one lower-case word");
    assertFalse(
        extension.name().isBlank() || extension.description().isBlank(),
        "it has a name and a description");
    Set<String> keys = new HashSet<>();
    for (Setting<?> setting : extension.settings()) {
      assertTrue(keys.add(setting.key()), setting.key() + " is declared once");
      assertFalse(setting.label().isBlank(), setting.key() + " has a label");
      setting
          .defaultText()
          .ifPresent(
              text ->
                  assertDoesNotThrow(
                      () -> setting.parse(text), setting.key() + " has a valid default"));
    }
  }

  static void checkFileExtensions(List<String> extensions) {
    extensions.forEach(
        extension ->
            assertTrue(
                extension.matches("[a-z0-9]+"), "'" + extension + "' is lower case, with no dot"));
  }
}
