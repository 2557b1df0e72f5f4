package org.dispersa.study.results;

import java.io.IOException;
import java.nio.file.Path;
import org.dispersa.api.InputException;
import org.dispersa.api.settings.Dimension;

/** The format version that every file of a results folder carries, and the rule for any format. */
public final class Versions {
  /** The version's key or column. */
  public static final String KEY = "format_version";

  /** Keys, columns and files may be added without raising it. */
  public static final int CURRENT = 1;

  /** The first line of a table. */
  static final String COMMENT = "# " + KEY + ": " + CURRENT;

  private Versions() {}

  /** An object that holds the version alone. */
  public static Json newObject() {
    return new Json().put(KEY, CURRENT);
  }

  /** Reads a JSON file, unless it is of a later format. */
  public static Json read(Path file) throws IOException {
    Json json = Json.read(file);
    require(json.number(KEY), file);
    return json;
  }

  static void require(double version, Path file) {
    try {
      require(version, CURRENT);
    } catch (InputException e) {
      throw new InputException(file, e.getMessage());
    }
  }

  /** Accepts every version of a format from 1 to the current one, and returns it. */
  public static int require(double version, int current) {
    if (version > current) {
      throw new InputException(
          "this release reads formats up to "
              + current
              + ", not "
              + Dimension.NONE.format(version)
              + "; a later format needs a later Dispersa");
    }
    if (!(version >= 1) || version != Math.rint(version)) {
      throw new InputException("there is no format " + Dimension.NONE.format(version));
    }
    return (int) version;
  }
}
