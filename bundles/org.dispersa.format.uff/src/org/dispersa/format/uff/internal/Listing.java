package org.dispersa.format.uff.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dispersa.api.Progress;
import org.dispersa.api.Task;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.Quantity;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.uff.internal.dataset.FunctionHeader;
import org.dispersa.format.uff.internal.dataset.NodalFunction;
import org.dispersa.format.uff.internal.dataset.UnitSystem;
import org.dispersa.format.uff.internal.dataset.UniversalFile;

/** Describes every function of a universal file for {@code inspect}. */
final class Listing {
  private Listing() {}

  static List<FileEntry> of(UniversalFile file, Task task) {
    // Reading says what is amiss with the FRFs that it chooses; these are all of them.
    Task quiet = new Task("uff", task.settings(), Progress.NONE);
    List<Frf> frfs = Frf.ofType(List.of(file), FunctionHeader.FRF);
    List<Frf> seen = Frf.hammerRoves(frfs) ? frfs.stream().map(Frf::reciprocal).toList() : frfs;
    Nodes nodes = new Nodes(List.of(file), false, quiet);
    Optional<Line> line = nodes.line(seen);
    Map<Long, Double> positions = new HashMap<>();
    seen.forEach(
        frf ->
            nodes
                .position(line, frf, frf.moving())
                .ifPresent(metres -> positions.put(frf.function().line(), metres)));
    return file.functions().stream()
        .map(
            function ->
                entry(
                    function,
                    file.unitsAt(function.line()).orElse(UnitSystem.SI),
                    positions.getOrDefault(function.line(), Double.NaN),
                    quiet))
        .toList();
  }

  private static FileEntry entry(
      NodalFunction function, UnitSystem system, double position, Task task) {
    FunctionHeader header = function.header();
    Optional<FrfUnit> unit =
        header.type() == FunctionHeader.FRF
            ? Optional.of(FunctionUnits.ofValues(header, system, task))
            : Optional.empty();
    Map<String, String> details = new LinkedHashMap<>();
    details.put("response", header.response().toString());
    details.put("reference", header.reference().toString());
    details.put("quantity", unit.flatMap(FrfUnit::quantity).map(Quantity::id).orElse(""));
    details.put("unit", unit.flatMap(FrfUnit::describe).orElse(header.numerator().unit()));
    details.put(
        "x_unit",
        header.abscissa().unit().isEmpty()
            ? FunctionUnits.ofAxis(header)
            : header.abscissa().unit());
    details.put("position_m", Double.isNaN(position) ? "" : Decimals.plain(position));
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
