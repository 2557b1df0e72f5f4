package org.dispersa.format.csv.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.dispersa.api.Task;
import org.dispersa.api.settings.Setting;
import org.dispersa.format.common.UnitSettings;
import org.eclipse.jdt.annotation.NonNull;

/** One call of the source: what the user has said, and the place for notes. */
record Request(Task task, OptionalDouble sampleRateHz) {
  <T> Optional<@NonNull T> find(Setting<T> setting) {
    return task.settings().find(setting);
  }

  boolean has(Setting<?> setting) {
    return task.settings().find(setting).isPresent();
  }

  UnitSettings units() {
    return new UnitSettings("csv", task);
  }

  /** Whether the user has said what the tables hold, outright or by a setting that implies it. */
  boolean says(CsvSettings.Content content) {
    boolean records = sampleRateHz.isPresent() || has(UnitSettings.TIME);
    boolean frfs = !records && (has(UnitSettings.FREQUENCY) || has(CsvSettings.FREQUENCY_STEP));
    return find(CsvSettings.CONTENT)
        .map(content::equals)
        .orElse(content == CsvSettings.Content.RECORDS ? records : frfs);
  }
}
