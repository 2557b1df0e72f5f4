package org.dispersa.launcher.internal;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * A folder that no other process uses, and that a later process gets again.
 *
 * @param lock released by the system if the process dies
 */
record Slot(Path folder, Closeable lock) implements Closeable {
  /** Equinox reads its state folder as a URL, and no escape brings these characters through. */
  private static final Pattern URL_SYNTAX = Pattern.compile("[#?]|%\\p{XDigit}{2}");

  /** Several times what Equinox stores. */
  private static final int ROOM_BYTES = 2 << 20;

  /**
   * Locks the first free numbered folder in {@code parent}. Where that cannot be written or locked,
   * as on some cluster file systems, the slot is a temporary folder.
   */
  static Slot claim(Path parent) throws IOException {
    try {
      for (int number = 0; ; number++) {
        Path folder = Files.createDirectories(parent.resolve(Integer.toString(number)));
        requireUsable(folder);
        FileChannel channel = FileChannel.open(folder.resolve("lock"), CREATE, WRITE);
        if (channel.tryLock() != null) {
          return new Slot(folder, channel);
        }
        channel.close();
      }
    } catch (IOException e) {
      return temporary();
    }
  }

  /** A folder that is deleted when the process ends. */
  static Slot temporary() throws IOException {
    Path folder = Files.createTempDirectory("dispersa-state-");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
    requireUsable(folder);
    return new Slot(folder, () -> {});
  }

  private static void requireUsable(Path folder) throws IOException {
    if (URL_SYNTAX.matcher(folder.toRealPath().toString()).find()) {
      throw new IOException(
          "Its state cannot be kept in "
              + folder
              + ". Set DISPERSA_HOME to a folder that you may write, with no #, ? or % in its path.");
    }
  }

  /** Finds out by writing, since the free space that a file system reports ignores quotas. */
  boolean hasRoom() {
    Path trial = folder.resolve("room");
    try {
      Files.write(trial, new byte[ROOM_BYTES]);
      return true;
    } catch (IOException e) {
      return false;
    } finally {
      delete(trial.toFile());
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
