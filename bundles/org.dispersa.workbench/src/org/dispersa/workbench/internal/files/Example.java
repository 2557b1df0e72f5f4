package org.dispersa.workbench.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.study.InputFiles;
import org.dispersa.study.Registry;
import org.dispersa.study.Study;
import org.dispersa.study.StudyFile;
import org.eclipse.core.runtime.ILog;

/**
 * One of the studies that come with the product.
 *
 * @param description the comment at the top of its file
 */
record Example(Path file, Study study, String description) {
  /** The folder that the launcher has named. */
  static Path folder() {
    return InputFiles.real(Path.of(System.getProperty("dispersa.examples", "examples")));
  }

  /** The examples, but for those that are meant for a batch or cannot be opened here. */
  static List<Example> all(Registry registry) throws IOException {
    List<Example> examples = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder())) {
      for (Path file : files.filter(f -> StudyFile.isStudy(f.toString())).sorted().toList()) {
        try {
          examples.add(new Example(file, StudyFile.read(file, registry), comment(file)));
        } catch (InputException e) {
          ILog.of(Example.class).warn(e.getMessage());
        }
      }
    }
    examples.removeIf(example -> !example.study().sweep().isEmpty());
    return examples;
  }

  private static String comment(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .takeWhile(line -> line.startsWith("#"))
        .map(line -> line.substring(1).strip())
        .collect(Collectors.joining(" "));
  }
}
