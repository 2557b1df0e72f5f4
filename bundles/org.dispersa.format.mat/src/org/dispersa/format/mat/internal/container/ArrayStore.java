package org.dispersa.format.mat.internal.container;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.format.common.Limits;

/**
 * Holds the arrays of one set of files as they are stored. The first go on the heap, which leaves
 * their files free to be changed. Past that, plain arrays are mapped from their file, and
 * compressed ones from a temporary file that the system removes.
 */
public final class ArrayStore {
  /** The most bytes that one set may unpack. */
  static final long UNPACKED_BYTES = 8_000_000_000L;

  private static final int HEAP_BYTES = 128 << 20;

  /** A process has some 60,000 mappings, which are too few to spend on less than this. */
  private static final int SMALLEST_MAPPED = 1 << 16;

  private static final int BLOCK = 1 << 16;

  private final Task task;
  private long heapLeft;
  private long unpacked;

  public ArrayStore(Task task) {
    this(task, HEAP_BYTES);
  }

  ArrayStore(Task task, long heapBytes) {
    this.task = task;
    heapLeft = heapBytes;
  }

  private boolean takesHeap(long size) {
    boolean fits = size <= Math.max(heapLeft, SMALLEST_MAPPED);
    heapLeft -= fits ? size : 0;
    return fits;
  }

  /** A stretch of a file. */
  Bytes read(Path file, long offset, long size) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      if (offset < 0 || size < 0 || size > channel.size() - offset) {
        throw new EOFException();
      }
      return takesHeap(size)
          ? filled(onHeap(size), Channels.newInputStream(channel.position(offset)))
          : mapped(channel, FileChannel.MapMode.READ_ONLY, offset, size);
    }
  }

  /** The next bytes of a stream that unpacks a part of the file; fewer if it ends early. */
  Bytes unpack(Path file, InputStream in, long size) throws IOException {
    return filled(allocate(file, size), in);
  }

  /** Zeros, to unpack a part of the file into. */
  Bytes allocate(Path file, long size) {
    Limits.check(
        file, Math.min(size, UNPACKED_BYTES + 1) + unpacked, UNPACKED_BYTES, "bytes to unpack");
    unpacked += size;
    if (takesHeap(size)) {
      return onHeap(size);
    }
    try (FileChannel channel =
        FileChannel.open(
            Files.createTempFile("dispersa-", ".array"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      // A full disk must show here: a write to mapped memory cannot report it.
      ByteBuffer zeros = ByteBuffer.allocate(BLOCK);
      while (channel.position() < size) {
        task.checkCancelled();
        channel.write(zeros.clear());
      }
      return mapped(channel, FileChannel.MapMode.READ_WRITE, 0, size);
    } catch (IOException e) {
      throw new InputException(
          file,
          String.format(
              Locale.ROOT,
              "unpacking it needs %,d MB in the temporary folder %s (%s). Save it uncompressed, or"
                  + " put -Djava.io.tmpdir=FOLDER in DISPERSA_JAVA_OPTS",
              size / 1_000_000 + 1,
              System.getProperty("java.io.tmpdir"),
              e.getMessage()));
    }
  }

  private static Bytes onHeap(long size) {
    return Bytes.of(ByteBuffer.allocate((int) size));
  }

  private static Bytes mapped(FileChannel channel, FileChannel.MapMode mode, long offset, long size)
      throws IOException {
    List<ByteBuffer> pages = new ArrayList<>();
    for (long at = 0; at < size; at += Bytes.PAGE) {
      pages.add(channel.map(mode, offset + at, Math.min(size - at, Bytes.PAGE + Bytes.OVERLAP)));
    }
    return new Bytes(pages, size);
  }

  private Bytes filled(Bytes bytes, InputStream in) throws IOException {
    byte[] block = new byte[(int) Math.min(BLOCK, bytes.size())];
    for (long at = 0; at < bytes.size(); at += BLOCK) {
      task.checkCancelled();
      int length = (int) Math.min(BLOCK, bytes.size() - at);
      int read = in.readNBytes(block, 0, length);
      bytes.put(at, block, 0, read);
      if (read < length) {
        return bytes.upTo(at + read);
      }
    }
    return bytes;
  }
}
