package org.dispersa.cli.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dispersa.api.InputException;
import org.dispersa.plugins.InstallPlan;
import org.dispersa.plugins.Plugin;
import org.dispersa.plugins.Plugins;
import org.dispersa.study.Registry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Installs, lists and removes third-party plug-ins. */
@Command(
    name = "plugins",
    description = "Install, list or remove third-party plug-ins.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  dispersa plugins install my-site.zip",
      "  dispersa plugins install my-estimator.jar --yes",
      "  dispersa plugins remove org.example.estimator",
      "",
      "Plug-ins live in .dispersa in your home folder, or in DISPERSA_HOME if that is set."
    })
final class PluginsCommand {
  private final Registry registry;
  private final Terminal terminal;

  PluginsCommand(Registry registry, Terminal terminal) {
    this.registry = registry;
    this.terminal = terminal;
  }

  @Command(name = "install", description = "Show what a source holds, ask, and install it.")
  int install(
      @Parameters(
              paramLabel = "SOURCE",
              description = "The path or https:// address of an update site, its zip, or a jar.")
          String source,
      @Option(
              names = {"-y", "--yes"},
              description = "Do not ask.")
          boolean yes)
      throws IOException {
    try (InstallPlan plan = Plugins.ofUser().plan(source, terminal)) {
      terminal.print(plan.describe());
      if (!yes && !agrees()) {
        terminal.print("Nothing was installed.");
        return Dispersa.FAILED;
      }
      plan.install();
      plan.plugins().forEach(plugin -> terminal.print("Installed " + plugin.id() + "."));
    }
    registry.problems().forEach(terminal::warn);
    return Dispersa.DONE;
  }

  @Command(name = "list", description = "List the installed plug-ins.")
  void list() throws IOException {
    List<Plugin> plugins = Plugins.ofUser().list();
    plugins.forEach(plugin -> terminal.print(plugin.describe()));
    if (plugins.isEmpty()) {
      terminal.print("No plug-ins are installed.");
    }
  }

  @Command(name = "remove", description = "Remove a plug-in.")
  void remove(@Parameters(paramLabel = "ID", description = "As 'plugins list' shows it.") String id)
      throws IOException {
    terminal.print("Removed " + Plugins.ofUser().remove(id).id() + ".");
  }

  private boolean agrees() throws IOException {
    terminal.err().print("Install? [y/N] ");
    terminal.flush();
    String answer =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine();
    if (answer == null) {
      terminal.err().println();
      throw new InputException("Nobody answered, so nothing was installed. Scripts need --yes.");
    }
    return answer.strip().matches("(?i)y(es)?");
  }
}
