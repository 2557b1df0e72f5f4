package org.dispersa.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.dispersa.study.Provider;
import org.dispersa.study.Registry;
import org.dispersa.study.Stage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists extensions, or one's settings, from their declarations. */
@Command(
    name = "list",
    description = "List the installed extensions by stage, or one extension's settings.",
    footerHeading = "%nExamples:%n",
    footer = {"  dispersa list", "  dispersa list tone-burst", "  dispersa list study"})
final class ListCommand implements Callable<Integer> {
  private static final Pattern LINE = Pattern.compile("\\S.{0,88}(?=\\s|$)|\\S+");

  private final Registry registry;
  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "ID",
      description = "An extension's id; or 'study' or 'reference' for those parts of a study.")
  String id = "";

  ListCommand(Registry registry, Terminal terminal) {
    this.registry = registry;
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    registry.problems().forEach(terminal::warn);
    if (id.isEmpty()) {
      Arrays.stream(Stage.values()).forEach(this::printStage);
      terminal.print("'dispersa list ID' shows an extension's settings.");
      return Dispersa.DONE;
    }
    List<Setting<?>> settings = registry.settings(id);
    registry
        .find(id)
        .ifPresent(
            provider -> {
              terminal.print(provider.name() + ": " + provider.label());
              printWrapped("", provider.description());
              terminal.print("");
            });
    terminal.print(
        settings.isEmpty()
            ? "It has no settings."
            : "Settings, for a study or as --set " + id + ".KEY=VALUE:");
    settings.forEach(this::printSetting);
    return Dispersa.DONE;
  }

  private void printStage(Stage stage) {
    terminal.print(stage.type().getSimpleName() + "s");
    TextTable table = new TextTable();
    for (Provider provider : registry.providers(stage)) {
      table.add(
          List.of(
              String.format("%-14s", provider.id()),
              provider.name() + (stage.defaults().contains(provider.id()) ? " (default)" : "")));
    }
    table.lines().forEach(terminal::print);
    terminal.print("");
  }

  private void printSetting(Setting<?> setting) {
    List<String> facts =
        new ArrayList<>(
            List.of(
                takes(setting),
                setting.rangeText(),
                setting
                    .defaultText()
                    .map(text -> "default " + text)
                    .orElse(setting.isRequired() ? "required" : "optional")));
    setting
        .conditions()
        .forEach(
            (key, values) -> facts.add("only with " + key + " " + String.join(" or ", values)));
    facts.removeIf(String::isEmpty);
    terminal.print("  " + setting.key() + "  (" + String.join("; ", facts) + ")");
    printWrapped("      ", setting.label() + ". " + setting.help());
  }

  private static String takes(Setting<?> setting) {
    String units =
        setting.dimension().units().isEmpty()
            ? ""
            : setting.dimension() == Dimension.RATIO
                ? " or %"
                : " in " + String.join(", ", setting.dimension().units());
    return switch (setting.kind()) {
      case NUMBER -> "number" + units;
      case NUMBERS -> "list" + units;
      case INTEGER -> "whole number";
      case FLAG, CHOICE -> String.join(", ", setting.choices());
      case TEXT -> "text";
      case PATH -> "path";
    };
  }

  private void printWrapped(String indent, String text) {
    LINE.matcher(text).results().forEach(line -> terminal.print(indent + line.group()));
  }
}
