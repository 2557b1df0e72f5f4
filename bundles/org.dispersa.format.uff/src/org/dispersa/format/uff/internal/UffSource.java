package org.dispersa.format.uff.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.settings.Setting;
import org.dispersa.format.common.FrfCollector;
import org.dispersa.format.common.Limits;
import org.dispersa.format.uff.internal.dataset.FunctionHeader;
import org.dispersa.format.uff.internal.dataset.NodalFunction;
import org.dispersa.format.uff.internal.dataset.UnitSystem;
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
    return file.functions().stream().map(function -> entryOf(file, function, task)).toList();
  }

  private static FileEntry entryOf(UniversalFile file, NodalFunction function, Task task) {
    FunctionHeader header = function.header();
    Map<String, String> details = new LinkedHashMap<>();
    details.put("response", header.response().toString());
    details.put("reference", header.reference().toString());
    if (header.type() == FunctionHeader.FRF) {
      FunctionUnits.ofValues(header, file.unitsAt(function.line()).orElse(UnitSystem.SI), task)
          .quantity()
          .ifPresent(quantity -> details.put("quantity", quantity.id()));
    }
    String below = header.denominator().unit();
    details.put(
        "unit",
        below.isEmpty() || header.numerator().unit().isEmpty()
            ? header.numerator().unit()
            : "(" + header.numerator().unit() + ")/" + below);
    details.put(
        "x_unit",
        header.abscissa().unit().isEmpty()
            ? FunctionUnits.ofAxis(header)
            : header.abscissa().unit());
    details.values().removeIf(String::isEmpty);
    String title = header.ids().getFirst();
    return new FileEntry(
        title.isEmpty() ? header.response() + "/" + header.reference() : title,
        header.kind(),
        header.storage().points(),
        function.xFirst(),
        function.xLast(),
        function.sumAbs(),
        details);
  }
}
