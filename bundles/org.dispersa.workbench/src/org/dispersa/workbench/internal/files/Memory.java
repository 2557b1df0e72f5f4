package org.dispersa.workbench.internal.files;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dispersa.study.StudyFile;
import org.dispersa.study.results.AtomicFile;
import org.eclipse.core.runtime.ILog;

/**
 * What the workbench remembers between starts, in one file of the user's area. It is read at each
 * use, since another window may have changed it. Losing it loses nothing but convenience, so a
 * fault is only logged.
 */
public final class Memory {
  private static final String FORMAT = "1";
  private static final String RECENT = "recent";
  private static final int MOST_RECENT = 8;

  private final Path file;

  /** The memory kept in a user's area. */
  public Memory(Path home) {
    file = home.resolve("workbench.properties");
  }

  /** What was last put under a key. */
  public Optional<String> get(String key) {
    return Optional.ofNullable(load().getProperty(key));
  }

  /** Remembers a value. */
  public void put(String key, String value) {
    Properties all = load();
    all.setProperty("format", FORMAT);
    all.setProperty(key, value);
    try {
      AtomicFile.write(file, out -> all.store(out, null));
    } catch (IOException e) {
      ILog.of(Memory.class).warn(AtomicFile.explain(file, e));
    }
  }

  private Properties load() {
    Properties all = new Properties();
    if (Files.exists(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        all.load(in);
      } catch (IOException | IllegalArgumentException e) {
        ILog.of(Memory.class).warn("Cannot read " + file + ": " + e.getMessage());
      }
    }
    return FORMAT.equals(all.getProperty("format")) ? all : new Properties();
  }

  /** The studies and results folders last used, newest first. */
  public List<String> recent() {
    return get(RECENT).stream().flatMap(String::lines).toList();
  }

  /** An entry of the recent list by its name and that of its folder. */
  public static String shortName(String path) {
    File file = new File(path);
    File folder = Objects.requireNonNullElse(file.getParentFile(), file);
    return file.getName()
        + (StudyFile.isStudy(path) ? "  (in " : "  (results in ")
        + folder.getName()
        + ")";
  }

  void addRecent(Path path) {
    put(
        RECENT,
        Stream.concat(Stream.of(path.toAbsolutePath().normalize().toString()), recent().stream())
            .distinct()
            .limit(MOST_RECENT)
            .collect(Collectors.joining("\n")));
  }

  void removeRecent(String path) {
    List<String> kept = new ArrayList<>(recent());
    if (kept.remove(path)) {
      put(RECENT, String.join("\n", kept));
    }
  }
}
