package org.dispersa.study;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dispersa.api.settings.Setting;
import org.dispersa.study.results.OwnFiles;

/** The files that settings name. They are inputs as much as the measurements are. */
public final class SettingFiles {
  private SettingFiles() {}

  /** Those of a study whose settings are spelled out. */
  public static List<Path> of(Study resolved, Registry registry) {
    List<Path> files = new ArrayList<>(of(GeneralSettings.ALL, resolved.settings(Study.GENERAL)));
    for (Stage stage : Stage.values()) {
      for (String id : resolved.ids(stage)) {
        registry.find(id).ifPresent(one -> files.addAll(of(one.settings(), resolved.settings(id))));
      }
    }
    return files;
  }

  /** Those that exist among some settings. A folder stands for the files directly in it. */
  static List<Path> of(List<Setting<?>> declared, Map<String, String> values) {
    List<Path> files = new ArrayList<>();
    for (Setting<?> setting : declared) {
      String text = values.getOrDefault(setting.key(), "");
      boolean table =
          GeneralSettings.POSITIONS.equals(setting) && Positions.fileIn(text).isPresent();
      if (table || setting.kind() == Setting.Kind.PATH && !text.isEmpty()) {
        files.addAll(filesAt(new File(text)));
      }
    }
    return files;
  }

  private static List<Path> filesAt(File named) {
    File[] within = named.listFiles(file -> file.isFile() && !file.getName().startsWith("."));
    if (within == null) {
      return named.isFile() ? List.of(named.toPath()) : List.of();
    }
    return Arrays.stream(within)
        .map(File::toPath)
        .filter(OwnFiles.results().negate())
        .sorted()
        .toList();
  }
}
