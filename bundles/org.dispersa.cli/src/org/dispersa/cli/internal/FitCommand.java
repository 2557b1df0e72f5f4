package org.dispersa.cli.internal;

import org.dispersa.api.Exporter;
import org.dispersa.study.Registry;
import picocli.CommandLine.Command;

/** The main job as far as the model. */
@Command(
    name = "fit",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Stop after the model and its modes; needs no positions.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  dispersa fit beam.uff --out model",
      "  dispersa fit beam.uff --fitter aaa --max-frequency 2kHz --exporter modes-uff --out model"
    })
final class FitCommand extends FolderCommand {
  FitCommand(Registry registry, Terminal terminal) {
    super(registry, terminal, Exporter.Needs.MODEL);
  }
}
