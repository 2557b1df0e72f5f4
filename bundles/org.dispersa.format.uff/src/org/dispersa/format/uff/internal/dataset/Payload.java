package org.dispersa.format.uff.internal.dataset;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.Phrases;

/** Reads record 12 of dataset 58, as text or binary, up to the end of the dataset. */
final class Payload {
  private static final int LITTLE_ENDIAN = 1;
  private static final int BIG_ENDIAN = 2;
  private static final int IEEE_754 = 2;
  private static final int POINTS_IN_A_BLOCK = 4096;

  private Payload() {}

  static void readText(Datasets in, Storage storage, Points points) throws IOException {
    Fields fields = new Fields();
    int[] widths = storage.widths();
    while (!points.isComplete()) {
      String line = in.nextOrEnd().orElseThrow(() -> in.lines().fault(points.shortfall()));
      if (!fields.read(line, widths)) {
        InputException damaged =
            in.lines().fault(Phrases.quote(line) + " is not a row of numbers; the file is damaged");
        throw in.lines().next() == null ? in.lines().fault(points.shortfall()) : damaged;
      }
      // The last line may be padded with zeros, so stop at the declared count.
      for (int i = 0; i < fields.count() && !points.isComplete(); i++) {
        points.add(fields.get(i));
      }
    }
    for (Optional<String> line = in.record(); line.isPresent(); line = in.record()) {
      if (!fields.read(line.get(), widths)
          || IntStream.range(0, fields.count()).anyMatch(i -> fields.get(i) != 0)) {
        throw in.lines()
            .fault(
                "dataset 58 goes on after the "
                    + storage.points()
                    + " points that it declares; the file is damaged");
      }
    }
  }

  private static ByteOrder order(double[] type) {
    return type[0] == BIG_ENDIAN ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  /** Fetches the real, evenly spaced binary values that start here from the file, on request. */
  static Supplier<Values> onDisk(Datasets in, Storage storage) {
    Path file = in.lines().file();
    long offset = in.lines().offset();
    ByteOrder order = order(in.binary());
    int size = storage.doublePrecision() ? Double.BYTES : Float.BYTES;
    return () -> {
      byte[] bytes = new byte[storage.points() * size];
      try (RandomAccessFile data = new RandomAccessFile(file.toFile(), "r")) {
        data.seek(offset);
        data.readFully(bytes);
      } catch (IOException e) {
        throw new InputException(
            file, "the file was changed or removed while its records were in use");
      }
      ByteBuffer block = ByteBuffer.wrap(bytes).order(order);
      return Values.generate(
          storage.points(),
          i -> size == Float.BYTES ? block.getFloat(i * size) : block.getDouble(i * size));
    };
  }

  /** Reads a payload whose type line gave byte order, number format, text lines and byte count. */
  static void readBinary(Datasets in, double[] type, Storage storage, Points points)
      throws IOException {
    if (type[1] != IEEE_754 || type[0] != LITTLE_ENDIAN && type[0] != BIG_ENDIAN) {
      throw in.lines()
          .fault(
              "dataset 58b has byte order "
                  + (int) type[0]
                  + " and number format "
                  + (int) type[1]
                  + ". Only IEEE 754 numbers (format 2) in order 1 or 2 can be read; export the"
                  + " file as text");
    }
    int ordinate = storage.doublePrecision() ? Double.BYTES : Float.BYTES;
    // The standard has a single-precision abscissa, but some writers give it the ordinates' size.
    boolean uniform =
        storage.even()
            || type[3] == (double) storage.points() * storage.numbersPerPoint() * ordinate;
    int[] sizes =
        IntStream.range(0, storage.numbersPerPoint())
            .map(i -> i == 0 && !uniform ? Float.BYTES : ordinate)
            .toArray();
    int pointSize = IntStream.of(sizes).sum();
    for (long left = storage.points(); left > 0; left -= POINTS_IN_A_BLOCK) {
      int wanted = (int) Math.min(left, POINTS_IN_A_BLOCK) * pointSize;
      ByteBuffer block = in.bytes(wanted).order(order(type));
      while (block.remaining() >= pointSize) {
        for (int size : sizes) {
          points.add(size == Float.BYTES ? block.getFloat() : block.getDouble());
        }
      }
      if (block.limit() < wanted) {
        throw in.lines().fault(points.shortfall());
      }
    }
    for (Optional<String> line = in.record(); line.isPresent(); line = in.record()) {
      if (!line.get().trim().isEmpty()) {
        throw in.lines()
            .fault(
                "dataset 58b does not end after the "
                    + storage.points()
                    + " points that it declares; the file is damaged, perhaps by a transfer as"
                    + " text");
      }
    }
  }
}
