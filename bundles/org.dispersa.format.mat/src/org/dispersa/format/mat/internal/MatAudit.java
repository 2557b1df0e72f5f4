package org.dispersa.format.mat.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.format.common.Limits;

/**
 * Walks a MAT file without keeping anything, to see that every size that it declares is really
 * there and within the limits. The library allocates on a header's word, so it reads only after
 * this.
 */
final class MatAudit {
  static final int HEADER_BYTES = 128;

  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int CELL_CLASS = 1;
  private static final int STRUCT_CLASS = 2;
  private static final int OBJECT_CLASS = 3;
  private static final int CHAR_CLASS = 4;
  private static final int OPAQUE_CLASS = 17;
  private static final int MOST_ARRAYS = 200_000;
  private static final int MOST_LEVELS = 32;
  private static final int MOST_DIMENSIONS = 32;

  /** The bytes that one value takes, by data type. */
  private static final int[] VALUE_BYTES = {
    1, 1, 1, 2, 2, 4, 4, 4, 1, 8, 1, 1, 8, 8, 1, 1, 1, 2, 4
  };

  /** An element that is no array: its size, and its first bytes as integers. */
  private record Element(long bytes, int[] start) {}

  private final Path file;
  private final Limits limits;
  private final Task task;
  private final byte[] scratch = new byte[1 << 16];
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  private int arrays;

  MatAudit(Path file, Limits limits, Task task) {
    this.file = file;
    this.limits = limits;
    this.task = task;
  }

  /** Refuses the file unless it is whole. */
  void check() throws IOException {
    long size = Files.size(file);
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      order =
          read(in, HEADER_BYTES).get(HEADER_BYTES - 2) == 'I'
              ? ByteOrder.LITTLE_ENDIAN
              : ByteOrder.BIG_ENDIAN;
      for (long at = HEADER_BYTES; at < size; ) {
        task.progress(0.5 * at / size, "Checking " + file.getFileName());
        ByteBuffer tag = read(in, 8);
        int type = tag.getInt();
        long bytes = Integer.toUnsignedLong(tag.getInt());
        at += 8 + bytes;
        if (at > size) {
          throw new EOFException();
        }
        require(type == MATRIX || type == COMPRESSED, "a variable has the unknown type " + type);
        if (type == MATRIX) {
          array(in, bytes, 0);
        } else {
          require(bytes < Integer.MAX_VALUE - 8, "a variable is larger than the format allows");
          inflated(in.readNBytes((int) bytes));
        }
      }
    } catch (EOFException e) {
      throw new InputException(file, "the file is cut short: it ends inside a variable");
    } catch (ZipException e) {
      throw damaged("a compressed variable cannot be unpacked");
    }
  }

  private void inflated(byte[] packed) throws IOException {
    try (InputStream in =
        new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(packed)))) {
      ByteBuffer tag = read(in, 8);
      require(tag.getInt() == MATRIX, "a compressed variable holds no array");
      array(in, Integer.toUnsignedLong(tag.getInt()), 0);
      require(in.read() < 0, "a compressed variable is longer than it says");
    }
  }

  private void array(InputStream in, long bytes, int level) throws IOException {
    Limits.check(file, ++arrays, MOST_ARRAYS, "arrays");
    Limits.check(file, level, MOST_LEVELS, "levels of structures and cells");
    List<Element> parts = new ArrayList<>();
    long children = 0;
    for (long left = bytes; left > 0; ) {
      ByteBuffer tag = read(in, 8);
      int type = tag.getInt();
      boolean small = type >>> 16 != 0;
      long length = small ? type >>> 16 : Integer.toUnsignedLong(tag.getInt());
      left -= 8 + (small ? 0 : padded(length));
      require(
          left >= 0 && (!small || length <= 4) && parts.size() < 8,
          "the parts of an array do not add up to its size");
      if (small) {
        parts.add(new Element(length, new int[] {tag.getInt()}));
      } else if (type == MATRIX) {
        children++;
        array(in, length, level + 1);
      } else {
        parts.add(element(in, type, length));
      }
    }
    if (bytes > 0) {
      checkDimensions(parts, children, bytes);
    }
  }

  private Element element(InputStream in, int type, long length) throws IOException {
    require(
        type > 0 && type < VALUE_BYTES.length && length < Integer.MAX_VALUE,
        "a part of an array has an unknown type or size");
    limits.countValues(file, length / VALUE_BYTES[type]);
    int kept = (int) Math.min(padded(length), 4 * MOST_DIMENSIONS);
    int[] start = new int[(int) Math.min(kept, length) / 4];
    read(in, kept).asIntBuffer().get(start);
    for (long left = padded(length) - kept; left > 0; left -= scratch.length) {
      task.checkCancelled();
      read(in, (int) Math.min(left, scratch.length));
    }
    return new Element(length, start);
  }

  /** Cells, structures and text are allocated from their dimensions, so these must be borne out. */
  private void checkDimensions(List<Element> parts, long children, long bytes) {
    require(
        parts.size() >= 3 && parts.get(0).start().length == 2,
        "an array lacks its flags, dimensions or name");
    int kind = parts.get(0).start()[0] & 0xFF;
    if (kind == OPAQUE_CLASS) {
      return;
    }
    int[] dimensions = parts.get(1).start();
    require(
        parts.get(1).bytes() <= 4 * MOST_DIMENSIONS
            && IntStream.of(dimensions).allMatch(size -> size >= 0),
        "an array has impossible dimensions");
    double count = IntStream.of(dimensions).asDoubleStream().reduce(1, (a, b) -> a * b);
    if (kind == STRUCT_CLASS || kind == OBJECT_CLASS) {
      int[] nameLength = parts.get(parts.size() - 2).start();
      require(
          parts.size() == (kind == STRUCT_CLASS ? 5 : 6)
              && nameLength.length == 1
              && nameLength[0] >= 0,
          "a structure lacks the names of its fields");
      long fields = nameLength[0] == 0 ? 0 : parts.getLast().bytes() / nameLength[0];
      require(
          count * fields == children && Math.max(count, fields) <= MOST_ARRAYS,
          "a structure does not hold what its dimensions declare");
    }
    require(
        kind != CELL_CLASS || count == children,
        "a cell array does not hold what its dimensions declare");
    require(
        kind != CHAR_CLASS || count <= bytes, "a text does not hold what its dimensions declare");
  }

  private static long padded(long length) {
    return (length + 7) / 8 * 8;
  }

  private ByteBuffer read(InputStream in, int count) throws IOException {
    if (in.readNBytes(scratch, 0, count) < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(scratch, 0, count).order(order);
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw damaged(otherwise);
    }
  }

  private InputException damaged(String cause) {
    return new InputException(file, "the MAT file is damaged: " + cause);
  }
}
