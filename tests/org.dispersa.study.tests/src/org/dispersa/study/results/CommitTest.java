package org.dispersa.study.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A set a, b, c is replaced by a, b, d on a disk that fails at a chosen point. */
class CommitTest {
  private static final Map<String, String> OLD = Map.of("a", "old", "b", "old", "c", "old");
  private static final Map<String, String> NEW = Map.of("a", "new", "b", "new", "d", "new");

  @TempDir Path folder;

  @BeforeEach
  void writeEarlierSet() throws IOException {
    write(OLD, folder);
  }

  private static Path write(Map<String, String> files, Path into) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(into.resolve(file.getKey()), file.getValue());
    }
    return into;
  }

  private void commit(Map<String, String> files, List<String> obsolete, Commit.Renaming fault)
      throws IOException {
    Commit.Renaming disk =
        (from, to) -> {
          fault.rename(from, to);
          Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        };
    new Commit(folder, disk, Duration.ZERO)
        .make(write(files, Files.createTempDirectory(folder, ".new")), () -> obsolete);
  }

  private Map<String, String> visible() throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (Path file : Commit.entries(folder).stream().filter(Files::isRegularFile).toList()) {
      files.put(file.getFileName().toString(), Files.readString(file));
    }
    return files;
  }

  @Test
  void neverShowsOldAndNewTogether() throws IOException {
    commit(
        NEW,
        List.of("c"),
        (from, to) -> assertTrue(visible().values().stream().distinct().count() <= 1));
    assertEquals(NEW, visible());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "b", "c", "d"})
  void rollsBackAndNamesAFileThatIsHeldOpen(String name) throws IOException {
    Commit.Renaming held =
        (from, to) -> {
          if (from.endsWith(name)) {
            throw new FileSystemException(from.toString(), null, "used by another process");
          }
        };
    String message =
        assertThrows(IOException.class, () -> commit(NEW, List.of("c"), held)).getMessage();
    assertTrue(message.startsWith(name + " cannot be replaced (used by another"), message);
    assertEquals(OLD, visible());
    assertEquals(folder.resolve("a"), Commit.locate(folder, "a"));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7, 8})
  void aKilledWritersSetIsReadWholeAndThenCompleted(int fatalStep) throws IOException {
    AtomicInteger steps = new AtomicInteger();
    Commit.Renaming killed =
        (from, to) -> {
          if (steps.incrementAndGet() == fatalStep) {
            throw new InternalError();
          }
        };
    assertThrows(InternalError.class, () -> commit(NEW, List.of("c"), killed));
    for (String name : NEW.keySet()) {
      assertEquals("new", Files.readString(Commit.locate(folder, name)));
    }
    commit(Map.of("a", "next"), List.of(), (from, to) -> {});
    assertEquals(Map.of("a", "next", "b", "new", "d", "new"), visible());
    assertFalse(Files.exists(folder.resolve(".dispersa-committed")));
  }
}
