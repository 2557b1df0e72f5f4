package org.dispersa.format.mat.internal.container;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.dispersa.api.InputException;
import org.dispersa.format.common.Phrases;

/**
 * Reads MAT files of level 5, as MATLAB's -v6 and -v7, Octave and SciPy write them. The library
 * that writes our files is not used: it holds every variable on the heap, allocates on a header's
 * word, and gives up on a file for one odd text.
 */
public final class Level5Reader {
  private static final int HEADER_BYTES = 128;
  private static final int TAG_BYTES = 8;

  /** Enough of a variable for its flags, dimensions and name. */
  private static final int HEAD_BYTES = 512;

  private static final int MOST_DIMENSIONS = 32;

  // The types of data elements.
  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int UTF8 = 16;
  private static final int UTF32 = 18;

  // The classes of arrays; those from DOUBLE to UINT64 are numeric.
  private static final int CELL = 1;
  private static final int STRUCT = 2;
  private static final int CHAR = 4;
  private static final int DOUBLE = 6;
  private static final int UINT64 = 15;
  private static final int OPAQUE = 17;

  private static final int LOGICAL_FLAG = 0x200;
  private static final int COMPLEX_FLAG = 0x800;

  /** A data element: where its content starts, and where the next element does. */
  private record Element(int type, long start, long length, long next) {
    static Element at(Bytes bytes, long at) {
      int tag = bytes.integer(at);
      if (tag >>> 16 != 0) {
        return new Element(tag & 0xFFFF, at + 4, Math.min(4, tag >>> 16), at + TAG_BYTES);
      }
      long length = Integer.toUnsignedLong(bytes.integer(at + 4));
      return new Element(tag, at + TAG_BYTES, length, at + TAG_BYTES + (length + 7) / 8 * 8);
    }

    String ascii(Bytes bytes) {
      return new String(bytes.get(start, (int) length), StandardCharsets.UTF_8);
    }
  }

  /** What every array begins with, and where the rest of it starts. */
  private record Head(int flags, int[] dimensions, String name, long rest) {
    static Head at(Bytes bytes, long at) throws IOException {
      Element flags = Element.at(bytes, at);
      int bits = bytes.integer(flags.start());
      Element sizes = Element.at(bytes, flags.next());
      if ((bits & 0xFF) == OPAQUE) {
        return new Head(bits, new int[0], sizes.ascii(bytes), sizes.next());
      }
      require(
          sizes.length() >= 8 && sizes.length() <= 4 * MOST_DIMENSIONS,
          "its dimensions are damaged");
      int[] dimensions =
          IntStream.range(0, (int) sizes.length() / 4)
              .map(i -> bytes.integer(sizes.start() + 4L * i))
              .toArray();
      require(IntStream.of(dimensions).allMatch(size -> size >= 0), "its dimensions are damaged");
      Element name = Element.at(bytes, sizes.next());
      return new Head(bits, dimensions, name.ascii(bytes), name.next());
    }

    int kind() {
      return flags & 0xFF;
    }

    Variable.Form form() {
      return new Variable.Form(dimensions, true, (flags & COMPLEX_FLAG) != 0);
    }
  }

  private final Contents contents;
  private final Path file;
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;

  private Level5Reader(Contents contents) {
    this.contents = contents;
    file = contents.file();
  }

  public static Workspace read(Contents contents) throws IOException {
    try (FileChannel channel = FileChannel.open(contents.file())) {
      new Level5Reader(contents).variables(channel);
    } catch (EOFException e) {
      throw new InputException(contents.file(), "the file is cut short: it ends inside a variable");
    }
    return contents.finish(true);
  }

  private void variables(FileChannel channel) throws IOException {
    order = bytesAt(channel, HEADER_BYTES - 2, 1).get() == 'I' ? order : ByteOrder.BIG_ENDIAN;
    int number = 0;
    for (long at = HEADER_BYTES; at < channel.size(); ) {
      ByteBuffer tag = bytesAt(channel, at, TAG_BYTES);
      int type = tag.getInt();
      long length = Integer.toUnsignedLong(tag.getInt());
      long start = at + TAG_BYTES;
      if (type != MATRIX && type != COMPRESSED) {
        throw new InputException(
            file, "the MAT file is damaged: a variable has the unknown type " + type);
      }
      long there = Math.min(length, channel.size() - start);
      long[] taken = {length};
      contents.attempt(
          "variable " + ++number,
          () -> {
            if (type == COMPRESSED) {
              compressed(start);
            } else {
              taken[0] =
                  variable(
                      Bytes.of(bytesAt(channel, start, (int) Math.min(there, HEAD_BYTES))),
                      length,
                      () -> contents.storage().read(file, start, there));
            }
          });
      at = start + taken[0];
      if (at > channel.size()) {
        throw new EOFException();
      }
    }
  }

  private ByteBuffer bytesAt(FileChannel channel, long at, int length) throws IOException {
    byte[] bytes = Channels.newInputStream(channel.position(at)).readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(order);
  }

  private void compressed(long start) throws IOException {
    ByteBuffer head;
    try (InputStream in = inflating(start)) {
      head = ByteBuffer.wrap(in.readNBytes(TAG_BYTES + HEAD_BYTES)).order(order);
    }
    require(head.remaining() >= TAG_BYTES && head.getInt() == MATRIX, "it holds no array");
    long length = Integer.toUnsignedLong(head.getInt());
    variable(
        Bytes.of(head),
        length,
        () -> {
          try (InputStream in = inflating(start)) {
            in.skipNBytes(TAG_BYTES);
            Bytes all = contents.storage().unpack(file, in, length);
            // Reaching the end tests the checksum.
            require(in.read() < 0, "it is longer than it declares");
            return all;
          }
        });
  }

