package org.dispersa.workbench.internal.form;

import java.util.Optional;
import java.util.StringJoiner;
import org.dispersa.api.InputException;
import org.dispersa.api.settings.Setting;
import org.dispersa.workbench.internal.widgets.Failure;

/** What a form says about a setting and its value. */
final class Wording {
  private Wording() {}

  /** The help, followed by the units, range and default. */
  static String help(Setting<?> setting) {
    StringJoiner text = new StringJoiner(" ");
    text.add(setting.label() + (setting.help().isEmpty() ? "." : ": " + setting.help()));
    if (!setting.rangeText().isEmpty()) {
      text.add(Failure.sentence(setting.rangeText()) + ".");
    }
    if (setting.dimension().units().size() > 1) {
      text.add("Units: " + String.join(", ", setting.dimension().units()) + ".");
    }
    setting.defaultText().ifPresent(value -> text.add("Default: " + value + "."));
    return text.toString();
  }

  /** What stands in an empty field. */
  static String placeholder(Setting<?> setting) {
    return setting.defaultText().orElse(setting.isRequired() ? "required" : "automatic");
  }

  /** The unit to show after a field, which is none while its text ends in one of its own. */
  static String unit(Setting<?> setting, String text) {
    String shown = text.isBlank() ? setting.defaultText().orElse("") : text.strip();
    boolean bare =
        shown.isEmpty() || shown.matches("(?s).*[\\d.]") && !shown.matches("(?s).*[\\p{L}^][234]");
    boolean exponent = shown.matches("(?s).*\\d[eE]\\d+");
    return bare || exponent
        ? setting.dimension().siUnit().replace("^2", "²").replace("^3", "³").replace("^4", "⁴")
        : "";
  }

  /** Why a text is not valid. Empty text is, unless the setting is required. */
  static Optional<String> fault(Setting<?> setting, String text) {
    if (text.isEmpty()) {
      return setting.isRequired() && setting.defaultText().isEmpty()
          ? Optional.of("This must be given.")
          : Optional.empty();
    }
    try {
      setting.parse(text);
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(Failure.sentence(e.getMessage()));
    }
  }

  /** The index among a setting's choices of the one that a text means, or −1. */
  static int choice(Setting<?> setting, String text) {
    String meant = text.isEmpty() ? setting.defaultText().orElse("") : text;
    if (meant.isEmpty() || fault(setting, meant).isPresent()) {
      return -1;
    }
    return setting.choices().stream().map(setting::parse).toList().indexOf(setting.parse(meant));
  }
}
