package org.dispersa.testkit;

import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Public measurement files, which tests read from the folder that a system property names. */
public final class Corpus {
  private Corpus() {}

  /**
   * A file or folder of the corpus. Skips the calling test if {@code dispersa.corpus} is not set.
   */
  public static Path path(String relative) {
    String root = System.getProperty("dispersa.corpus", "");
    Assumptions.assumeFalse(root.isBlank(), "The property dispersa.corpus is not set");
    return Path.of(root, relative);
  }
}
