package org.dispersa.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dispersa.api.Exporter;
import org.dispersa.api.InputException;
import org.dispersa.api.Note;
import org.dispersa.api.NumberOrder;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.api.Source;
import org.dispersa.api.Task;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Point;
import org.dispersa.api.settings.Settings;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.SensorLine;
import org.dispersa.study.tidy.Tidy;

/**
 * What a set of measurement files holds, and what a run on it would still need.
 *
 * @param source the source that reads them
 * @param entries each file's functions, FRF or not
 * @param notes what was assumed, and what a run would warn of
 * @param frfs the FRFs that a run would use; empty if it would refuse, or for very large files
 * @param needs a sentence for each thing that keeps a run from starting
 */
public record Inspection(
    Provider source,
    Map<Path, List<FileEntry>> entries,
    List<Note> notes,
    Optional<FrfSet> frfs,
    List<String> needs) {
  /** Larger sets are not read a second time as FRFs, but judged by their entries. */
  private static final long MOST_BYTES_TRIED = 32 << 20;

  private static final String POSITION = "position_m";
  private static final String POINT = "point_m";

  /**
   * Inspects a study's files with its settings. Throws {@link StageException} if they are
   * unreadable.
   */
  public static Inspection of(Study study, Registry registry, Progress progress) {
    Plan plan = Plan.of(study, registry);
    Provider source = plan.source();
    Task task = plan.task(source, progress);
    Map<Path, List<FileEntry>> entries = new LinkedHashMap<>();
    for (Path file : plan.files()) {
      entries.put(
          file,
          StageException.guard(source, () -> ((Source) source.extension()).inspect(file, task)));
    }
    place(entries);
    if (plan.files().stream().mapToLong(file -> file.toFile().length()).sum() > MOST_BYTES_TRIED) {
      return new Inspection(
          source, entries, task.notes(), Optional.empty(), needsOf(entries, plan.general()));
    }
    Optional<FrfSet> frfs = Optional.empty();

    List<Note> notes = task.notes();
    try {
      Results results = new Pipeline(registry).run(study, Exporter.Needs.FRFS, progress);
      frfs = Optional.of(results.frfs());
      notes = results.withNotices(Tidy.assumptions(results.frfs())).notes();
      Tidy.requirePositions(results.frfs());
      return new Inspection(source, entries, notes, frfs, List.of());
    } catch (InputException | StageException e) {
      return new Inspection(source, entries, notes, frfs, List.of(String.valueOf(e.getMessage())));
    }
  }

  /** What the entries alone show to be missing. A file with none may hold the geometry. */
  private static List<String> needsOf(Map<Path, List<FileEntry>> entries, Settings general) {
    List<FileEntry> all = entries.values().stream().flatMap(List::stream).toList();
    List<String> needs = new ArrayList<>();
    if (general.find(GeneralSettings.SAMPLE_RATE).isEmpty()
        && all.stream().anyMatch(entry -> "samples".equals(entry.details().get("x_unit")))) {
      needs.add("the time records have no time stamps; give --sample-rate");
    }
    if (general.find(GeneralSettings.POSITIONS).isEmpty()
        && entries.values().stream().noneMatch(List::isEmpty)
        && all.stream().noneMatch(entry -> entry.details().containsKey(POSITION))) {
      needs.add(
          all.stream().anyMatch(entry -> entry.details().containsKey(POINT))
              ? "the points are not on one line; keep those of one with --exclude-channels, or give --positions along it"
              : Tidy.POSITIONS_NEEDED);
    }
    return needs;
  }

  /** What the files hold: "frfs", "records", "both", or "neither". */
  public String content() {
    Set<String> kinds =
        entries.values().stream()
            .flatMap(List::stream)
            .map(FileEntry::kind)
            .collect(Collectors.toSet());
    if (kinds.contains("time response")) {
      return kinds.contains("FRF") ? "both" : "records";
    }
    return kinds.contains("FRF") || frfs.isPresent() ? "frfs" : "neither";
  }

  /** Entries with points on a line also get their positions along it. */
  private static void place(Map<Path, List<FileEntry>> entries) {
    List<FileEntry> all = entries.values().stream().flatMap(List::stream).toList();
    List<Point> points =
        NumberOrder.sorted(all, entry -> entry.details().getOrDefault("response", entry.name()))
            .stream()
            .filter(entry -> !"force".equals(entry.kind()))
            .flatMap(entry -> point(entry).stream())
            .toList();
    if (all.stream().noneMatch(entry -> entry.details().containsKey(POSITION))) {
      SensorLine.holding(points)
          .ifPresent(line -> entries.replaceAll((file, listed) -> along(line, listed)));
    }
  }

  private static List<FileEntry> along(SensorLine line, List<FileEntry> entries) {
    return entries.stream()
        .map(entry -> point(entry).map(point -> at(entry, line.position(point))).orElse(entry))
        .toList();
  }

  private static Optional<Point> point(FileEntry entry) {
    return Optional.ofNullable(entry.details().get(POINT))
        .map(
            text ->
                Stream.of(text.split(","))
                    .map(String::strip)
                    .mapToDouble(Decimals::parse)
                    .toArray())
        .filter(
            xyz ->
                xyz.length == 3
                    && DoubleStream.of(xyz).allMatch(value -> Math.abs(value) < SensorLine.LARGEST))
        .map(xyz -> new Point(xyz[0], xyz[1], xyz[2]));
  }

  private static FileEntry at(FileEntry entry, double metres) {
    Map<String, String> details = new LinkedHashMap<>(entry.details());
    details.put(POSITION, Decimals.plain(metres));
    return new FileEntry(
        entry.name(),
        entry.kind(),
        entry.points(),
        entry.xFirst(),
        entry.xLast(),
        entry.sumAbs(),
        details);
  }
}
