package org.dispersa.batch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.NumberOrder;
import org.dispersa.study.InputFiles;
import org.dispersa.study.Registry;
import org.dispersa.study.Study;
import org.dispersa.study.StudyFile;
import org.dispersa.study.results.OwnFiles;
import org.dispersa.study.results.Sha256;

/** Turns study files and their sweeps into runs. */
public final class Runs {
  private static final int MOST_RUNS_OF_A_SWEEP = 100_000;
  private static final int LONGEST_NAME = 100;

  private Runs() {}

  /**
   * The runs of some studies, wildcards and folders of studies, in natural order of their files, so
   * that every shard sees the same list. A study that cannot be read gives one run with its fault.
   *
   * @param options the changes that the command line makes to every study
   */
  public static List<Run> of(List<String> inputs, UnaryOperator<Study> options, Registry registry) {
    Map<Path, Path> files = new HashMap<>();
    for (String input : inputs) {
      studiesIn(input, registry).forEach(file -> files.putIfAbsent(InputFiles.real(file), file));
    }
    List<Run> runs = new ArrayList<>();
    List<Path> ordered =
        NumberOrder.sorted(List.copyOf(files.values()), file -> InputFiles.real(file).toString());
    for (Path file : OwnFiles.withoutNamedResults(ordered)) {
      String name = slug(InputFiles.stem(file));
      try {
        Study study = options.apply(StudyFile.read(file, registry));
        List<Run> swept = sweep(new Run(name, file, Map.of(), study, ""), registry);
        if (swept.stream().anyMatch(run -> !options.apply(run.study()).equals(run.study()))) {
          throw new InputException(file, "an option fixes what its sweep varies; drop one of them");
        }
        runs.addAll(swept);
      } catch (InputException e) {
        runs.add(new Run(name, file, Map.of(), Study.EMPTY, e.getMessage()));
      }
    }
    return withDistinctNames(runs);
  }

  private static List<Path> studiesIn(String input, Registry registry) {
    if (StudyFile.isStudy(input)) {
      boolean wildcard = input.contains("*") || input.contains("?");
      return wildcard
          ? InputFiles.expand(List.of(input), registry)
          : List.of(InputFiles.path(input));
    }
    Path folder = InputFiles.path(input);
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          folder,
          Files.exists(folder)
              ? "a batch takes studies (.yaml) and folders of them; name measurement files in a"
                  + " study, or in its sweep under 'files'"
              : "there is no such study or folder");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> studies =
          entries
              .filter(entry -> StudyFile.isStudy(entry.toString()))
              .filter(entry -> !entry.getFileName().toString().startsWith("."))
              .toList();
      if (studies.isEmpty()) {
        throw new InputException(folder, "this folder holds no study (.yaml)");
      }
      return studies;
    } catch (IOException e) {
      throw InputFiles.unreadable(folder, e);
    }
  }

  /** Every combination of the swept values; the last key varies fastest. */
  private static List<Run> sweep(Run whole, Registry registry) {
    List<Run> runs = List.of(whole);
    for (Map.Entry<String, List<List<String>>> axis : whole.study().sweep().entrySet()) {
      List<List<String>> values = axis.getValue().stream().distinct().toList();
      if ((long) runs.size() * values.size() > MOST_RUNS_OF_A_SWEEP) {
        throw new InputException(
            whole.file(), "its sweep has more than " + MOST_RUNS_OF_A_SWEEP + " combinations");
      }
      List<Run> more = new ArrayList<>();
      for (Run run : runs) {
        values.forEach(items -> more.add(with(run, axis.getKey(), items, registry)));
      }
      runs = more;
    }
    return runs;
  }

  private static Run with(Run run, String key, List<String> items, Registry registry) {
    boolean files = Study.FILES.equals(key);
    String value =
        items.stream().map(item -> near(run.file(), item)).collect(Collectors.joining(", "));
    String word = key.substring(key.indexOf('.') + 1);
    Map<String, String> swept = new LinkedHashMap<>(run.swept());
    swept.put(key, value);
    Study study = run.study().with(key, items, registry).withSweep(Map.of());
    String label = files ? value : word + " " + value;
    return new Run(
        // A folder that ends in ".csv" would look like a file.
        run.name() + "_" + slug(files ? label.replaceAll("\\.\\p{Alpha}{3}(?=,|$)", "") : label),
        run.file(),
        swept,
        study.withTitle(study.title() + (run.swept().isEmpty() ? ": " : ", ") + label),
        "");
  }

  /** A swept value, with a path or wildcard made relative to the study again, as it was written. */
  private static String near(Path study, String value) {
    String up = "";
    Path folder = InputFiles.real(study.toAbsolutePath().resolveSibling("."));
    for (; folder.getNameCount() > 0; folder = folder.getParent()) {
      if (value.startsWith(folder + File.separator)) {
        return up + value.substring(folder.toString().length() + 1);
      }
      up += ".." + File.separator;
    }
    return value;
  }

  /** Text as a part of a folder's name that is safe on every system and in a shell. */
  private static String slug(String text) {
    String slug =
        text.replace("%", "pct")
            .replaceAll("[^\\p{L}\\p{N}_.-]+", "-")
            .replaceAll("^[.-]+|[.-]+$", "");
    return slug.isEmpty() ? "study" : slug;
  }

  /**
   * Names that clash, in any letter case, or are too long end in a digest of what they stand for.
   */
  private static List<Run> withDistinctNames(List<Run> runs) {
    Map<String, Integer> uses = new HashMap<>();
    Stream.concat(runs.stream().map(Run::name), Stream.of(SummaryTable.NAME, Overlay.NAME))
        .forEach(name -> uses.merge(name.toLowerCase(Locale.ROOT), 1, Integer::sum));
    List<Run> distinct = new ArrayList<>();
    for (Run run : runs) {
      String name = run.name();
      if (uses.getOrDefault(name.toLowerCase(Locale.ROOT), 0) > 1 || name.length() > LONGEST_NAME) {
        String digest = Sha256.of(InputFiles.real(run.file()) + "\n" + run.swept());
        name = slug(name.substring(0, Math.min(name.length(), LONGEST_NAME)));
        name += "_" + digest.substring(0, 10);
      }
      distinct.add(run.withName(name));
    }
    return distinct;
  }
}
