package org.dispersa.format.uff.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.settings.Setting;
import org.dispersa.format.common.FrfCollector;
import org.dispersa.format.common.Limits;
import org.dispersa.format.uff.internal.dataset.UniversalFile;
import org.osgi.service.component.annotations.Component;

/** Reads FRFs, with their coherence and geometry, from universal files. */
@Component(service = Source.class)
public final class UffSource implements Source {
  @Override
  public String id() {
    return "uff";
  }

  @Override
  public String name() {
    return "Universal file";
  }

  @Override
  public String description() {
    return "FRFs in UFF datasets 58 and 58b, with units from 164 and positions from 15 or 2411, in"
        + " one file or several.";
  }

  @Override
  public List<Setting<?>> settings() {
    return UffSettings.ALL;
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("uff", "unv", "ufb");
  }

  @Override
  public Match recognise(Path file) throws IOException {
    return UniversalFile.recognise(file) ? Match.CERTAIN : Match.NO;
  }

  @Override
  public Measurement read(SourceInput input, Task task) throws IOException {

    Limits limits = new Limits();
    List<UniversalFile> files = new ArrayList<>();
    for (Path file : FrfCollector.filesOf(input, id())) {
      task.checkCancelled();
      files.add(UniversalFile.read(file, Candidates.wanted(task), limits, task));
    }
    Nodes nodes = new Nodes(files, input.needsPositions(), task);
    List<Frf> frfs = Candidates.in(files, task).stream().map(nodes::inGlobalDirections).toList();
    return new Assembly(files, nodes, task)
        .measurement(Selection.of(frfs, nodes, input.wave(), task));
  }

  @Override
  public List<FileEntry> inspect(Path path, Task task) throws IOException {
    UniversalFile file = UniversalFile.read(path, header -> false, new Limits(), task);
    if (file.geometry().size() > 0) {
      task.inform("The file has the coordinates of " + file.geometry().size() + " nodes.");
    }
    return Listing.of(file, task);
  }
}