  private InputStream inflating(long start) throws IOException {
    return new InflaterInputStream(
        Channels.newInputStream(FileChannel.open(file).position(start)), new Inflater(), 1 << 16) {
      @Override
      public void close() throws IOException {
        inf.end();
        super.close();
      }
    };
  }

  /**
   * Returns its length. Of a numeric variable only the head is read until its numbers are needed.
   */
  private long variable(Bytes start, long length, Deferred.Reading<Bytes> whole)
      throws IOException {
    Head head = Head.at(start.in(order), 0);
    Deferred<Bytes> bytes = new Deferred<>(() -> whole.read().in(order));
    // The one variable without a name holds the data of MATLAB's objects.
    return head.name().isEmpty()
        ? length
        : array(Name.ROOT.member('.', head.name()), head, bytes, length, 0);
  }

  /**
   * Returns where the array ends. For a short column of text, and for whatever holds one, Octave
   * declares an end that lies too far.
   */
  private long array(Name name, Head head, Deferred<Bytes> bytes, long declaredEnd, int level)
      throws IOException {
    contents.enter(level);
    long end = declaredEnd;
    if (head.kind() >= DOUBLE && head.kind() <= UINT64) {
      if ((head.flags() & LOGICAL_FLAG) == 0) {
        contents.add(name, head.form(), () -> numbers(head, bytes.get()));
      }
    } else if (head.kind() == CHAR) {
      if (head.dimensions().length == 2
          && head.form().size() <= Contents.MOST_CHARACTERS
          && head.rest() < end) {
        contents.add(name, text(head, bytes.get()));
        end = Element.at(bytes.get(), head.rest()).next();
      }
    } else if (head.kind() == CELL) {
      end = head.rest();
      for (int i = 0; i < head.form().size(); i++) {
        end = nested(name.cell(i), end, bytes, level);
      }
    } else if (head.kind() == STRUCT) {
      end = structure(name, head, bytes, level);
    } else {
      contents.passOver(name, "an object or a sparse matrix");
    }
    return end;
  }

  private long nested(Name name, long at, Deferred<Bytes> bytes, int level) throws IOException {
    Element element = Element.at(bytes.get(), at);
    require(element.type() == MATRIX, Phrases.quote(name.path()) + " is no array");
    return element.length() == 0
        ? element.next()
        : array(name, Head.at(bytes.get(), element.start()), bytes, element.next(), level + 1);
  }

  private long structure(Name name, Head head, Deferred<Bytes> bytes, int level)
      throws IOException {
    Element width = Element.at(bytes.get(), head.rest());
    Element names = Element.at(bytes.get(), width.next());
    int each = bytes.get().integer(width.start());
    List<String> fields = new ArrayList<>();
    for (long at = 0; each > 0 && at < names.length(); at += each) {
      contents.enter(level);
      String padded = new Element(0, names.start() + at, each, 0).ascii(bytes.get());
      fields.add(padded.split("\0", 2)[0]);
    }
    long count = fields.isEmpty() ? 0 : head.form().size();
    long at = names.next();
    for (int i = 0; i < count; i++) {
      for (String field : fields) {
        at = nested(name.element(i, count).member('.', field), at, bytes, level);
      }
    }
    return at;
  }

  private static Variable.Numbers numbers(Head head, Bytes bytes) throws IOException {
    Element real = Element.at(bytes, head.rest());
    return new Variable.Numbers(
        part(head, bytes, real),
        head.form().complex()
            ? Optional.of(part(head, bytes, Element.at(bytes, real.next())))
            : Optional.empty());
  }

  /** MATLAB stores whole numbers in the smallest type that holds them, whatever their class. */
  private static LongToDoubleFunction part(Head head, Bytes bytes, Element data)
      throws IOException {
    NumberType type =
        switch (data.type()) {
          case 1 -> NumberType.INT8;
          case 2 -> NumberType.UINT8;
          case 3 -> NumberType.INT16;
          case 4 -> NumberType.UINT16;
          case 5 -> NumberType.INT32;
          case 6 -> NumberType.UINT32;
          case 7 -> NumberType.FLOAT32;
          case 9 -> NumberType.FLOAT64;
          case 12 -> NumberType.INT64;
          case 13 -> NumberType.UINT64;
          default -> throw new IOException("its numbers have the unknown type " + data.type());
        };
    require(
        data.length() / type.bytes() == head.form().size()
            && data.start() + data.length() <= bytes.size(),
        "it does not hold what its dimensions declare");
    return Variable.Numbers.part(bytes, type, data.start(), type.bytes());
  }

  private List<String> text(Head head, Bytes bytes) {
    Element data = Element.at(bytes, head.rest());
    String width = data.type() == UTF32 ? "UTF-32" : "UTF-16";
    Charset charset =
        data.type() == UTF8 || data.type() <= 2
            ? StandardCharsets.UTF_8
            : Charset.forName(width + (order == ByteOrder.BIG_ENDIAN ? "BE" : "LE"));
    return Contents.rowsOf(
        new String(bytes.get(data.start(), (int) data.length()), charset), head.dimensions()[0]);
  }

  private static void require(boolean holds, String otherwise) throws IOException {
    if (!holds) {
      throw new IOException(otherwise);
    }
  }
}
