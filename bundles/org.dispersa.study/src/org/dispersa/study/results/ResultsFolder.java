package org.dispersa.study.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.dispersa.api.Exporter.Needs;
import org.dispersa.api.InputException;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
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
  static final String STUDY = "resolved-study.yaml";

  /** The product's version, such as 1.0.0. */
  public static String productVersion() {
    Version version = FrameworkUtil.getBundle(ResultsFolder.class).getVersion();
    return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
  }

  /** Whether a folder holds results. */
  public static boolean isResults(Path folder) {
    return Files.isRegularFile(Commit.locate(folder, SummaryFile.NAME))
        && Files.isRegularFile(Commit.locate(folder, ViewsFile.NAME));
  }

  /**
   * Refuses, before any work is spent, a folder that cannot take the results of a study.
   *
   * @return the names of the files that no earlier run wrote, and that are allowed to be replaced
   */
  public static List<String> check(Study study, Needs goal, Destination to, Registry registry)
      throws IOException {
    AtomicFile.requireWritable(to.folder());
    Study resolved = resolve(study, registry);
    List<String> names = new ArrayList<>();
    List<String> estimators = resolved.ids(Stage.ESTIMATOR);
    for (String id : goal == Needs.CURVES ? estimators : List.<String>of()) {
      CurveFiles files = CurveFiles.of(id, estimators);
      names.addAll(List.of(files.curveName(), files.branchesName()));
    }
    names.addAll(List.of(ModelFile.NAME, ModelFile.MODES, ViewsFile.NAME));
    if (!keepsStudy(resolved, to, registry)) {
      names.add(STUDY);
    }
    for (String id : resolved.ids(Stage.EXPORTER)) {
      Provider exporter = registry.require(Stage.EXPORTER, id);
      names.add(StageException.guard(exporter, Export.exporter(exporter)::fileName));
    }
    names.addAll(List.of(Summary.NAME, SummaryFile.NAME));
    names.removeIf(name -> !Staging.isPlainName(name));
    List<Path> inputs = to.inputs(resolved, registry);
    return Commit.steadily(
        to.folder(),
        () -> {
          // A killed writer's files are there beside some of the run's before it.
          List<String> own = new ArrayList<>(earlierFiles(to));
          own.addAll(OwnFiles.listedBy(Commit.locate(to.folder(), SummaryFile.NAME)));
          return to.check(names, own::contains, inputs);
        });
  }

  /** Writes into a folder in which only earlier results may be replaced. */
  public static ResultsFolder write(
      Study study, Results given, Path folder, Registry registry, Progress progress)
      throws IOException {
    return write(study, given, Destination.of(folder), registry, progress);
  }

  /**
   * Writes the results of a study, and what its exporters make of them. The folder's earlier
   * results are replaced as a set, or not at all; other files in it stay.
   */
  public static ResultsFolder write(
      Study study, Results given, Destination to, Registry registry, Progress progress)
      throws IOException {
    Study resolved = resolve(study, registry);
    List<PluginJar> plugins = PluginJar.behind(resolved, registry);
    Results results =
        given
            .withStudy(StudyFile.text(resolved, to.folder(), registry))
            .withNotices(PluginJar.notices(plugins));
    Map<String, AtomicFile.Content> own = ownFiles(results);
    List<String> kept = keepsStudy(resolved, to, registry) ? List.of(STUDY) : List.of();
    kept.forEach(own::remove);
    try (Staging staging = new Staging(to.folder())) {
      staging.addMeanwhile(own);
      for (String id : resolved.ids(Stage.EXPORTER)) {
        results =
            stageExport(staging, registry.require(Stage.EXPORTER, id), resolved, results, progress);
      }
      List<String> files =
          Stream.of(staging.names(), kept, List.of(Summary.NAME, SummaryFile.NAME))
              .flatMap(List::stream)
              .toList();
      staging.add(Summary.NAME, text(Summary.full(results)));
      staging.add(SummaryFile.NAME, SummaryFile.of(results, plugins, files)::writeTo);
      if (progress.isCancelled()) {
        throw new CancellationException("Cancelled");
      }
      List<Path> inputs = to.inputs(resolved, registry);
      staging.commit(() -> obsolete(to, staging.names(), inputs));
      return new ResultsFolder(results, Optional.of(resolved), files);
    }
  }

  /** Checks the new files against the folder as it is now, and names the earlier ones left over. */
  private static List<String> obsolete(Destination to, List<String> names, List<Path> inputs) {
    List<String> earlier = earlierFiles(to);
    to.check(names, earlier::contains, inputs);
    return earlier.stream()
        .distinct()
        .filter(name -> !names.contains(name) && Files.isRegularFile(to.folder().resolve(name)))
        .filter(name -> !to.isAmong(name, inputs))
        .toList();
  }

  private static List<String> earlierFiles(Destination to) {
    return OwnFiles.listedBy(to.folder().resolve(SummaryFile.NAME));
  }

  /** Whether the folder's resolved study is the one being run, and so can stay as it is. */
  private static boolean keepsStudy(Study resolved, Destination to, Registry registry) {
    if (!to.isAmong(STUDY, to.studyFile().stream().toList())) {
      return false;
    }
    Study stored = resolve(StudyFile.read(to.folder().resolve(STUDY), registry), registry);
    return StudyFile.text(stored, to.folder(), registry)
        .equals(StudyFile.text(resolved, to.folder(), registry));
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
                  out -> CurveFiles.writeBranches(found.branches(), results, out));
            });
    if (results.fit().isPresent()) {
      FitResult fit = results.fit().get();
      files.put(ModelFile.NAME, out -> ModelFile.of(fit, results.frfs()).writeTo(out));
      files.put(ModelFile.MODES, out -> ModelFile.writeModes(fit, out));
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

  /**
   * Opens a folder without recomputing anything and without its input files.
   *
   * @throws InputException if it holds no results, damaged ones or ones of a later format
   */
  public static ResultsFolder read(Path folder, Registry registry) {
    try {
      return Commit.steadily(folder, new ResultsReader(folder, registry)::read);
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
}
