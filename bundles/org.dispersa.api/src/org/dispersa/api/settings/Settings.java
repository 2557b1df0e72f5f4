package org.dispersa.api.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dispersa.api.InputException;
import org.eclipse.jdt.annotation.NonNull;

/** The validated values of one extension's settings. */
public final class Settings {
  private final Map<String, String> texts;

  private Settings(Map<String, String> texts) {
    this.texts = texts;
  }

  /**
   * Checks what a user typed, by key, against the declarations.
   *
   * @throws InputException for an unknown key, a bad value or a missing required one
   */
  public static Settings of(List<Setting<?>> declared, Map<String, String> typed) {
    List<String> keys = declared.stream().map(Setting::key).toList();
    for (String key : typed.keySet()) {
      if (!keys.contains(key)) {
        throw new InputException("unknown setting '" + key + "'" + Choices.hint(key, keys));
      }
    }
    Settings settings = new Settings(Map.copyOf(typed));
    for (Setting<?> setting : declared) {
      if (settings.find(setting).isEmpty()
          && setting.isRequired()
          && applies(setting, declared, typed)) {
        throw missing(setting);
      }
    }
    return settings;
  }

  /** Whether a setting's {@link Setting#conditions() conditions} hold for what a user typed. */
  public static boolean applies(
      Setting<?> setting, List<Setting<?>> declared, Map<String, String> typed) {
    for (Setting<?> other : declared) {
      List<String> allowed = setting.conditions().get(other.key());
      if (allowed != null) {
        String text = typed.getOrDefault(other.key(), other.defaultText().orElse(Setting.AUTO));
        if (allowed.stream().noneMatch(value -> means(other, text, value))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean means(Setting<?> setting, String text, String value) {
    try {
      return setting.parse(text).equals(setting.parse(value));
    } catch (InputException invalid) {
      return false;
    }
  }

  /** The value given, or else the default; empty if the setting is left automatic. */
  public <T> Optional<@NonNull T> find(Setting<T> setting) {
    String given = texts.get(setting.key());
    Optional<String> text = given != null ? Optional.of(given) : setting.defaultText();
    try {
      return text.isPresent() ? setting.parse(text.get()) : Optional.empty();
    } catch (InputException e) {
      throw new InputException(setting.key() + ": " + e.getMessage());
    }
  }

  /**
   * The value given, or else the default. It is parsed at each call, so keep it out of loops.
   *
   * @throws InputException if there is neither
   */
  public <T> T get(Setting<T> setting) {
    return find(setting).orElseThrow(() -> missing(setting));
  }

  private static InputException missing(Setting<?> setting) {
    return new InputException(("'" + setting.key() + "' must be given. " + setting.help()).strip());
  }
}
