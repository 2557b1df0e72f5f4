package org.dispersa.format.mat.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.settings.Setting;
import org.dispersa.format.common.FrfCollector;
import org.dispersa.format.common.Limits;
import org.osgi.service.component.annotations.Component;

/** Reads a frequency vector and a complex matrix from MAT files. */
@Component(service = Source.class)
public final class MatSource implements Source {
  @Override
  public String id() {
    return "mat";
  }

  @Override
  public String name() {
    return "MATLAB file";
  }

  @Override
  public String description() {
    return "A frequency vector and a complex matrix in a MAT file of level 5 (-v6 or -v7), found by"
        + " their shapes or by name.";
  }

  @Override
  public List<Setting<?>> settings() {
    return MatSettings.ALL;
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("mat");
  }

  @Override
  public Match recognise(Path file) throws IOException {
    return Workspace.recognise(file) ? Match.CERTAIN : Match.NO;
  }

  @Override
  public Measurement read(SourceInput input, Task task) throws IOException {
    FrfCollector collector = new FrfCollector(id(), task);
    Limits limits = new Limits();
    for (Path file : FrfCollector.filesOf(input, id())) {
      MatChannels found = new MatChannels(Workspace.read(file, limits, task), task);
      found
          .channels(input.files().size() > 1)
          .forEach(raw -> collector.add(file, raw.channel(), raw.hertzPerUnit(), raw.unit()));
      found.sourcePosition().ifPresent(collector::addSourcePosition);
    }
    return collector.finish();
  }

  @Override
  public List<FileEntry> inspect(Path file, Task task) throws IOException {
    return new MatChannels(Workspace.read(file, new Limits(), task), task)
        .channels(false).stream()
            .map(raw -> raw.unit().entryOf(raw.channel(), raw.hertzPerUnit()))
            .toList();
  }
}
