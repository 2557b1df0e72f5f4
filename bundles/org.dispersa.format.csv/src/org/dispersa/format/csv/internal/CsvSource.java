package org.dispersa.format.csv.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.TestData;
import org.dispersa.api.settings.Setting;
import org.dispersa.format.common.Encoding;
import org.dispersa.format.common.FrfCollector;
import org.dispersa.format.common.Limits;
import org.dispersa.format.csv.internal.table.Table;
import org.dispersa.format.csv.internal.table.TableOptions;
import org.dispersa.format.csv.internal.table.TableReader;
import org.osgi.service.component.annotations.Component;

/** Reads FRFs from delimited text, as analysers, spreadsheets and scripts write it. */
@Component(service = Source.class)
public final class CsvSource implements Source {
  @Override
  public String id() {
    return "csv";
  }

  @Override
  public String name() {
    return "Text table";
  }

  @Override
  public String description() {
    return "FRFs in CSV, TSV or plain text: real and imaginary parts, magnitude and phase, or"
        + " complex numbers, in one table or one file for each point.";
  }

  @Override
  public List<Setting<?>> settings() {
    return CsvSettings.ALL;
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("csv", "tsv", "txt", "dat", "asc", "lvm");
  }

  @Override
  public Match recognise(Path file) throws IOException {
    byte[] head = Encoding.head(file);
    String text = new String(head, Encoding.of(head));
    long controls =
        text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c) && c != 0x1a).count();
    return controls * 100 <= text.length() ? Match.POSSIBLE : Match.NO;
  }

  @Override
  public Measurement read(SourceInput input, Task task) throws IOException {
    FrfCollector collector = new FrfCollector(id(), task);
    for (Trace trace : traces(FrfCollector.filesOf(input, id()), collector, task)) {
      collector.add(trace.file(), trace.raw(), trace.hertzPerUnit(), trace.unit());
    }
    return collector.finish();
  }

  @Override
  public TestData acquire(SourceInput input, Task task) throws IOException {
    Path first = FrfCollector.filesOf(input, id()).getFirst();
    byte[] head = Encoding.head(first);
    if (input.sampleRateHz().isEmpty()
        && new String(head, Encoding.of(head))
            .lines()
            .noneMatch(line -> line.startsWith("time_s,"))) {
      return read(input, task);
    }
    Limits limits = new Limits();
    List<Table> tables = new ArrayList<>();
    for (Path file : input.files()) {
      tables.add(
          new TableReader(file, CsvSettings.tableOptions(task.settings()), task).read(limits));
    }
    return RecordTable.of(tables, input.sampleRateHz(), task);
  }

  @Override
  public List<FileEntry> inspect(Path file, Task task) throws IOException {
    return traces(List.of(file), new FrfCollector(id(), task), task).stream()
        .map(trace -> trace.unit().entryOf(trace.raw(), trace.hertzPerUnit()))
        .toList();
  }

  private static List<Trace> traces(List<Path> files, FrfCollector collector, Task task)
      throws IOException {

    TableOptions options = CsvSettings.tableOptions(task.settings());
    Limits limits = new Limits();
    List<Trace> traces = new ArrayList<>();
    for (Path file : files) {
      task.checkCancelled();
      CsvFile csv = new CsvFile(new TableReader(file, options, task).read(limits), task);
      traces.addAll(csv.traces());
      Limits.check(file, traces.size(), Limits.CHANNELS, "channels");
      csv.sourcePosition().ifPresent(collector::addSourcePosition);
    }
    return FormGuess.resolve(FileNames.apply(traces, files.size(), task), task);
  }
}
