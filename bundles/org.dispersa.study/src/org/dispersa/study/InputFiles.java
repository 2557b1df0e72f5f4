package org.dispersa.study;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.Notice;
import org.dispersa.api.NumberOrder;
import org.dispersa.api.Progress;
import org.dispersa.api.Source;
import org.dispersa.api.Task;
import org.dispersa.api.settings.Setting;
import org.dispersa.api.settings.Settings;
import org.dispersa.study.results.OwnFiles;

/** Turns the files, folders and wildcards that users name into files. */
public final class InputFiles {
  private InputFiles() {}

  /**
   * A study's measurement files in channel order. Its table of positions is none of them, though it
   * may lie in their folder.
   */
  static List<Path> of(Study study, Registry registry) {
    Optional<Path> table = GeneralSettings.positionsFile(study).map(InputFiles::real);
    return expand(inChannelOrder(study, quiet(study)), registry).stream()
        .filter(file -> table.isEmpty() || !table.get().equals(real(file)))
        .toList();
  }

  /** The notes that say so if a study's files are not taken in the order given, or not all. */
  static List<Notice> noticesOnFiles(Study study) {
    Task task = quiet(study);
    inChannelOrder(study, task);
    List<Path> named =
        study.files().stream().map(File::new).filter(File::isFile).map(File::toPath).toList();
    Set<Path> taken = Set.copyOf(OwnFiles.withoutNamedResults(named));
    List<String> results =
        named.stream().filter(file -> !taken.contains(file)).map(Path::toString).toList();
    if (!results.isEmpty()) {
      task.inform(
          "results-left-out",
          "Left out as the results of an earlier run: " + String.join(", ", results) + ".");
    }
    return task.notices();
  }

  /** Only the order's own setting is read, so that a fault in another cannot hide the files. */
  private static Task quiet(Study study) {
    Map<String, String> order = new HashMap<>(study.settings(Study.GENERAL));
    order.keySet().retainAll(Set.of(GeneralSettings.KEEP_ORDER.key()));
    return new Task(Study.GENERAL, Settings.of(GeneralSettings.ALL, order), Progress.NONE);
  }

  private static List<String> inChannelOrder(Study study, Task task) {
    return GeneralSettings.sourceInput(List.of(), task.settings())
        .inChannelOrder(study.files(), name -> name, "files", task);
  }

  /**
   * The files that the inputs name, in order. A wildcard ({@code *} or {@code ?}) gives its matches
   * and a folder its files of the types that sources read, both in natural order. Earlier results
   * among them are left out.
   */
  public static List<Path> expand(List<String> inputs, Registry registry) {
    List<Path> files = new ArrayList<>();
    for (String input : inputs) {
      for (Path match : OwnFiles.withoutMatchedResults(matches(input))) {
        files.addAll(Files.isDirectory(match) ? measurementsIn(match, registry) : List.of(match));
      }
    }
    if (files.isEmpty() && !inputs.isEmpty()) {
      throw new InputException(
          inputs.getFirst()
              + ": this folder holds results, and no measurement; to repeat a run, name its study");
    }
    Set<Path> seen = new HashSet<>();
    for (Path file : files) {
      if (!Files.isRegularFile(file)) {
        throw new InputException(
            file, Files.exists(file) ? "this is not an ordinary file" : "there is no such file");
      }
      if (!seen.add(real(file))) {
        throw new InputException(file, "this file is named twice");
      }
    }
    return OwnFiles.withoutNamedResults(files);
  }

  private static List<Path> matches(String input) {
    int wildcard = firstWildcard(input);
    if (wildcard < 0 || new File(input).exists()) {
      return List.of(path(input));
    }
    int split =
        Math.max(input.lastIndexOf('/', wildcard), input.lastIndexOf(File.separatorChar, wildcard))
            + 1;
    List<Path> found = List.of(path(input.substring(0, split)));
    for (String part : input.substring(split).split("[/\\\\]")) {
      Pattern name =
          Pattern.compile(
              Pattern.quote(part).replaceAll("\\*+", "\\\\E.*\\\\Q").replace("?", "\\E.\\Q"),
              Pattern.CASE_INSENSITIVE);
      found =
          found.stream()
              .filter(Files::isDirectory)
              .flatMap(folder -> visibleIn(folder).stream())
              .filter(entry -> name.matcher(entry.getFileName().toString()).matches())
              .toList();
    }
    if (found.isEmpty()) {
      throw new InputException(input + ": no file matches");
    }
    return found;
  }

