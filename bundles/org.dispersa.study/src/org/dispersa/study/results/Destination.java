package org.dispersa.study.results;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.dispersa.api.InputException;
import org.dispersa.study.InputFiles;
import org.dispersa.study.Registry;
import org.dispersa.study.SettingFiles;
import org.dispersa.study.Study;

/**
 * A folder to write in, and what may be replaced there: what Dispersa wrote, and what the user has
 * allowed, but never an input.
 *
 * @param studyFile the file that the study was read from, which is an input too
 * @param allowed the names of other files that may be replaced
 */
public record Destination(Path folder, Optional<Path> studyFile, Predicate<String> allowed) {
  /** A folder in which only earlier results may be replaced. */
  public static Destination of(Path folder) {
    return new Destination(folder, Optional.empty(), name -> false);
  }

  /** Every file that a resolved study reads, its own among them. */
  public List<Path> inputs(Study resolved, Registry registry) {
    List<Path> inputs = new ArrayList<>(studyFile.stream().toList());
    inputs.addAll(SettingFiles.of(resolved, registry));
    // A study whose files have gone is not resolved, and may hold wildcards, which are no paths.
    resolved.files().stream()
        .filter(file -> new File(file).exists())
        .forEach(file -> inputs.add(Path.of(file)));
    return inputs;
  }

  /** Whether the file of this name is one of the inputs, by whichever link. */
  boolean isAmong(String name, List<Path> inputs) {
    Path file = InputFiles.real(folder.resolve(name));
    return Files.exists(file) && inputs.stream().map(InputFiles::real).anyMatch(file::equals);
  }

  /**
   * Refuses to write files that would replace what must stay.
   *
   * @param own whether Dispersa wrote the file of a name that is there
   * @return the names of the files that are not Dispersa's, but are allowed to be replaced
   */
  public List<String> check(List<String> names, Predicate<String> own, List<Path> inputs) {
    List<String> present =
        names.stream()
            .filter(name -> Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
            .toList();
    for (String name : present) {
      if (isAmong(name, inputs)) {
        throw new InputException(
            folder.resolve(name),
            "this file is an input, and would be overwritten; choose another place for the output");
      }
      if (Files.isDirectory(folder.resolve(name))) {
        throw new InputException(
            folder.resolve(name), "this is a folder, where a file is to be written");
      }
    }
    List<String> foreign = present.stream().filter(own.negate()).toList();
    List<String> refused = foreign.stream().filter(allowed.negate()).toList();
    if (!refused.isEmpty()) {
      String them = refused.size() == 1 ? "it" : "them";
      throw new InputException(
          String.join(
                  ", ",
                  refused.stream()
                      .map(name -> folder.resolve(name).normalize().toString())
                      .toList())
              + " would be replaced, but no earlier run claims "
              + them
              + " as its own; move "
              + them
              + ", choose another place for the output, or give --force");
    }
    return foreign;
  }
}
