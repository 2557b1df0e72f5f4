package org.dispersa.study.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.dispersa.study.InputFiles;
import org.dispersa.study.StageException.Step;
import org.eclipse.jdt.annotation.Nullable;

/** Gathers new files in a hidden folder, until a {@link Commit} moves them in as a set. */
public final class Staging implements AutoCloseable {
  private static final String PREFIX = ".dispersa-staging-";

  /** Nothing else tells, on a shared disk, that the writer of gathered files is gone. */
  private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

  private final Path folder;
  private final Path staging;
  private final List<String> names = new ArrayList<>();
  private final Thread awaitCommit = new Thread(this::discardQuietly);
  private CompletableFuture<@Nullable Void> meanwhile = CompletableFuture.completedFuture(null);

  /** Starts a set of files for a folder, which is made if need be. */
  public Staging(Path folder) throws IOException {
    this.folder = Files.createDirectories(InputFiles.real(folder));
    staging = Files.createDirectory(this.folder.resolve(PREFIX + AtomicFile.uniqueName()));
    Runtime.getRuntime().addShutdownHook(awaitCommit);
  }

  /** Whether a name is that of a plain, visible file directly in a folder. */
  static boolean isPlainName(String name) {
    return name.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_. -]*");
  }

  /** Writes one of the files. */
  public void add(String name, AtomicFile.Content content) throws IOException {
    AtomicFile.create(reserve(name), content);
  }

  /** Writes files on another thread while the caller adds more. A failure shows at the commit. */
  void addMeanwhile(Map<String, AtomicFile.Content> files) {
    for (Map.Entry<String, AtomicFile.Content> file : files.entrySet()) {
      Path path = reserve(file.getKey());
      meanwhile =
          meanwhile.thenRunAsync(
              () -> {
                try {
                  AtomicFile.create(path, file.getValue());
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              },
              work -> new Thread(work, "results").start());
    }
  }

  private Path reserve(String name) {
    if (!isPlainName(name) || names.contains(name)) {
      throw new IllegalArgumentException(
          "the file name '" + name + "' is taken or not a plain name");
    }
    names.add(name);
    return staging.resolve(name);
  }

  List<String> names() {
    return List.copyOf(names);
  }

  /**
   * Moves the new files into place, all or none.
   *
   * @param obsolete called once no other writer can change the folder; it names the files to remove
   *     besides, or throws to call the commit off
   */
  public synchronized void commit(Step<List<String>> obsolete) throws IOException {
    try {
      meanwhile.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw failure.getCause();
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
    new Commit(folder).make(staging, obsolete);
  }

  @Override
  public void close() {
    meanwhile.exceptionally(failure -> null).join();
    discardQuietly();
    try {
      Runtime.getRuntime().removeShutdownHook(awaitCommit);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and has nothing left to do.
    }
  }

  /** Being synchronized, it makes an interrupt wait for a commit that is under way. */
  private synchronized void discardQuietly() {
    try {
      // The disk's own clock is the one that all writers share.
      Instant limit = Files.getLastModifiedTime(folder).toInstant().minus(ABANDONED_AFTER);
      Commit.delete(staging);
      for (Path left : Commit.entries(folder)) {
        if (left.getFileName().toString().startsWith(PREFIX)
            && Files.getLastModifiedTime(left).toInstant().isBefore(limit)) {
          Commit.delete(left);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      // A later run into this folder removes what is left.
    }
  }
}
