package org.dispersa.workbench.internal.importing;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.dispersa.api.NumberOrder;
import org.dispersa.api.Source;
import org.dispersa.study.InputFiles;
import org.dispersa.study.Registry;
import org.dispersa.study.Stage;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.eclipse.swt.widgets.Shell;

/** Asks for measurement files, and names a set of them in a few words. */
public final class MeasurementFiles {
  private MeasurementFiles() {}

  /** Asks for files of the types that the installed sources read. They come in natural order. */
  public static List<String> ask(Shell parent, FilePrompts prompts, Registry registry) {
    List<String> types =
        registry.providers(Stage.SOURCE).stream()
            .flatMap(source -> ((Source) source.extension()).fileExtensions().stream())
            .distinct()
            .toList();
    return ordered(
        prompts.open(
            parent, "Import Measurements", List.of(new FilePrompts.Kind("Measurements", types))));
  }

  /** The order in which files were clicked or dropped means nothing, so 2 comes before 10. */
  public static List<String> ordered(List<Path> files) {
    return NumberOrder.sorted(files.stream().map(Path::toString).toList(), name -> name);
  }

  /** Their number, with the first and the last name. */
  public static String describe(List<String> files) {
    return switch (files.size()) {
      case 0 -> "No files are chosen yet.";
      case 1 -> name(files.getFirst());
      default -> files.size() + " files: " + name(files.getFirst()) + " … " + name(files.getLast());
    };
  }

  /** A title for their study: the name of the one file, or of the folder of several. */
  static String title(List<String> files) {
    File first = new File(files.getFirst()).getAbsoluteFile();
    return files.size() == 1 && first.exists()
        ? InputFiles.stem(InputFiles.real(first.toPath()))
        : Objects.requireNonNullElse(first.getParentFile(), first).getName();
  }

  private static String name(String file) {
    return new File(file).getName();
  }
}
