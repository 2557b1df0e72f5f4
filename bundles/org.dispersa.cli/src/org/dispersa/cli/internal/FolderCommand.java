package org.dispersa.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.study.InputFiles;
import org.dispersa.study.Registry;
import org.dispersa.study.Study;
import org.dispersa.study.results.AtomicFile;
import org.dispersa.study.results.Destination;
import org.dispersa.study.results.ResultsFolder;
import picocli.CommandLine.Option;

/** A command that runs a study and writes a results folder. */
abstract class FolderCommand extends StudyCommand {
  private final Exporter.Needs goal;

  @Option(
      names = {"-o", "--out"},
      required = true,
      order = 0,
      paramLabel = "DIR",
      description =
          "The results folder. Earlier results in it are replaced once the run has succeeded.")
  String out = "";

  FolderCommand(Registry registry, Terminal terminal, Exporter.Needs goal) {
    super(registry, terminal);
    this.goal = goal;
  }

  @Override
  final void execute(Study study) throws IOException {
    Path folder = InputFiles.path(out);
    Destination to = destination(folder);
    List<String> foreign = ResultsFolder.check(study, goal, to, registry);
    Results results = run(study, goal, terminal.part(0, 0.95));
    try {
      ResultsFolder written =
          ResultsFolder.write(study, results, to, registry, terminal.part(0.95, 1));
      summarise(written.results(), folder + ": " + String.join(", ", written.files()));
      List<String> replaced = foreign.stream().filter(written.files()::contains).toList();
      if (!replaced.isEmpty()) {
        terminal.warn("--force has replaced " + String.join(", ", replaced) + ".");
      }
    } catch (IOException e) {
      throw new IOException(AtomicFile.explain(folder, e), e);
    }
  }
}
