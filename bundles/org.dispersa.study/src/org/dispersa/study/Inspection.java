package org.dispersa.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dispersa.api.Exporter;
import org.dispersa.api.InputException;
import org.dispersa.api.Note;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.api.Source;
import org.dispersa.api.Task;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Point;
import org.dispersa.format.common.Decimals;
import org.dispersa.study.tidy.SensorLine;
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
          placed(
              StageException.guard(
                  source, () -> ((Source) source.extension()).inspect(file, task))));
    }
    if (plan.files().stream().mapToLong(file -> file.toFile().length()).sum() > MOST_BYTES_TRIED) {
      boolean placed =
          plan.general().find(GeneralSettings.POSITIONS).isPresent()
              || entries.values().stream()
                  .flatMap(List::stream)
                  .anyMatch(entry -> entry.details().containsKey(POSITION));
      return new Inspection(
          source,
          entries,
          task.notes(),
          Optional.empty(),
          placed ? List.of() : List.of(Tidy.POSITIONS_NEEDED));
    }
    Optional<FrfSet> frfs = Optional.empty();
    List<Note> notes = task.notes();
    try {
      Results results = new Pipeline(registry).run(study, Exporter.Needs.FRFS, progress);
      frfs = Optional.of(results.frfs());
      notes = results.withNotes(Tidy.assumptions(results.frfs())).notes();
      Tidy.requirePositions(results.frfs());
      return new Inspection(source, entries, notes, frfs, List.of());
    } catch (InputException | StageException e) {
      return new Inspection(source, entries, notes, frfs, List.of(String.valueOf(e.getMessage())));
    }
  }

  /** Entries with points on a line also get their positions along it. */
  private static List<FileEntry> placed(List<FileEntry> entries) {
    List<Point> points = entries.stream().flatMap(entry -> point(entry).stream()).toList();
    if (points.isEmpty()
        || entries.stream().anyMatch(entry -> entry.details().containsKey(POSITION))) {
      return entries;
    }
    SensorLine line = SensorLine.through(points);
    return points.stream().allMatch(line::holds)
        ? entries.stream()
            .map(entry -> point(entry).map(point -> at(entry, line.position(point))).orElse(entry))
            .toList()
        : entries;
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
