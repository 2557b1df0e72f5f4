package org.dispersa.format.mat.internal.layout;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.TestData;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.settings.Setting;
import org.dispersa.format.common.FrfCollector;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.RecordCollector;
import org.dispersa.format.common.SensorLine;
import org.dispersa.format.mat.internal.container.ArrayStore;
import org.dispersa.format.mat.internal.container.Contents;
import org.dispersa.format.mat.internal.container.Workspace;
import org.dispersa.format.mat.internal.layout.ArraySettings.Content;

/**
 * A source of FRFs or time records from named arrays. Formats differ only in how they list them.
 */
public abstract class ArraySource implements Source {
  /** Lists the variables of the file. */
  protected abstract Workspace open(Contents contents) throws IOException;

  @Override
  public List<Setting<?>> settings() {
    return ArraySettings.ALL;
  }

  private ArrayRequest request(Path file, SourceInput input, ArrayStore storage, Task task)
      throws IOException {
    return new ArrayRequest(open(new Contents(file, storage, task)), id(), input, task);
  }

  @Override
  public Measurement read(SourceInput input, Task task) throws IOException {
    if (acquire(input, task) instanceof Measurement frfs) {
      return SensorLine.placed(frfs);
    }
    throw new InputException(input.files().getFirst(), "this file holds time records, and no FRFs");
  }

  @Override
  public TestData acquire(SourceInput input, Task task) throws IOException {
    ArrayStore storage = new ArrayStore(task);
    FrfGathering frfs = new FrfGathering(id(), task);
    RecordCollector records = new RecordCollector(id(), task);
    Values times = Values.EMPTY;
    Optional<Content> common = Optional.empty();
    int done = 0;
    for (Path file : FrfCollector.filesOf(input, id())) {
      task.progress((double) done++ / input.files().size(), "Reading " + Phrases.name(file));
      ArrayRequest request = request(file, input, storage, task);
      Interpretation interpretation = new Interpretation(request);
      Content content = interpretation.content();
      if (common.orElse(content) != content) {
        throw new InputException(
            file,
            "of this file and %s, one holds FRFs and the other time records; name only those that make one set"
                .formatted(Phrases.name(input.files().getFirst())));
      }
      common = Optional.of(content);
      if (content == Content.FRFS) {
        frfs.add(interpretation.frfs(), request);
      } else {
        times = collect(interpretation.records(), file, times, records);
      }
    }
    return common.orElseThrow() == Content.FRFS ? frfs.finish() : records.finish();
  }

  /** Returns the last take's times, which later takes share if theirs are the same. */
  private static Values collect(
      List<RecordTakes.RawTake> found, Path file, Values earlier, RecordCollector records) {
    Values times = earlier;
    int number = 0;
    for (RecordTakes.RawTake raw : found) {
      Values seconds = RecordCollector.times(raw.times(), raw.secondsPerUnit());
      times = times.equals(seconds) ? times : seconds;
      Take take =
          new Take(
              Phrases.name(file) + (found.size() > 1 ? ", take " + ++number : ""),
              times,
              raw.responses().stream()
                  .map(signal -> records.response(signal.trace(), signal.unit()))
                  .toList());
      records.add(
          file,
          raw.force()
              .map(force -> take.withForce(records.force(force.trace(), force.unit())))
              .orElse(take),
          raw.sourcePosition());
    }
    return times;
  }

  @Override
  public List<FileEntry> inspect(Path file, Task task) throws IOException {
    SourceInput input = new SourceInput(List.of(file), WaveType.FLEXURAL).withoutPositions();
    ArrayRequest request = request(file, input, new ArrayStore(task), task);
    Interpretation interpretation = new Interpretation(request);
    if (interpretation.content() == Content.FRFS) {
      FrfGathering frfs = new FrfGathering(id(), task);
      frfs.add(interpretation.frfs(), request);
      return frfs.entries();
    }
    List<FileEntry> entries = new ArrayList<>();
    for (RecordTakes.RawTake take : interpretation.records()) {
      for (RecordTakes.Signal signal :
          Stream.concat(take.force().stream(), take.responses().stream()).toList()) {
        task.checkCancelled();
        boolean force = take.force().filter(own -> own == signal).isPresent();
        entries.add(
            signal.unit().entryOf(signal.trace(), take.times(), take.secondsPerUnit(), force));
      }
    }
    return entries;
  }
}
