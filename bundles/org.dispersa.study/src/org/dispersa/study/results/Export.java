package org.dispersa.study.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dispersa.api.Exporter;
import org.dispersa.api.InputException;
import org.dispersa.api.Notice;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.dispersa.api.settings.Choices;
import org.dispersa.api.settings.Settings;
import org.dispersa.study.InputFiles;
import org.dispersa.study.Provider;
import org.dispersa.study.Registry;
import org.dispersa.study.Stage;
import org.dispersa.study.StageException;
import org.dispersa.study.Study;

/** Runs exporters. */
public final class Export {
  private Export() {}

  /** The exporter that writes FRFs in the format that a file's extension names. */
  public static Provider forFrfFile(Path file, Registry registry) {
    Map<String, Provider> byExtension = new TreeMap<>();
    for (Provider provider : registry.providers(Stage.EXPORTER)) {
      StageException.guard(provider, exporter(provider)::convertsTo)
          .forEach(extension -> byExtension.putIfAbsent(extension, provider));
    }
    if (!byExtension.containsKey(InputFiles.extension(file))) {
      throw new InputException(
          file,
          "its extension names no format that FRFs are written in"
              + Choices.hint(InputFiles.extension(file), byExtension.keySet()));
    }
    return byExtension.get(InputFiles.extension(file));
  }

  /** Writes one exporter's file atomically, with the study's settings for it; returns its notes. */
  public static List<Notice> toFile(
      Provider provider, Study study, Results results, Path file, Progress progress)
      throws IOException {
    Task task = task(provider, study, progress);
    AtomicFile.write(file, out -> write(provider, results, out, task));
    return task.notices();
  }

  /** Whether the results go far enough for an exporter. */
  public static boolean canWrite(Provider provider, Results results) {
    return switch (StageException.guard(provider, exporter(provider)::needs)) {
      case FRFS -> true;
      case MODEL ->
          results.fit().isPresent() || !provider.needsModel() && !results.curves().isEmpty();
      case CURVES ->
          !results.curves().isEmpty() && (results.fit().isPresent() || !provider.needsModel());
    };
  }

  /**
   * Refuses, before any work is spent, to convert onto an input or a file of the user's. Of a
   * plug-in's format it cannot be told who wrote a file, so that is replaced as asked.
   *
   * @param to the file's folder
   */
  public static void check(
      Provider provider, Study resolved, Path file, Destination to, Registry registry) {
    AtomicFile.requireWritable(to.folder());
    boolean replaceable =
        file.toFile().length() == 0
            || OwnFiles.isConverted(file)
            || !PluginJar.isBuiltIn(provider.bundle());
    to.check(
        List.of(file.getFileName().toString()), name -> replaceable, to.inputs(resolved, registry));
  }

  static Exporter exporter(Provider provider) {
    return (Exporter) provider.extension();
  }

  static Task task(Provider provider, Study study, Progress progress) {
    return StageException.guard(
        provider,
        () ->
            new Task(
                provider.id(),
                Settings.of(provider.settings(), study.settings(provider.id())),
                progress));
  }

  static void write(Provider provider, Results results, OutputStream out, Task task) {
    task.progress(0, "Writing the results");
    StageException.guard(
        provider,
        () -> {
          exporter(provider).write(results, out, task);
          return out;
        });
  }
}
