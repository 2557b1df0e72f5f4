package org.dispersa.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dispersa.study.results.AtomicFile;
import org.dispersa.study.results.Json;
import org.dispersa.study.results.Versions;

/**
 * The file in a run's folder that says how it ended and on what inputs. It is removed before the
 * results change and written after them, so a run that is killed between the two counts as not
 * made.
 */
final class RunRecord {
  static final String NAME = "batch-run.json";

  private RunRecord() {}

  static void remove(Path folder) throws IOException {
    Files.deleteIfExists(folder.resolve(NAME));
  }

  static void write(Path folder, Outcome outcome, String fingerprint, List<String> files)
      throws IOException {
    Json sizes = new Json();
    for (String file : files) {
      sizes.put(file, (double) Files.size(folder.resolve(file)));
    }
    Json figures = new Json();
    outcome.figures().forEach(figures::put);
    Json record =
        Versions.newObject()
            .put("fingerprint", fingerprint)
            .put("state", outcome.state().name())
            .put("message", outcome.message())
            .put("figures", figures)
            .put("file_sizes", sizes);
    AtomicFile.write(folder.resolve(NAME), record::writeTo);
  }

  /** The files of the last run that finished, on whatever inputs. */
  static Set<String> files(Path folder) {
    try {
      return Json.read(folder.resolve(NAME)).object("file_sizes").keys();
    } catch (IOException | IllegalArgumentException absentOrDamaged) {
      return Set.of();
    }
  }

  /**
   * How the run ended on these inputs; empty if it never did, or its files have changed since.
   *
   * @throws org.dispersa.api.InputException if the record is of a later format
   */
  static Optional<Outcome> read(Path folder, Run run, String fingerprint) {
    try {
      Json record = Versions.read(folder.resolve(NAME));
      if (!record.text("fingerprint").equals(fingerprint)) {
        return Optional.empty();
      }
      Json sizes = record.object("file_sizes");
      for (String file : sizes.keys()) {
        if (Files.size(folder.resolve(file)) != sizes.number(file)) {
          return Optional.empty();
        }
      }
      Json stored = record.object("figures");
      Map<String, String> figures = new LinkedHashMap<>();
      stored.keys().forEach(column -> figures.put(column, stored.text(column)));
      Outcome.State state = Outcome.State.valueOf(record.text("state"));
      return Optional.of(
          new Outcome(
              run,
              state == Outcome.State.DONE ? Outcome.State.UNCHANGED : state,
              record.text("message"),
              figures));
    } catch (IOException | IllegalArgumentException absentOrDamaged) {
      return Optional.empty();
    }
  }
}
