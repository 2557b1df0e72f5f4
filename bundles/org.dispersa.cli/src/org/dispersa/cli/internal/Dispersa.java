package org.dispersa.cli.internal;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.settings.Choices;
import org.dispersa.study.Registry;
import org.dispersa.study.StageException;
import org.dispersa.study.results.ResultsFolder;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root command. It turns every failure into one message and an exit status. */
@Command(
    name = "dispersa",
    description =
        "Turns frequency response functions (FRFs), measured along a beam or rod, into dispersion"
            + " curves.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  dispersa run examples/flexural-free-free.yaml --out results",
      "  dispersa inspect beam.uff",
      "  dispersa run point*.uff --positions 0:50:400mm --out results",
      "  dispersa run --help",
      "",
      "Exit status: 0 done, 2 bad input or usage, 1 anything else."
    })
final class Dispersa {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private final Registry registry;
  private final Terminal terminal;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 100,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Dispersa(Registry registry, Terminal terminal) {
    this.registry = registry;
    this.terminal = terminal;
  }

  /** The commands by name, in the order of the help. */
  private Map<String, Supplier<Object>> commands() {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("run", () -> new RunCommand(registry, terminal));
    commands.put("fit", () -> new FitCommand(registry, terminal));
    commands.put("convert", () -> new ConvertCommand(registry, terminal));
    commands.put("inspect", () -> new InspectCommand(registry, terminal));
    commands.put("batch", () -> new BatchCommand(registry, terminal));
    commands.put("list", () -> new ListCommand(registry, terminal));
    commands.put("plugins", () -> new PluginsCommand(registry, terminal));
    commands.put("gui", GuiCommand::new);
    return commands;
  }

  static int execute(Registry registry, Terminal terminal, String... arguments) {
    try {
      int status = new Dispersa(registry, terminal).parser(arguments).execute(arguments);
      return terminal.confirmOutput() || status != DONE ? status : FAILED;
    } catch (OutOfMemoryError e) {
      terminal.error(StageException.outOfMemoryMessage());
      return FAILED;
    } finally {
      terminal.flush();
    }
  }

  private CommandLine parser(String[] arguments) {
    CommandLine parser = new CommandLine(this);
    Map<String, Supplier<Object>> commands = commands();
    // Reading a command's annotations costs start-up time, so read only the one that is called.
    if (arguments.length > 0 && commands.containsKey(arguments[0])) {
      commands.keySet().retainAll(Set.of(arguments[0]));
    }
    commands.forEach((name, command) -> parser.addSubcommand(name, command.get()));
    parser.getCommandSpec().version("Dispersa " + ResultsFolder.productVersion());
    return parser
        .setExpandAtFiles(false)
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setUsageHelpWidth(100)
        .setParameterExceptionHandler((e, given) -> misused(e))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(e));
  }

  private int misused(ParameterException e) {
    CommandLine command = e.getCommandLine();
    if (command.getParent() == null && !(e instanceof UnmatchedArgumentException)) {
      command.usage(terminal.err());
      return BAD_INPUT;
    }
    String message = String.valueOf(e.getMessage());
    if (e instanceof UnmatchedArgumentException unmatched) {
      String typed = unmatched.getUnmatched().getFirst();
      if (unmatched.isUnknownOption()) {
        message =
            "unknown option '"
                + typed
                + "'"
                + Choices.hint(
                    typed.split("=")[0],
                    command.getCommandSpec().options().stream()
                        .map(option -> option.longestName())
                        .toList());
      } else if (!command.getSubcommands().isEmpty()) {
        message =
            "unknown command '"
                + typed
                + "'"
                + Choices.hint(typed, command.getSubcommands().keySet());
      }
    }
    terminal.error(message);
    terminal.err().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private int failed(Exception e) {
    if (Stream.<@Nullable Throwable>iterate(
            e, Objects::nonNull, cause -> cause == null ? null : cause.getCause())
        .anyMatch(OutOfMemoryError.class::isInstance)) {
      terminal.error(StageException.outOfMemoryMessage());
      return FAILED;
    }
    boolean badInput =
        e instanceof InputException || e instanceof StageException stage && stage.isBadInput();
    boolean worded = badInput || e instanceof StageException || e instanceof IOException;
    terminal.error(worded ? String.valueOf(e.getMessage()) : "a fault in Dispersa: " + e);
    if (!badInput && Boolean.getBoolean("dispersa.trace")) {
      e.printStackTrace(terminal.err());
    }
    return badInput ? BAD_INPUT : FAILED;
  }
}
