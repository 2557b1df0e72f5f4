package org.dispersa.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.dispersa.api.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The workbench's help. Where there is a workbench, the launcher starts it instead of this. */
@Command(
    name = "gui",
    description = "Open the workbench.",
    footerHeading = "%nExamples:%n",
    footer = {"  dispersa gui", "  dispersa gui beam.yaml", "  dispersa gui point*.uff"})
final class GuiCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "INPUT",
      description = "A study, a results folder, or measurement files to import.")
  List<String> inputs = new ArrayList<>();

  @Override
  public Integer call() {
    throw new InputException(
        "this is the headless product, which has no workbench; install the full one");
  }
}
