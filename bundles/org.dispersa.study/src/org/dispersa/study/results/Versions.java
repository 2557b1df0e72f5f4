package org.dispersa.study.results;

import java.io.IOException;
import java.nio.file.Path;
import org.dispersa.api.InputException;
import org.dispersa.api.settings.Dimension;

/** The format version that every file of a results folder carries. */
final class Versions {
  static final String KEY = "format_version";
  static final int CURRENT = 1;

  /** The first line of a table. */
  static final String COMMENT = "# " + KEY + ": " + CURRENT;

  private Versions() {}

  static Json newObject() {
    return new Json().put(KEY, CURRENT);
  }

  static Json read(Path file) throws IOException {
    Json json = Json.read(file);
    require(json.number(KEY), file);
    return json;
  }

  static void require(double version, Path file) {
    if (version != CURRENT) {
      throw new InputException(
          file,
          "this release reads format "
              + CURRENT
              + ", not "
              + Dimension.NONE.format(version)
              + "; a later format needs a later Dispersa");
    }
  }
}
