package org.dispersa.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.dispersa.api.Exporter;
import org.dispersa.api.Note;
import org.dispersa.api.Notice;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.study.InputFiles;
import org.dispersa.study.Pipeline;
import org.dispersa.study.Registry;
import org.dispersa.study.Stage;
import org.dispersa.study.StageException;
import org.dispersa.study.Study;
import org.dispersa.study.StudyFile;
import org.dispersa.study.results.Destination;
import org.dispersa.study.results.OwnFiles;
import org.dispersa.study.results.Summary;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that take one study, or one set of measurement files, have in common. */
abstract class StudyCommand implements Callable<Integer> {
  final Registry registry;
  final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description =
          "One study (.yaml), or measurement files, folders or wildcards that make one set of"
              + " FRFs.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = "--force",
      order = 1,
      description = "Replace files that Dispersa did not write. An input is never replaced.")
  boolean force;

  @Mixin StudyOptions options = new StudyOptions();

  StudyCommand(Registry registry, Terminal terminal) {
    this.registry = registry;
    this.terminal = terminal;
  }

  @Override
  public final Integer call() throws IOException {
    registry.problems().forEach(terminal::warn);
    if (!inputs.stream().allMatch(StudyFile::isStudy)) {
      // A shell's * sweeps up the resolved study of results that lie among the data.
      Predicate<Path> result = OwnFiles.results();
      inputs.removeIf(
          input ->
              StudyFile.isStudy(input) && new File(input).isFile() && result.test(Path.of(input)));
    }
    execute(options.applyTo(StudyFile.ofInputs(inputs, registry), registry));
    return Dispersa.DONE;
  }

  abstract void execute(Study study) throws IOException;

  final Destination destination(Path folder) {
    return new Destination(
        folder,
        inputs.stream().filter(StudyFile::isStudy).findFirst().map(InputFiles::path),
        name -> force);
  }

  /** Runs the pipeline. If it fails, the warnings so far are printed first: they often say why. */
  final Results run(Study study, Exporter.Needs goal, Progress progress) {
    Pipeline pipeline = new Pipeline(registry);
    List<Notice> remarks = new ArrayList<>();
    pipeline.unusedSettings(study).forEach(text -> remarks.add(warning("unused-setting", text)));
    if (!study.sweep().isEmpty()) {
      remarks.add(
          warning("sweep-not-run", "The study's sweep is not run; 'dispersa batch' runs it."));
    }
    List<Results> soFar = new ArrayList<>();
    try {
      return pipeline
          .run(study, goal, progress, (stage, results) -> soFar.add(results))
          .withNotices(remarks);
    } catch (StageException e) {
      if (!soFar.isEmpty() && e.stage() != Stage.SOURCE) {
        Summary.notes(soFar.getLast(), Note.Level.WARNING).forEach(terminal::warn);
      }
      throw e;
    }
  }

  private static Notice warning(String code, String message) {
    return new Notice(code, new Note(Note.Level.WARNING, Study.GENERAL, message));
  }

  final void summarise(Results results, String written) {
    Summary.brief(results).forEach(terminal::print);
    terminal.print("  Wrote  " + written);
    Summary.notes(results, Note.Level.WARNING).forEach(terminal::warn);
  }
}
