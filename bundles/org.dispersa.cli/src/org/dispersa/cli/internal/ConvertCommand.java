package org.dispersa.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.study.InputFiles;
import org.dispersa.study.Pipeline;
import org.dispersa.study.Provider;
import org.dispersa.study.Registry;
import org.dispersa.study.Stage;
import org.dispersa.study.Study;
import org.dispersa.study.results.AtomicFile;
import org.dispersa.study.results.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes FRFs in another format. */
@Command(
    name = "convert",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Write the FRFs in the format that the output's extension names.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  dispersa convert point*.uff --positions 0:0.125:1 --out beam.csv",
      "  dispersa convert examples/flexural-free-free.yaml --out beam.mat"
    })
final class ConvertCommand extends StudyCommand {
  @Option(
      names = {"-o", "--out"},
      required = true,
      order = 0,
      paramLabel = "FILE",
      description = "The file to write, such as frfs.csv, .uff, .ufb or .mat.")
  String out = "";

  ConvertCommand(Registry registry, Terminal terminal) {
    super(registry, terminal);
  }

  @Override
  void execute(Study given) throws IOException {
    Path file = InputFiles.path(out);
    Provider exporter = Export.forFrfFile(file, registry);
    Study study = given.withIds(Stage.EXPORTER, List.of(exporter.id()));
    Path folder = Optional.ofNullable(file.getParent()).orElse(Path.of("."));
    Export.check(
        exporter, new Pipeline(registry).resolve(study), file, destination(folder), registry);
    Results results = run(study, Exporter.Needs.FRFS, terminal.part(0, 0.5));
    try {
      summarise(
          results.withNotices(Export.toFile(exporter, study, results, file, terminal.part(0.5, 1))),
          file.toString());
    } catch (IOException e) {
      throw new IOException(AtomicFile.explain(file, e), e);
    }
  }
}
