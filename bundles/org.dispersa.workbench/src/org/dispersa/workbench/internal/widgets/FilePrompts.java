package org.dispersa.workbench.internal.widgets;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;

/** Asks for files and folders. The system's own dialogs do so, except under test. */
public interface FilePrompts {
  /** One kind of file in a dialog's filter, with its extensions in lower case and without dots. */
  record Kind(String name, List<String> extensions) {}

  /** Asks for existing files; there are none if the user cancels. */
  List<Path> open(Shell parent, String title, List<Kind> kinds);

  /** Asks where to save a file. The user has agreed to replace any that is there. */
  Optional<Path> save(Shell parent, String title, Kind kind, String name);

  /** Asks for a folder. */
  Optional<Path> folder(Shell parent, String title);

  /** A title as the name of a file, without an extension. */
  static String fileName(String title) {
    String name = title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
    return name.isEmpty() ? "untitled" : name.replace(' ', '-');
  }
}
