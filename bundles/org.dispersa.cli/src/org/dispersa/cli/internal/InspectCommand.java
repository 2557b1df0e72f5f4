package org.dispersa.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dispersa.api.Note;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Placement;
import org.dispersa.api.settings.Dimension;
import org.dispersa.study.Inspection;
import org.dispersa.study.Registry;
import org.dispersa.study.Study;
import org.dispersa.study.results.ChannelList;
import org.dispersa.study.results.Json;
import org.dispersa.study.results.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Says what files hold. */
@Command(
    name = "inspect",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Say what measurement files hold, and what 'run' would still need.",
    footerHeading = "%nExamples:%n",
    footer = {"  dispersa inspect beam.uff geometry.unv", "  dispersa inspect export.csv --json"})
final class InspectCommand extends StudyCommand {
  @Option(names = "--json", order = 0, description = "Print JSON, for scripts.")
  boolean json;

  InspectCommand(Registry registry, Terminal terminal) {
    super(registry, terminal);
  }

  @Override
  void execute(Study study) throws IOException {
    Inspection found = Inspection.of(study, registry, terminal);
    if (json) {
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      asJson(found).writeTo(text);
      terminal.out().print(text.toString(StandardCharsets.UTF_8));
    } else {
      print(found);
    }
    notes(found, Note.Level.WARNING).forEach(terminal::warn);
  }

  private static List<String> notes(Inspection found, Note.Level level) {
    return found.notes().stream().filter(note -> note.level() == level).map(Note::message).toList();
  }

  private static Json asJson(Inspection found) {
    List<Json> records = new ArrayList<>();
    found
        .entries()
        .forEach(
            (file, entries) ->
                entries.forEach(
                    entry -> {
                      Json record =
                          new Json()
                              .put("file", file)
                              .put("name", entry.name())
                              .put("kind", entry.kind())
                              .put("points", entry.points())
                              .put("x_first", entry.xFirst())
                              .put("x_last", entry.xLast())
                              .put("sum_abs", entry.sumAbs());
                      entry
                          .details()
                          .forEach(
                              (key, value) -> {
                                if (!record.keys().contains(key)) {
                                  record.put(
                                      key,
                                      "position_m".equals(key)
                                          ? (Object) Dimension.NONE.parse(value)
                                          : value);
                                }
                              });
                      records.add(record);
                    }));
    return new Json()
        .put("format_version", 1)
        .put("source", found.source().id())
        .put("content", found.content())
        .put("records", records)
        .put("notes", notes(found, Note.Level.INFO))
        .put("warnings", notes(found, Note.Level.WARNING))
        .put("needs", found.needs());
  }

  private void print(Inspection found) {
    found
        .entries()
        .forEach(
            (file, entries) -> {
              terminal.print(file + ": " + found.source().name() + ", " + count(entries));
              printEntries(entries);
            });
    terminal.print("");
    if ("records".equals(found.content())) {
      terminal.print("These are time records; 'run' makes spectra or FRFs of them.");
    }
    found.frfs().ifPresent(this::printChannels);
    notes(found, Note.Level.INFO).forEach(note -> terminal.print("Note: " + note));
    found.needs().forEach(need -> terminal.print("'run' cannot start yet: " + need));
    if (found.needs().isEmpty()) {
      terminal.print(
          (found.frfs().isPresent()
                  ? "'run' needs nothing more"
                  : "Nothing is seen to be missing, but input this large is not tried")
              + "; add --wave longitudinal if the motion is along the axis.");
    }
  }

  private void printChannels(FrfSet frfs) {
    terminal.print("'run' would use " + Summary.describe(frfs) + ":");
    ChannelList.table(frfs).forEach(terminal::print);
    Set<String> forces = new LinkedHashSet<>();
    frfs.sourcePosition().ifPresent(metres -> forces.add(Dimension.LENGTH.format(metres)));
    for (Channel channel : frfs.channels()) {
      Placement place = channel.placement();
      place
          .sourcePosition()
          .ifPresent(
              metres -> forces.add(Dimension.LENGTH.format(metres) + " (" + place.group() + ")"));
    }
    if (!forces.isEmpty()) {
      terminal.print("Force at " + String.join(", ", forces));
    }
  }

  /** Such as "FRF (3), coherence (3)". */
  private static String count(List<FileEntry> entries) {
    return entries.isEmpty()
        ? "no functions"
        : entries.stream()
            .collect(
                Collectors.groupingBy(FileEntry::kind, LinkedHashMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(kind -> kind.getKey() + " (" + kind.getValue() + ")")
            .collect(Collectors.joining(", "));
  }

  private void printEntries(List<FileEntry> entries) {
    List<String> details =
        entries.stream().flatMap(entry -> entry.details().keySet().stream()).distinct().toList();
    TextTable table =
        new TextTable()
            .add(
                Stream.concat(
                        Stream.of("#", "name", "kind", "points", "from", "to"), details.stream())
                    .toList());
    for (int i = 0; i < entries.size(); i++) {
      FileEntry entry = entries.get(i);
      table.add(
          Stream.concat(
                  Stream.of(
                      Integer.toString(i + 1),
                      entry.name(),
                      entry.kind(),
                      Integer.toString(entry.points()),
                      Dimension.NONE.format(entry.xFirst()),
                      Dimension.NONE.format(entry.xLast())),
                  details.stream().map(key -> entry.details().getOrDefault(key, "")))
              .toList());
    }
    if (!entries.isEmpty()) {
      table.lines().forEach(terminal::print);
    }
  }
}
