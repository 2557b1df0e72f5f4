package org.dispersa.format.uff.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.TestData;
import org.dispersa.api.settings.Setting;
import org.dispersa.format.common.FrfCollector;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.SensorLine;
import org.dispersa.format.uff.internal.dataset.FunctionHeader;
import org.dispersa.format.uff.internal.dataset.UniversalFile;
import org.osgi.service.component.annotations.Component;

/** Reads FRFs with their coherence, or time records, and the geometry from universal files. */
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
    return "FRFs or time records in UFF datasets 58 and 58b, with units from 164 and positions from 15 or 2411, in"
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
    return SensorLine.placed(frfs(input, task));
  }

  private Measurement frfs(SourceInput input, Task task) throws IOException {
    List<UniversalFile> files = files(input, Candidates.wanted(task), task);
    Nodes nodes = new Nodes(files, task);
    List<Response> frfs = Selection.of(Candidates.in(files, task), nodes, input.wave(), task);
    return new FrfAssembly(files, task).measurement(frfs, nodes.placements(frfs));
  }

  @Override
  public TestData acquire(SourceInput input, Task task) throws IOException {
    if (!Candidates.areRecords(input, task)) {
      return frfs(input, task);
    }
    List<UniversalFile> files = files(input, FunctionHeader::isTimeRecord, task);
    Nodes nodes = new Nodes(files, task);
    Shots shots = new Shots(files, task);
    List<Response> responses = Selection.of(shots.responses(), nodes, input.wave(), task);
    return new RecordAssembly(shots, new FileUnits(files, task), task)
        .records(responses, nodes.placements(responses));
  }

  private List<UniversalFile> files(SourceInput input, Predicate<FunctionHeader> wanted, Task task)
      throws IOException {
    Limits limits = new Limits();
    List<UniversalFile> files = new ArrayList<>();
    for (Path file : FrfCollector.filesOf(input, id())) {
      task.checkCancelled();
      files.add(UniversalFile.read(file, wanted, limits, task));
    }
    return files;
  }

  @Override
  public List<FileEntry> inspect(Path path, Task task) throws IOException {
    UniversalFile file = UniversalFile.read(path, header -> false, new Limits(), task);
    if (file.geometry().size() > 0) {
      task.inform(
          "geometry-found",
          "The file has the coordinates of " + file.geometry().size() + " nodes.");
    }
    return Listing.of(file, task);
  }
}
