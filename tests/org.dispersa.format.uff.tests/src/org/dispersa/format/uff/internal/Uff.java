package org.dispersa.format.uff.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.Decimals;
import org.dispersa.testkit.Reading;
import org.dispersa.testkit.Samples;
import org.junit.jupiter.api.io.TempDir;

/** Writes universal files for tests, from the published layout and apart from the exporters. */
abstract class Uff {
  @TempDir Path folder;

  /** A dataset 58 of three points at 10, 20 and 30 Hz, which by default is an accelerance. */
  static final class Function58 {
    String id = "NONE";
    int type = 4;
    String dofs;
    int ordinate = 5;
    boolean even = true;
    String abscissa = axis(18, "NONE");
    String numerator = axis(12, "NONE");
    String denominator = axis(13, "NONE");
    double scale = 1;

    Function58 with(Consumer<Function58> change) {
      change.accept(this);
      return this;
    }

    String header() {
      return format(
              "%s\nNONE\nNONE\nNONE\nNONE\n%5d%10d%5d%10d%s\n%10d%10d%10d%13.5E%13.5E%13.5E\n",
              id,
              type,
              0,
              0,
              0,
              dofs,
              ordinate,
              3,
              even ? 1 : 0,
              even ? 10.0 : 0,
              even ? 10.0 : 0,
              0.0)
          + abscissa
          + numerator
          + denominator
          + axis(0, "NONE");
    }

    /** Each number with its width as text. Point n is scale·(n − 0.5n·i). */
    void numbers(BiConsumer<Double, Integer> sink) {
      for (int point = 1; point <= 3; point++) {
        if (!even) {
          sink.accept(10.0 * point, 13);
        }
        int width = ordinate % 2 == 0 && ordinate > 2 ? 20 : 13;
        sink.accept(scale * point, width);
        if (ordinate >= 5) {
          sink.accept(-0.5 * scale * point, width);
        }
      }
    }

    byte[] binary(ByteOrder order, boolean wideAbscissa) {
      ByteBuffer payload = ByteBuffer.allocate(100).order(order);
      numbers(
          (value, width) -> {
            if (width == 20 || wideAbscissa) {
              payload.putDouble(value);
            } else {
              payload.putFloat(value.floatValue());
            }
          });
      String start =
          format(
              "    -1\n    58b%6d     2          11%12d     0     0           0           0\n",
              order == ByteOrder.BIG_ENDIAN ? 2 : 1, payload.position());
      return (start
              + header()
              + new String(payload.array(), 0, payload.position(), StandardCharsets.ISO_8859_1)
              + "    -1\n")
          .getBytes(StandardCharsets.ISO_8859_1);
    }

    @Override
    public String toString() {
      StringBuilder data = new StringBuilder();
      numbers(
          (value, width) -> {
            data.append(data.length() - data.lastIndexOf("\n") + width > 81 ? "\n" : "")
                .append(format(width == 20 ? "%20.12E" : "%13.5E", value));
          });
      return dataset(58, header() + data + "\n");
    }
  }

  static Function58 frf(int node, int direction, int referenceNode, int referenceDirection) {
    return new Function58()
        .with(
            f -> {
              f.dofs =
                  format(
                      " %-10s%10d%4d %-10s%10d%4d",
                      "NONE", node, direction, "NONE", referenceNode, referenceDirection);
              f.scale = Math.max(node, referenceNode == 9 ? 0 : referenceNode);
            });
  }

  /** The response along Z to a force along Z at node 9, whose scale is the node's number. */
  static Function58 frf(int node) {
    return frf(node, 3, 9, 3);
  }

  static String axis(int type, String unit) {
    return format("%10d    0    0    0 %-20s %-20s\n", type, "NONE", unit);
  }

  static String dataset(int number, String records) {
    return format("    -1\n%6d\n%s    -1\n", number, records);
  }

  static String units(double perMetre, double perNewton) {
    return dataset(
        164,
        format(
                "         9USER_DEFINED\n%25.17E%25.17E%25.17E\n%25.17E\n",
                perMetre, perNewton, 1.0, 0.0)
            .replace("E+", "D+"));
  }

  /** Dataset 15 from rows of label, x, y and z, and optionally the two coordinate systems. */
  static String nodes(double[]... rows) {
    return dataset(
        15,
        Stream.of(rows)
            .map(
                r ->
                    format(
                        "%10d%10d%10d         8%13.5E%13.5E%13.5E\n",
                        (int) r[0],
                        r.length > 4 ? (int) r[4] : 0,
                        r.length > 4 ? (int) r[5] : 0,
                        r[1],
                        r[2],
                        r[3]))
            .collect(Collectors.joining()));
  }

  static double[] node(double... fields) {
    return fields;
  }

  static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  static String join(Object... datasets) {
    return Stream.of(datasets).map(String::valueOf).collect(Collectors.joining());
  }

  Path file(String name, byte[] content) {
    return assertDoesNotThrow(() -> Files.write(folder.resolve(name), content));
  }

  Path file(String name, Object text) {
    return file(name, text.toString().getBytes(StandardCharsets.UTF_8));
  }

  Reading read(Object text, String... settings) {
    return Reading.of(new UffSource(), List.of(file("test.uff", text)), settings);
  }

  /** Each channel's point as "x, y, z"; empty where it has none. */
  static List<String> points(Reading reading) {
    return reading.channels().stream()
        .map(channel -> channel.placement().point().map(Decimals::plain).orElse(""))
        .toList();
  }

  static List<String> groups(Reading reading) {
    return reading.channels().stream().map(channel -> channel.placement().group()).toList();
  }

  /** Asserts that the channels are the standard function times the given scales. */
  static Reading assertScales(Reading reading, double... scales) {
    List<Channel> expected =
        DoubleStream.of(scales)
            .mapToObj(
                s ->
                    new Channel(
                        "",
                        Values.of(10, 20, 30),
                        Values.of(s, 2 * s, 3 * s),
                        Values.of(-0.5 * s, -s, -1.5 * s)))
            .toList();
    Samples.assertSameValues(expected, reading.channels(), 1e-12, 1e-12);
    return reading;
  }
}
