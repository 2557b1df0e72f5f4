package org.dispersa.cli.internal;

import org.dispersa.api.Exporter;
import org.dispersa.study.Registry;
import picocli.CommandLine.Command;

/** The main job. */
@Command(
    name = "run",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Read or compute FRFs, fit a model and estimate the dispersion curve.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  dispersa run examples/flexural-free-free.yaml --out results",
      "  dispersa run point*.uff --positions 0:0.125:1 --quantity receptance --out results",
      "  dispersa run rod.csv --wave longitudinal --estimator wave-fit,fk --out results"
    })
final class RunCommand extends FolderCommand {
  RunCommand(Registry registry, Terminal terminal) {
    super(registry, terminal, Exporter.Needs.CURVES);
  }
}