  private static int firstWildcard(String input) {
    return IntStream.range(0, input.length())
        .filter(i -> input.charAt(i) == '*' || input.charAt(i) == '?')
        .findFirst()
        .orElse(-1);
  }

  private static List<Path> measurementsIn(Path folder, Registry registry) {
    List<String> types =
        registry.providers(Stage.SOURCE).stream()
            .flatMap(source -> ((Source) source.extension()).fileExtensions().stream())
            .distinct()
            .toList();
    List<Path> files =
        visibleIn(folder).stream()
            .filter(
                file ->
                    Files.isRegularFile(file)
                        && types.contains(extension(file))
                        && !stem(file).equalsIgnoreCase("readme"))
            .toList();
    if (files.isEmpty()) {
      throw new InputException(
          folder, "this folder holds no measurement file (" + String.join(", ", types) + ")");
    }
    return files.stream().filter(OwnFiles.results().negate()).toList();
  }

  private static List<Path> visibleIn(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      // Excel marks an open workbook with a file whose name starts with ~$.
      return NumberOrder.sorted(
          entries
              .filter(entry -> !entry.getFileName().toString().matches("(?s)(?:\\.|~\\$).*"))
              .toList(),
          Path::toString);
    } catch (IOException e) {
      throw unreadable(folder, e);
    }
  }

  /** A user's text as a path. */
  public static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException("'" + text + "' is not a path: " + e.getReason());
    }
  }

  /** A file's name without its extension. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** A file's extension in lower case, without the dot; empty if it has none. */
  public static String extension(Path file) {
    return String.valueOf(file.getFileName())
        .substring(stem(file).length())
        .replace(".", "")
        .toLowerCase(Locale.ROOT);
  }

  /** An absolute path with links followed as far as it exists, so that ".." is safe to use. */
  public static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException missing) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
    }
  }

  /** A study's path or wildcard, which may have been written on Windows, made absolute. */
  static String resolve(Path folder, String text) {
    if (text.isEmpty() || Setting.AUTO.equals(text)) {
      return text;
    }
    File literal = new File(text).isAbsolute() ? new File(text) : new File(folder.toFile(), text);
    String whole =
        literal.exists() ? literal.getPath() : literal.getPath().replace('\\', File.separatorChar);
    return withFixedPart(whole, path -> path.normalize().toString());
  }

  /** A path or wildcard relative to a folder, or absolute if only the root is common to both. */
  static String relative(Path folder, String text) {
    return withFixedPart(
            text,
            path -> {
              Path target = path.toAbsolutePath();
              target =
                  target.getFileName() == null || Files.isDirectory(target)
                      ? real(target)
                      : StudyFile.folderOf(target).resolve(target.getFileName());
              boolean related =
                  target.getNameCount() > 0
                      && folder.getNameCount() > 0
                      && target.startsWith(folder.getRoot().resolve(folder.getName(0)));
              String shown = (related ? folder.relativize(target) : target).toString();
              return shown.isEmpty() ? "." : shown;
            })
        .replace(File.separatorChar, '/');
  }

  /** Changes the folders before the first wildcard, since Windows has no paths with wildcards. */
  private static String withFixedPart(String text, Function<Path, String> change) {
    int wildcard = firstWildcard(text);
    if (wildcard < 0) {
      return change.apply(path(text));
    }
    int split =
        Math.max(text.lastIndexOf('/', wildcard), text.lastIndexOf(File.separatorChar, wildcard))
            + 1;
    return change.apply(path(split == 0 ? "." : text.substring(0, split)))
        + File.separator
        + text.substring(split);
  }

  /** Says in plain words why a file could not be read. */
  public static InputException unreadable(Path file, IOException cause) {
    return new InputException(
        file,
        cause instanceof NoSuchFileException
            ? "there is no such file"
            : cause instanceof AccessDeniedException
                ? "permission to read it is denied"
                : "it cannot be read: " + cause.getMessage());
  }
}
