package org.dispersa.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dispersa.api.InputException;
import org.dispersa.api.Source;
import org.dispersa.format.common.Encoding;

/** Finds the source that reads a set of files, from their content. */
final class SourceChoice {
  private SourceChoice() {}

  static Provider of(List<Path> files, Registry registry) {
    if (files.isEmpty()) {
      throw new InputException(
          "the study has no FRFs: name measurement files, or a source that computes them");
    }
    Provider first = of(files.getFirst(), registry);
    for (Path file : files.subList(1, files.size())) {
      Provider other = of(file, registry);
      if (!other.id().equals(first.id())) {
        throw new InputException(
            file,
            "this is read as "
                + other.name()
                + " but "
                + files.getFirst()
                + " as "
                + first.name()
                + "; the files of one set must share a format, so name only those that belong to"
                + " it");
      }
    }
    return first;
  }

  static Provider of(Path file, Registry registry) {
    byte[] head;
    try {
      head = Encoding.head(file);
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
    if (head.length == 0) {
      throw new InputException(file, "the file is empty");
    }
    Provider best = null;
    int bestScore = 0;
    String faults = "";
    for (Provider provider : registry.providers(Stage.SOURCE)) {
      try {
        int score = score((Source) provider.extension(), file);
        if (score > bestScore) {
          best = provider;
          bestScore = score;
        }
      } catch (IOException | RuntimeException | LinkageError e) {
        // One faulty plug-in must not keep the others from reading their files.
        faults += "; the " + provider.label() + " failed on it: " + e;
      }
    }
    if (best == null) {
      throw new InputException(
          file,
          "no installed source knows this "
              + (new String(head, Encoding.of(head)).indexOf('\0') >= 0 ? "binary " : "")
              + "format; 'dispersa list' shows those that are read"
              + faults);
    }
    return best;
  }

  /** A signature counts most, then the name's extension: its own source words a refusal best. */
  private static int score(Source source, Path file) throws IOException {
    int byName = source.fileExtensions().contains(InputFiles.extension(file)) ? 2 : 0;
    return byName
        + switch (source.recognise(file)) {
          case CERTAIN -> 4;
          case POSSIBLE -> 1;
          case NO -> 0;
        };
  }
}
