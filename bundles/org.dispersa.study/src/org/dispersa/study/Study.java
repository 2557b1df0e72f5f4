package org.dispersa.study;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dispersa.api.InputException;
import org.dispersa.api.settings.Settings;

/**
 * What to run: files, the extensions of each stage, and settings as the user typed them. Settings
 * are kept by extension id, also for extensions that are not chosen just now.
 *
 * @param title its name in results; may be empty
 * @param files files, folders or wildcards, absolute or relative to the working folder
 * @param choices the ids chosen for a stage; a stage with no entry has its defaults
 * @param values from an id, {@link #GENERAL} or {@link #REFERENCE} to settings by key
 * @param sweep for a batch: from a key that {@link #with} takes to the values that it runs through
 */
public record Study(
    String title,
    List<String> files,
    Map<Stage, List<String>> choices,
    Map<String, Map<String, String>> values,
    Map<String, List<List<String>>> sweep) {
  /** The id under which {@link GeneralSettings} are kept. */
  public static final String GENERAL = "study";

  /** The id under which the section and material of the reference curve are kept. */
  public static final String REFERENCE = "reference";

  /** The key for {@link #with} that stands for the files. */
  public static final String FILES = "files";

  /** A study with nothing set. */
  public static final Study EMPTY = new Study("", List.of(), Map.of(), Map.of(), Map.of());

  /** Copies the collections, keeping their order. */
  public Study {
    files = List.copyOf(files);
    choices = Map.copyOf(choices);
    values = ordered(values);
    sweep = ordered(sweep);
  }

  private static <V> Map<String, V> ordered(Map<String, V> map) {
    return Collections.unmodifiableMap(new LinkedHashMap<>(map));
  }

  /** The ids chosen for a stage. For the source there are none if the files are to decide. */
  public List<String> ids(Stage stage) {
    return choices.getOrDefault(stage, stage.defaults());
  }

  /** The settings given for an id. */
  public Map<String, String> settings(String id) {
    return values.getOrDefault(id, Map.of());
  }

  /** The general settings, parsed. */
  public Settings general() {
    return Settings.of(GeneralSettings.ALL, settings(GENERAL));
  }

  /** A copy with another title. */
  public Study withTitle(String value) {
    return new Study(value, files, choices, values, sweep);
  }

  /** A copy with other files. */
  public Study withFiles(List<String> value) {
    return new Study(title, value, choices, values, sweep);
  }

  /** A copy with other extensions for a stage. */
  public Study withIds(Stage stage, List<String> ids) {
    Map<Stage, List<String>> changed = new HashMap<>(choices);
    changed.put(stage, List.copyOf(ids));
    changed.remove(stage, stage.defaults());
    return new Study(title, files, changed, values, sweep);
  }

  /** A copy with all of an id's settings replaced. They are not checked. */
  public Study withSettings(String id, Map<String, String> settings) {
    Map<String, Map<String, String>> changed = new LinkedHashMap<>(values);
    changed.put(id, ordered(settings));
    changed.remove(id, Map.of());
    return new Study(title, files, choices, changed, sweep);
  }

  /** A copy with one setting changed, or back at its default if the text is empty. Not checked. */
  public Study withSetting(String id, String key, String text) {
    Map<String, String> changed = new LinkedHashMap<>(settings(id));
    changed.put(key, text);
    changed.remove(key, "");
    return withSettings(id, changed);
  }

  /** A copy with another sweep. */
  public Study withSweep(Map<String, List<List<String>>> value) {
    return new Study(title, files, choices, values, value);
  }

  /**
   * A copy with one checked change, as an option or a sweep makes it.
   *
   * @param key {@code files}, a stage's key, a general setting's key, or {@code ID.KEY}
   * @param items the value; several for files, for a stage that takes several, or for a list
   * @throws InputException if the key or the value is not valid
   */
  public Study with(String key, List<String> items, Registry registry) {
    return StudyKeys.apply(this, key, items, registry);
  }
}
