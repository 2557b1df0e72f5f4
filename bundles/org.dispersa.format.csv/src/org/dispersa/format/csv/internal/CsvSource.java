package org.dispersa.format.csv.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.dispersa.api.InputException;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.TestData;
import org.dispersa.api.settings.Setting;
import org.dispersa.format.common.FrfCollector;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.SensorLine;
import org.dispersa.format.csv.internal.table.FileKind;
import org.dispersa.format.csv.internal.table.Table;
import org.dispersa.format.csv.internal.table.TableReader;
import org.osgi.service.component.annotations.Component;

/** Reads FRFs and time records from tables, as analysers, spreadsheets and scripts write them. */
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
    return "FRFs or time records in CSV, TSV, plain text, LabVIEW's .lvm or an .xlsx workbook, in one"
        + " table or one for each point.";
  }

  @Override
  public List<Setting<?>> settings() {
    return CsvSettings.ALL;
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("csv", "tsv", "txt", "dat", "asc", "lvm", "xlsx", "xlsm");
  }

  @Override
  public Match recognise(Path file) throws IOException {
    return FileKind.isWorkbook(file)
        ? Match.CERTAIN
        : FileKind.isText(file) ? Match.POSSIBLE : Match.NO;
  }

  @Override
  public Measurement read(SourceInput input, Task task) throws IOException {
    if (acquire(input, task) instanceof Measurement frfs) {
      return SensorLine.placed(frfs);
    }
    throw new InputException(input.files().getFirst(), "these are time records, and not FRFs");
  }

  @Override
  public TestData acquire(SourceInput input, Task task) throws IOException {
    Request request = new Request(task, input.sampleRateHz());
    List<Path> files = FrfCollector.filesOf(input, id());
    List<TableChannel> all = channels(files, request);
    // Analysers save records and other functions beside the FRFs.
    boolean frfs =
        all.stream().anyMatch(channel -> !channel.layout.isRecords() && !channel.isCoherence());
    List<TableChannel> used =
        all.stream().filter(channel -> channel.layout.isRecords() != frfs).toList();
    if (used.isEmpty()) {
      throw new InputException(
          files.getFirst(),
          "no column holds the values of an FRF or a time record; --set csv.columns says what each column holds");
    }
    Set<String> unused = new LinkedHashSet<>(files.stream().map(Phrases::name).toList());
    used.forEach(channel -> unused.remove(channel.placement.file()));
    all.stream()
        .filter(
            channel ->
                channel.layout.isRecords() == frfs && !channel.layout.table.sheet().isEmpty())
        .forEach(channel -> unused.add(channel.layout.table.name()));
    if (!unused.isEmpty()) {
      task.warn(
          "files-left-out",
          "Left out, since they hold no %s: %s."
              .formatted(frfs ? "FRFs" : "time records", Phrases.list(unused)));
    }
    complete(used, request);
    return frfs
        ? new FrfAssembly(used, request).measurement()
        : new RecordAssembly(request).records(used);
  }

  @Override
  public List<FileEntry> inspect(Path file, Task task) throws IOException {
    Request request = new Request(task, OptionalDouble.empty());
    List<TableChannel> channels = channels(List.of(file), request);
    complete(channels, request);
    FrfAssembly spectra =
        new FrfAssembly(
            channels.stream().filter(channel -> !channel.layout.isRecords()).toList(), request);
    RecordAssembly records = new RecordAssembly(request);
    return channels.stream()
        .map(
            channel ->
                channel.layout.isRecords() ? records.entryOf(channel) : spectra.entryOf(channel))
        .toList();
  }

  private static List<TableChannel> channels(List<Path> files, Request request) throws IOException {
    Limits limits = new Limits();
    List<TableChannel> channels = new ArrayList<>();
    for (Path file : files) {
      request.task().checkCancelled();
      for (Table table : TableReader.read(file, limits, request.task())) {
        channels.addAll(TableChannel.of(table, request));
        Limits.check(file, channels.size(), Limits.TRACES, "channels");
      }
    }
    return channels;
  }

  /** Settles what only the whole set shows. */
  private static void complete(List<TableChannel> channels, Request request) {
    List<TableChannel> values =
        channels.stream().filter(channel -> !channel.isCoherence()).toList();
    if (!values.isEmpty()) {
      ForceSearch.mark(values, request);
    }
    ChannelNames.fromFiles(
        values.stream().filter(channel -> !channel.force).toList(), request.task());
    ChannelNames.orient(values, request.task());
    channels.stream()
        .filter(channel -> channel.name.isEmpty())
        .forEach(channel -> channel.name = channel.force ? "force" : channel.layout.table.name());
  }
}
