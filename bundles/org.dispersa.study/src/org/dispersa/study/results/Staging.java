package org.dispersa.study.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dispersa.study.InputFiles;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Replaces a folder's results as a set. New files gather in a hidden folder, and one rename of that
 * folder commits them. If the process dies after that, the next reader or writer completes the
 * move.
 */
final class Staging implements AutoCloseable {
  private static final String PREFIX = ".dispersa-staging-";
  private static final String COMMITTED = ".dispersa-committed";

  /** An empty file of this suffix among the committed ones asks for its namesake's removal. */
  private static final String REMOVAL = ".dispersa-remove";

  private final Path folder;
  private final Path staging;
  private final List<String> names = new ArrayList<>();
  private final Thread awaitCommit = new Thread(this::discardQuietly);
  private CompletableFuture<@Nullable Void> meanwhile = CompletableFuture.completedFuture(null);

  Staging(Path folder) throws IOException {
    this.folder = Files.createDirectories(InputFiles.real(folder));
    complete(this.folder);
    for (Path left : entries(this.folder)) {
      if (isAbandoned(left.getFileName().toString())) {
        delete(left);
      }
    }
    staging = Files.createDirectory(this.folder.resolve(PREFIX + AtomicFile.uniqueName()));
    Runtime.getRuntime().addShutdownHook(awaitCommit);
  }

  private static boolean isAbandoned(String name) {
    return name.matches(Pattern.quote(PREFIX) + "\\d{1,18}-.*")
        && ProcessHandle.of(Long.parseLong(name.substring(PREFIX.length()).split("-")[0]))
            .isEmpty();
  }

  /** Whether a name is that of a plain, visible file directly in a folder. */
  static boolean isPlainName(String name) {
    return name.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_. -]*");
  }

  void add(String name, AtomicFile.Content content) throws IOException {
    AtomicFile.create(reserve(name), content);
  }

  /** Writes files on another thread while the caller adds more. A failure shows at the commit. */
  void addMeanwhile(Map<String, AtomicFile.Content> files) throws IOException {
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

  private Path reserve(String name) throws IOException {
    if (!isPlainName(name) || names.contains(name)) {
      throw new IllegalArgumentException(
          "the file name '" + name + "' is taken or not a plain name");
    }
    if (Files.isDirectory(folder.resolve(name))) {
      throw new FileSystemException(name, null, "'" + name + "' in it is a folder");
    }
    names.add(name);
    return staging.resolve(name);
  }

  List<String> names() {
    return List.copyOf(names);
  }

  /** Moves the new files into place, and removes the earlier ones that they do not replace. */
  synchronized void commit(List<String> earlier) throws IOException {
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
    for (String name : Set.copyOf(earlier)) {
      if (isPlainName(name) && !names.contains(name) && Files.isRegularFile(folder.resolve(name))) {
        Files.createFile(staging.resolve(name + REMOVAL));
      }
    }
    Files.move(staging, folder.resolve(COMMITTED), StandardCopyOption.ATOMIC_MOVE);
    complete(folder);
  }

  /** Finishes a commit, if one is pending. */
  static void complete(Path folder) throws IOException {
    Path committed = folder.resolve(COMMITTED);
    if (!Files.isDirectory(committed, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    for (Path file : entries(committed)) {
      String name = file.getFileName().toString();
      if (name.endsWith(REMOVAL)) {
        Files.deleteIfExists(folder.resolve(name.substring(0, name.length() - REMOVAL.length())));
        Files.delete(file);
      } else {
        Files.move(file, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      }
    }
    Files.delete(committed);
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
      delete(staging);
    } catch (IOException | UncheckedIOException e) {
      // The next run into this folder removes what is left.
    }
  }

  private static void delete(Path flatFolder) throws IOException {
    if (Files.isDirectory(flatFolder, LinkOption.NOFOLLOW_LINKS)) {
      for (Path file : entries(flatFolder)) {
        Files.deleteIfExists(file);
      }
      Files.deleteIfExists(flatFolder);
    }
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }
}
