package org.dispersa.workbench.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dispersa.study.InputFiles;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The desktop's own file dialogs, which start in the folder last used. */
public final class SystemPrompts implements FilePrompts {
  private static final String FOLDER = "folder";

  private final Memory memory;

  /** Prompts that keep their folder in the given memory. */
  public SystemPrompts(Memory memory) {
    this.memory = memory;
  }

  @Override
  public List<Path> open(Shell parent, String title, List<Kind> kinds) {
    FileDialog dialog = dialog(parent, SWT.OPEN | SWT.MULTI, title, kinds);
    if (dialog.open() == null) {
      return List.of();
    }
    Path folder = Path.of(dialog.getFilterPath());
    memory.put(FOLDER, folder.toString());
    return Arrays.stream(dialog.getFileNames()).map(folder::resolve).toList();
  }

  @Override
  public Optional<Path> save(Shell parent, String title, Kind kind, String name) {
    FileDialog dialog = dialog(parent, SWT.SAVE, title, List.of(kind));
    dialog.setOverwrite(true);
    dialog.setFileName(name);
    String chosen = dialog.open();
    if (chosen == null) {
      return Optional.empty();
    }
    memory.put(FOLDER, dialog.getFilterPath());
    if (kind.extensions().contains(InputFiles.extension(Path.of(chosen)))) {
      return Optional.of(Path.of(chosen));
    }
    // The dialog has not asked about the name with its extension.
    Path file = Path.of(chosen + "." + kind.extensions().getFirst());
    String question = file.getFileName() + " exists. Replace it?";
    return Files.exists(file) && !Replacement.isAgreed(parent, title, question)
        ? Optional.empty()
        : Optional.of(file);
  }

  @Override
  public Optional<Path> folder(Shell parent, String title) {
    DirectoryDialog dialog = new DirectoryDialog(parent);
    dialog.setText(title);
    dialog.setFilterPath(startFolder());
    Optional<String> chosen = Optional.ofNullable(dialog.open());
    chosen.ifPresent(folder -> memory.put(FOLDER, folder));
    return chosen.map(Path::of);
  }

  private String startFolder() {
    return memory.get(FOLDER).orElse(Path.of("").toAbsolutePath().toString());
  }

  private FileDialog dialog(Shell parent, int style, String title, List<Kind> kinds) {
    FileDialog dialog = new FileDialog(parent, style);
    dialog.setText(title);
    dialog.setFilterPath(startFolder());
    List<String> names = new ArrayList<>(kinds.stream().map(Kind::name).toList());
    List<String> patterns = new ArrayList<>(kinds.stream().map(SystemPrompts::pattern).toList());
    names.add("All files");
    patterns.add("*");
    dialog.setFilterNames(names.toArray(String[]::new));
    dialog.setFilterExtensions(patterns.toArray(String[]::new));
    return dialog;
  }

  /** Analysers often write their names in capitals, and GTK's filters tell the difference. */
  private static String pattern(Kind kind) {
    return kind.extensions().stream()
        .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
        .collect(Collectors.joining(";"));
  }
}
