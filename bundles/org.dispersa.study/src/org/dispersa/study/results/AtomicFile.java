package org.dispersa.study.results;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import org.dispersa.api.InputException;
import org.dispersa.study.InputFiles;

/** Writes a file so that it is either complete or as it was before. */
public final class AtomicFile {
  /** What goes into a file. */
  public interface Content {
    /** Writes it all. The caller closes the stream. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Writes beside the file, creating its folder, and then replaces it in one step. */
  public static void write(Path file, Content content) throws IOException {
    Path target = InputFiles.real(file);
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new FileSystemException(file.toString(), null, "it exists and is not an ordinary file");
    }
    Path partial = target.resolveSibling(".dispersa-" + uniqueName() + ".partial");
    Files.createDirectories(partial.getParent());
    partial.toFile().deleteOnExit();
    try {
      create(partial, content);
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Refuses, before any work is spent, a folder that can neither be made nor written in. */
  public static void requireWritable(Path folder) {
    Path existing = InputFiles.real(folder);
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new InputException(
          existing,
          "nothing can be written here: "
              + (Files.isDirectory(existing)
                  ? "permission is denied"
                  : "it is a file, not a folder"));
    }
  }

  /** Writes a new file through to the disk. */
  static void create(Path file, Content content) throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(
            Files.newOutputStream(file, StandardOpenOption.CREATE_NEW), 1 << 16)) {
      content.writeTo(out);
    }
    try (FileChannel written = FileChannel.open(file, StandardOpenOption.WRITE)) {
      written.force(false);
    }
  }

  static String uniqueName() {
    return Long.toHexString(new Random().nextLong());
  }

  /** Says in plain words why something could not be written. */
  public static String explain(Path target, IOException cause) {
    return "cannot write " + target + ": " + reason(cause);
  }

  static String reason(IOException cause) {
    return switch (cause) {
      case AccessDeniedException denied -> "permission is denied";
      case FileAlreadyExistsException taken -> taken.getFile() + " exists and is not a folder";
      case NoSuchFileException missing -> "its folder is missing or cannot be made";
      case FileSystemException fault -> String.valueOf(fault.getReason()).strip();
      default -> String.valueOf(cause.getMessage());
    };
  }
}
