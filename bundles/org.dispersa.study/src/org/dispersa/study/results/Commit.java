package org.dispersa.study.results;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.dispersa.study.StageException.Step;

/**
 * Moves a set of gathered files into a folder, all or none. It needs neither locks nor process ids,
 * so it works on a cluster's shared disk.
 *
 * <p>A writer holds the folder by renaming its gathered files' folder to one fixed name, which only
 * one can have. From then on readers take a file from there for as long as it lies there, so they
 * see the new set whole without changing anything, also if the writer has been killed. The next
 * writer completes what a killed one left.
 */
final class Commit {
  private static final String HELD = ".dispersa-committed";

  /** Where the files that are replaced wait until all have been. */
  private static final String EARLIER = ".earlier";

  /** An empty file of this suffix among the new ones asks for its namesake's removal. */
  private static final String REMOVAL = ".dispersa-remove";

  /** A commit renames a dozen files. One that renames none for this long has lost its writer. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private static final Duration POLL = Duration.ofMillis(20);
  private static final int MOST_READINGS = 100;

  /** Renames a file or folder in one step. */
  interface Renaming {
    void rename(Path from, Path to) throws IOException;
  }

  private record Move(Path from, Path to) {}

  private final Path folder;
  private final Path held;
  private final Renaming disk;
  private final Duration patience;

  Commit(Path folder) {
    this(folder, (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE), PATIENCE);
  }

  Commit(Path folder, Renaming disk, Duration patience) {
    this.folder = folder;
    this.held = folder.resolve(HELD);
    this.disk = disk;
    this.patience = patience;
  }

  /** Where a reader finds one of a folder's files. */
  static Path locate(Path folder, String name) {
    Path waiting = folder.resolve(HELD).resolve(name);
    return Files.exists(waiting) ? waiting : folder.resolve(name);
  }

  /** Reads from a folder, and again if a writer has changed its results meanwhile. */
  static <T> T steadily(Path folder, Step<T> reading) throws IOException {
    for (int i = 1; i < MOST_READINGS; i++) {
      List<Object> before = state(folder);
      try {
        T read = reading.run();
        if (state(folder).equals(before)) {
          return read;
        }
      } catch (IOException | RuntimeException e) {
        if (state(folder).equals(before)) {
          throw e;
        }
      }
      pause();
    }
    throw new IOException("another run keeps writing to them");
  }

  private static List<Object> state(Path folder) {
    List<Object> state = new ArrayList<>();
    try {
      state.add(Files.isDirectory(folder.resolve(HELD)) ? entries(folder.resolve(HELD)) : "free");
      BasicFileAttributes summary =
          Files.readAttributes(folder.resolve(SummaryFile.NAME), BasicFileAttributes.class);
      state.add(Arrays.asList(summary.fileKey(), summary.lastModifiedTime(), summary.size()));
    } catch (IOException | UncheckedIOException absent) {
      // That is a state too.
    }
    return state;
  }

  /**
   * Moves the gathered files in. Whatever happens, what is left is in their folder afterwards.
   *
   * @param obsolete called once no other writer can change the folder; it names the files to remove
   *     besides, or throws to call the commit off
   */
  void make(Path gathered, Step<List<String>> obsolete) throws IOException {
    Files.createDirectory(gathered.resolve(EARLIER));
    hold(gathered);
    Deque<Move> made = new ArrayDeque<>();
    try {
      for (String name : obsolete.run()) {
        Files.createFile(held.resolve(name + REMOVAL));
      }
      swap(made);
    } catch (IOException | RuntimeException e) {
      undo(made);
      disk.rename(held, gathered);
      throw e;
    }
    try {
      disk.rename(held, gathered);
    } catch (IOException busy) {
      // The files are in place, and the next writer clears up.
    }
  }

  private void hold(Path gathered) throws IOException {
    List<Object> seen = List.of();
    long since = System.nanoTime();
    while (true) {
      try {
        disk.rename(gathered, held);
        return;
      } catch (IOException taken) {
        List<Object> now = state(folder);
        if (!now.equals(seen)) {
          seen = now;
          since = System.nanoTime();
        } else if (System.nanoTime() - since > patience.toNanos()) {
          if (!Files.isDirectory(held, LinkOption.NOFOLLOW_LINKS)) {
            throw taken;
          }
          Files.createDirectories(held.resolve(EARLIER));
          swap(new ArrayDeque<>());
          disk.rename(held, gathered.resolve(EARLIER).resolve(AtomicFile.uniqueName()));
        }
        pause();
      }
    }
  }

  /** All the earlier files leave before a new one comes, so the folder never shows a mixture. */
  private void swap(Deque<Move> made) throws IOException {
    List<Path> files = entries(held).stream().filter(Files::isRegularFile).toList();
    for (Path file : files) {
      String name = file.getFileName().toString().replace(REMOVAL, "");
      if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        move(folder.resolve(name), held.resolve(EARLIER).resolve(name), made);
      }
    }
    for (Path file : files) {
      if (!file.toString().endsWith(REMOVAL)) {
        move(file, folder.resolve(file.getFileName()), made);
      }
    }
  }

  private void move(Path from, Path to, Deque<Move> made) throws IOException {
    try {
      disk.rename(from, to);
      made.push(new Move(from, to));
    } catch (IOException e) {
      throw new IOException(
          from.getFileName()
              + " cannot be replaced ("
              + AtomicFile.reason(e)
              + "), so no file was; close it if another program has it open",
          e);
    }
  }

  private void undo(Deque<Move> made) throws IOException {
    for (Move move : made) {
      disk.rename(move.to(), move.from());
    }
  }

  private static void pause() throws InterruptedIOException {
    try {
      Thread.sleep(POLL);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  /** Deletes a hidden folder of a writer's, if it is there. Links are not followed. */
  static void delete(Path hidden) throws IOException {
    if (Files.isDirectory(hidden, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> tree = Files.walk(hidden)) {
        for (Path entry : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(entry);
        }
      }
    }
  }

  static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
