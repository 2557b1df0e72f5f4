package org.dispersa.format.uff.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dispersa.api.Progress;
import org.dispersa.api.Task;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.Point;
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
    // Reading says what is amiss with the functions that it chooses; these are all of them.
    Task quiet = new Task("uff", task.settings(), Progress.NONE);
    Nodes nodes = new Nodes(List.of(file), quiet);
    boolean hammer =
        Response.hammerRoves(
            Response.of(List.of(file), header -> header.type() == FunctionHeader.FRF));
    List<FileEntry> entries = new ArrayList<>();
    for (Response one : Response.of(List.of(file), header -> true)) {
      boolean frf = one.header().type() == FunctionHeader.FRF;
      Optional<Point> point =
          frf || one.header().isTimeRecord()
              ? nodes.point(one, frf && hammer ? one.fixed() : one.moving())
              : Optional.empty();
      entries.add(
          entry(
              one.function(),
              file.unitsAt(one.function().line()).orElse(UnitSystem.SI),
              point,
              quiet));
    }
    return entries;
  }

  private static FileEntry entry(
      NodalFunction function, UnitSystem system, Optional<Point> point, Task task) {
    FunctionHeader header = function.header();
    boolean time = header.isTimeRecord();
    Optional<FrfUnit> unit =
        header.type() == FunctionHeader.FRF
            ? Optional.of(FunctionUnits.ofValues(header, system, task))
            : time ? Optional.of(FunctionUnits.ofSignal(header, system, task)) : Optional.empty();
    Map<String, String> details = new LinkedHashMap<>();
    details.put("response", header.response().toString());
    details.put("reference", header.reference().toString());
    details.put(
        "quantity",
        unit.flatMap(FrfUnit::quantity)
            .map(known -> time ? FrfUnit.motionOf(known) : known.id())
            .orElse(""));
    details.put(
        "unit",
        unit.filter(known -> !time || !known.label().isEmpty())
            .flatMap(FrfUnit::describe)
            .orElse(header.numerator().unit()));
    details.put(
        "x_unit",
        time && header.storage().even() && header.storage().step() == 0
            ? "samples"
            : header.abscissa().unit().isEmpty()
                ? FunctionUnits.ofAxis(header)
                : header.abscissa().unit());
    point.ifPresent(known -> details.put("point_m", Decimals.plain(known)));
    details.values().removeIf(String::isEmpty);
    String title = header.ids().getFirst();
    return new FileEntry(
        title.isEmpty() ? header.response() + "/" + header.reference() : title,
        !time ? header.kind() : Shots.isForce(header) ? "force" : "time response",
        header.storage().points(),
        function.xFirst(),
        function.xLast(),
        function.sumAbs(),
        details);
  }
}
