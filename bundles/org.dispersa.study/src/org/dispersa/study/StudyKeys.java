package org.dispersa.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.dispersa.api.InputException;
import org.dispersa.api.settings.Choices;
import org.dispersa.api.settings.Setting;

/** Checks and applies a change to a study that is named by a key. */
final class StudyKeys {
  private StudyKeys() {}

  /** Letter case, and underscores or blanks for hyphens, make no difference to keys and ids. */
  static String spelling(String typed) {
    return typed.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
  }

  static Study apply(Study study, String typedKey, List<String> items, Registry registry) {
    String key = spelling(typedKey);
    if (Study.FILES.equals(key)) {
      return study.withFiles(items);
    }
    Optional<Stage> stage = Stage.ofKey(key);
    if (stage.isPresent()) {
      return choose(study, stage.get(), items, registry);
    }
    String id = idOf(key);
    Setting<?> setting = setting(key, registry);
    if (items.size() > 1
        && setting.kind() != Setting.Kind.NUMBERS
        && setting.kind() != Setting.Kind.TEXT) {
      throw new InputException(setting.key() + " takes one value, not a list");
    }
    String text = String.join(", ", items);
    try {
      if (!text.isEmpty()) {
        setting.parse(text);
      }
    } catch (InputException e) {
      throw new InputException(setting.key() + ": " + e.getMessage());
    }
    return study.withSetting(id, setting.key(), text);
  }

  /** Tells which values of a key are paths, which a study file holds relative to itself. */
  static Predicate<String> pathsAmong(String typedKey, Registry registry) {
    String key = spelling(typedKey);
    if (Study.FILES.equals(key) || Stage.ofKey(key).isPresent()) {
      return text -> Study.FILES.equals(key);
    }
    Setting<?> setting = setting(key, registry);
    return GeneralSettings.POSITIONS.equals(setting)
        ? text -> Positions.fileIn(text).isPresent()
        : text -> setting.kind() == Setting.Kind.PATH;
  }

  private static String idOf(String key) {
    return key.contains(".") ? key.substring(0, key.indexOf('.')) : Study.GENERAL;
  }

  private static Setting<?> setting(String key, Registry registry) {
    String id = idOf(key);
    String name = key.substring(key.indexOf('.') + 1);
    List<Setting<?>> declared = registry.settings(id);
    for (Setting<?> setting : declared) {
      if (setting.key().equals(name)) {
        return setting;
      }
    }
    throw new InputException(
        "'"
            + name
            + "' is not a setting of "
            + (Study.GENERAL.equals(id) ? "the study" : "'" + id + "'")
            + Choices.hint(name, declared.stream().map(Setting::key).toList()));
  }

  private static Study choose(Study study, Stage stage, List<String> typed, Registry registry) {
    List<String> ids = typed.stream().map(StudyKeys::spelling).toList();
    if (stage == Stage.EXPORTER && ids.equals(List.of("none"))) {
      return study.withIds(stage, List.of());
    }
    if (ids.size() > 1 && !stage.takesSeveral() || ids.isEmpty() && stage != Stage.EXPORTER) {
      throw new InputException(
          "a study has "
              + (stage.takesSeveral() ? "at least" : "exactly")
              + " one "
              + stage.noun());
    }
    for (String id : ids) {
      registry.require(stage, id);
      if (ids.indexOf(id) != ids.lastIndexOf(id)) {
        throw new InputException("the " + stage.noun() + " '" + id + "' is listed twice");
      }
    }
    return study.withIds(stage, ids);
  }
}
