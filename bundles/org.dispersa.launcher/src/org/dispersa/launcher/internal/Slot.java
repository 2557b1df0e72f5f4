package org.dispersa.launcher.internal;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A folder that no other process uses, and that a later process gets again.
 *
 * @param lock released by the system if the process dies
 */
record Slot(Path folder, Closeable lock) implements Closeable {
  /**
   * Locks the first free numbered folder in {@code parent}. Where that cannot be written or locked,
   * as on some cluster file systems, the slot is a temporary folder.
   */
  static Slot claim(Path parent) throws IOException {
    try {
      for (int number = 0; ; number++) {
        Path folder = Files.createDirectories(parent.resolve(Integer.toString(number)));
        FileChannel channel = FileChannel.open(folder.resolve("lock"), CREATE, WRITE);
        if (channel.tryLock() != null) {
          return new Slot(folder, channel);
        }
        channel.close();
      }
    } catch (IOException e) {
      Path folder = Files.createTempDirectory("dispersa-state-");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
      return new Slot(folder, () -> {});
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  /** Deletes a folder as far as it can. */
  static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child);
    }
    file.delete();
  }
}
