package org.dispersa.study;

import java.nio.file.Path;
import java.util.Optional;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Setting;

/** What a user gives as the sensors' positions: a list, or the name of a table. */
public sealed interface Positions {
  /** Positions along the structure, in channel order. */
  record Listed(Values metres) implements Positions {}

  /** A file with a row for each point. It is read when the channels are placed. */
  record Tabulated(Path file) implements Positions {}

  /** The file that a setting's text names; none if the text is, or is meant as, a list. */
  static Optional<Path> fileIn(String text) {
    String name = text.strip();
    boolean named =
        name.matches(
                "(?s)(?:[^-+\\d.,:\\[]|\\.+[^\\d]).*|.*[\\\\/]\\D.*|.*\\.\\p{Alpha}\\p{Alnum}{2,4}")
            && !Setting.AUTO.equalsIgnoreCase(name);
    return named ? Optional.of(InputFiles.path(name)) : Optional.empty();
  }
}
