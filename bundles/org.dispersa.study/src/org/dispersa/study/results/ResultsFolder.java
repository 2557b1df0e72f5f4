package org.dispersa.study.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.Note;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.model.FitResult;
import org.dispersa.study.InputFiles;
import org.dispersa.study.Pipeline;
import org.dispersa.study.Provider;
import org.dispersa.study.Registry;
import org.dispersa.study.Stage;
import org.dispersa.study.StageException;
import org.dispersa.study.Study;
import org.dispersa.study.StudyFile;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/**
 * A folder of results, as written or opened.
 *
 * @param results when opened, the FRFs may be thinned, and a note then says so
 * @param study the resolved study; empty if it names an extension that is not installed
 * @param files the names of the run's files
 */
public record ResultsFolder(Results results, Optional<Study> study, List<String> files) {
  private static final String STUDY = "resolved-study.yaml";

  /** The product's version, such as 1.0.0. */
  public static String productVersion() {
    Version version = FrameworkUtil.getBundle(ResultsFolder.class).getVersion();
    return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
  }

  /** Whether a folder holds results. */
  public static boolean isResults(Path folder) {
    return Files.isRegularFile(folder.resolve(SummaryFile.NAME))
        && Files.isRegularFile(folder.resolve(ViewsFile.NAME));
  }

  /**
   * Writes the results of a study, and what its exporters make of them. The folder's earlier
   * results are replaced as a set, or not at all; other files in it stay.
   */
  public static ResultsFolder write(
      Study study, Results given, Path folder, Registry registry, Progress progress)
      throws IOException {
    Study resolved = resolve(study, registry);
    Results results = given.withStudy(StudyFile.text(resolved, folder, registry));
    try (Staging staging = new Staging(folder)) {
      staging.addMeanwhile(ownFiles(results));
      for (String id : resolved.ids(Stage.EXPORTER)) {
        results =
            stageExport(staging, registry.require(Stage.EXPORTER, id), resolved, results, progress);
      }
      List<String> files =
          Stream.concat(staging.names().stream(), Stream.of(Summary.NAME, SummaryFile.NAME))
              .toList();
      staging.add(Summary.NAME, text(Summary.full(results)));
      staging.add(SummaryFile.NAME, SummaryFile.of(results, files)::writeTo);
      List<String> earlier = earlierFiles(folder);
      Stream.concat(files.stream(), earlier.stream())
          .filter(Staging::isPlainName)
          .forEach(name -> Export.requireNotInput(folder.resolve(name), resolved.files()));
      if (progress.isCancelled()) {
        throw new CancellationException("Cancelled");
      }
      staging.commit(earlier);
      return new ResultsFolder(results, Optional.of(resolved), files);
    }
  }

  /** Results outlive their input files; the study is then kept as it stands. */
  private static Study resolve(Study study, Registry registry) {
    try {
      return new Pipeline(registry).resolve(study);
    } catch (StageException inputsGone) {
      return study;
    }
  }

  private static Map<String, AtomicFile.Content> ownFiles(Results results) {
    Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
    results
        .dispersions()
        .forEach(
            (id, found) -> {
              CurveFiles names = CurveFiles.of(id, results.dispersions().keySet());
              files.put(
                  names.curveName(),
                  out -> CurveFiles.writeCurve(found.curve(), results.reference(), out));
              files.put(
                  names.branchesName(),
                  out -> CurveFiles.writeBranches(found.branches(), results.reference(), out));
            });
    if (results.fit().isPresent()) {
      FitResult fit = results.fit().get();
      files.put(ModelFile.NAME, out -> ModelFile.of(fit, results.frfs()).writeTo(out));
      files.put(ModelFile.MODES, out -> ModelFile.writeModes(fit.modes(), out));
    }
    files.put(STUDY, text(results.study()));
    files.put(ViewsFile.NAME, out -> ViewsFile.of(results).writeTo(out));
    return files;
  }

  private static Results stageExport(
      Staging staging, Provider provider, Study study, Results results, Progress progress) {
    Task task = Export.task(provider, study, progress);
    if (Export.canWrite(provider, results)) {
      StageException.guard(
          provider,
          () -> {
            staging.add(
                Export.exporter(provider).fileName(),
                out -> Export.write(provider, results, out, task));
            return staging;
          });
    } else {
      task.warn(
          "nothing-exported",
          "Nothing is written, since this run lacks the "
              + (results.fit().isEmpty() ? "model" : "curve")
              + " that it needs.");
    }
    return results.withNotices(task.notices());
  }

  private static AtomicFile.Content text(String text) {
    return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  private static List<String> earlierFiles(Path folder) {
    try {
      return isResults(folder)
          ? Json.read(folder.resolve(SummaryFile.NAME)).list("files", String.class)
          : List.of();
    } catch (IOException | IllegalArgumentException unreadable) {
      return List.of();
    }
  }

  /**
   * Opens a folder without recomputing anything and without its input files.
   *
   * @throws InputException if it holds no results, damaged ones or ones of a later format
   */
  public static ResultsFolder read(Path folder, Registry registry) {
    try {
      Staging.complete(folder);
      if (!isResults(folder)) {
        throw new InputException(
            folder,
            "this is not a results folder: it lacks " + SummaryFile.NAME + " or " + ViewsFile.NAME);
      }
      Json summary = Versions.read(folder.resolve(SummaryFile.NAME));
      return withStudy(
          readResults(folder, summary), folder, summary.list("files", String.class), registry);
    } catch (InputException e) {
      throw e;
    } catch (NoSuchFileException e) {
      throw InputFiles.unreadable(Path.of(e.getFile()), e);
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          folder,
          "these results are damaged: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }

  private static Results readResults(Path folder, Json summary) throws IOException {
    Results results =
        SummaryFile.addNotes(
            summary,
            ViewsFile.read(
                folder.resolve(ViewsFile.NAME),
                summary.text("title"),
                WaveType.valueOf(summary.text("wave").toUpperCase(Locale.ROOT))));
    if (summary.has("model")) {
      results = results.withFit(ModelFile.read(folder.resolve(ModelFile.NAME)));
    }
    Json curves = summary.object("curves");
    for (String id : curves.keys()) {
      results =
          CurveFiles.of(id, curves.keys()).addTo(results, id, curves.object(id), folder::resolve);
    }
    int lines = (int) summary.object("frfs").number("lines");
    if (results.frfs().lineCount() < lines) {
      results =
          results.withNotes(
              List.of(
                  new Note(
                      Note.Level.INFO,
                      Study.GENERAL,
                      "These stored results keep "
                          + results.frfs().lineCount()
                          + " of the "
                          + lines
                          + " FRF lines, with the peaks. Run the study again to see or export them"
                          + " all.")));
    }
    return results.withStudy(Files.readString(folder.resolve(STUDY)));
  }

  private static ResultsFolder withStudy(
      Results results, Path folder, List<String> files, Registry registry) {
    try {
      return new ResultsFolder(
          results, Optional.of(StudyFile.read(folder.resolve(STUDY), registry)), files);
    } catch (InputException e) {
      Note why =
          new Note(
              Note.Level.WARNING,
              Study.GENERAL,
              "The study of these results cannot be run here: " + e.getMessage());
      return new ResultsFolder(results.withNotes(List.of(why)), Optional.empty(), files);
    }
  }
}
