package org.dispersa.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dispersa.api.InputException;
import org.dispersa.study.results.AtomicFile;

/** Opens and saves studies as YAML. Paths in a file are relative to it. */
public final class StudyFile {
  /** The version of the format that this release writes, and the newest that it reads. */
  static final int FORMAT = 1;

  private StudyFile() {}

  /** Whether a name is that of a study file. */
  public static boolean isStudy(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(".yaml") || lower.endsWith(".yml");
  }

  /**
   * The study that a user's inputs stand for: one study file, or measurement files, folders and
   * wildcards that make one set of FRFs.
   */
  public static Study ofInputs(List<String> inputs, Registry registry) {
    Optional<String> study = inputs.stream().filter(StudyFile::isStudy).findFirst();
    if (study.isEmpty()) {
      return Study.EMPTY.withFiles(inputs);
    }
    if (inputs.size() > 1) {
      throw new InputException(
          study.get() + " is a study, so it must be the only input; 'batch' runs several studies");
    }
    return read(InputFiles.path(study.get()), registry);
  }

  /**
   * Reads and checks a study. One with no title takes its file's name.
   *
   * @throws InputException naming the line of an unknown key or a bad value
   */
  public static Study read(Path file, Registry registry) {
    return read(file, folderOf(file), registry);
  }

  /** The same for a file that belongs in another folder, to which its paths are relative. */
  public static Study read(Path file, Path folder, Registry registry) {
    return new StudyReader(file, InputFiles.real(folder), registry).read();
  }

  /**
   * Saves a study atomically, with the settings that the user gave for the chosen extensions.
   *
   * @param origin the file that it was opened from, whose comments are kept
   */
  public static void write(Study study, Path file, Optional<Path> origin, Registry registry)
      throws IOException {
    StudyWriter writer = new StudyWriter(study, folderOf(file), registry);
    String text = origin.flatMap(StudyFile::comments).map(writer::text).orElseGet(writer::text);
    AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static Optional<StudyComments> comments(Path file) {
    try {
      return Optional.of(new StudyComments(new YamlDocument(file)));
    } catch (InputException goneOrNoLongerYaml) {
      return Optional.empty();
    }
  }

  /** A study as the YAML of a file in the given folder. */
  public static String text(Study study, Path folder, Registry registry) {
    return new StudyWriter(study, InputFiles.real(folder), registry).text();
  }

  static Path folderOf(Path file) {
    return InputFiles.real(file.toAbsolutePath().resolveSibling("."));
  }
}
