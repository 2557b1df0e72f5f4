package org.dispersa.format.uff.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dispersa.api.Results;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.api.data.WaveType;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.uff.internal.dataset.UniversalFile;

/** Writes the lines and number fields of a universal file. */
final class UffText {
  private static final int LINE_WIDTH = 80;
  private static final int SINGLE_WIDTH = 13;
  private static final double[] POWERS_OF_TEN =
      IntStream.rangeClosed(0, 308).mapToDouble(n -> Double.parseDouble("1e" + n)).toArray();

  private final OutputStream out;

  UffText(OutputStream out) {
    this.out = out;
  }

  /** Datasets 151, 164 and 2411. A channel's number is its node, and its position the node's X. */
  void preface(Results results) throws IOException {
    FrfSet frfs = results.frfs();
    begin(151);
    text(results.title());
    line("Format version %d", UniversalFile.VERSION);
    line("%s%nNONE%nNONE%n%1$s%nNONE", UniversalFile.PROGRAM);
    end();
    begin(164);
    line("%10d%-20s%10d%n%25.17E%4$25.17E%4$25.17E%n%25.17E", 1, "SI", 2, 1.0, 273.15);
    end();
    Map<Integer, Point> points = new TreeMap<>();
    List<Integer> sources = sourceNodes(frfs);
    for (int i = 0; i < frfs.channelCount(); i++) {
      Placement place = frfs.channel(i).placement();
      int node = frfs.channelNumber(i);
      int source = sources.get(i);
      OptionalDouble force =
          place.sourcePosition().isPresent() ? place.sourcePosition() : frfs.sourcePosition();
      onX(place.position()).or(place::point).ifPresent(point -> points.put(node, point));
      onX(force)
          .or(() -> place.position().isEmpty() ? place.sourcePoint() : Optional.empty())
          .filter(point -> points.containsKey(node))
          .ifPresent(point -> points.put(source, point));
    }
    if (!points.isEmpty()) {
      begin(2411);
      for (Map.Entry<Integer, Point> node : points.entrySet()) {
        Point at = node.getValue();
        line(
            "%10d%10d%10d%10d%n%25.16E%25.16E%25.16E",
            node.getKey(), 0, 0, 11, at.x(), at.y(), at.z());
      }
      end();
    }
  }

  private static Optional<Point> onX(OptionalDouble position) {
    return position.stream().mapToObj(x -> new Point(x, 0, 0)).findFirst();
  }

  /** Each channel's reference node. The groups' nodes follow those of the channels. */
  static List<Integer> sourceNodes(FrfSet frfs) {
    int last = IntStream.range(0, frfs.channelCount()).map(frfs::channelNumber).max().orElseThrow();
    List<String> groups =
        frfs.channels().stream().map(channel -> channel.placement().group()).toList();
    List<String> distinct = groups.stream().distinct().toList();
    return groups.stream().map(group -> last + 1 + distinct.indexOf(group)).toList();
  }

  /** The direction of the motion: X along the structure, or Z across it. */
  static int direction(WaveType wave) {
    return wave == WaveType.LONGITUDINAL ? 1 : 3;
  }

  void begin(int dataset) throws IOException {
    line("    -1%n%6d", dataset);
  }

  void end() throws IOException {
    line("    -1");
  }

  /** A line in the manner of {@link String#format}, with LF for each line end on every system. */
  void line(String format, Object... values) throws IOException {
    write(String.format(Locale.ROOT, format.replace("%n", "\n") + "\n", values));
  }

  /** A line of a user's text, which must neither be empty nor look like a delimiter. */
  void text(String text) throws IOException {
    String line = fitted(text, LINE_WIDTH);
    line("%s", line.isEmpty() ? "NONE" : line.matches("-1(\\s+-1)?") ? "'" + line + "'" : line);
  }

  /** Printable text of at most so many bytes. */
  static String fitted(String text, int bytes) {
    CharBuffer characters = CharBuffer.wrap(Phrases.printable(text));
    StandardCharsets.UTF_8.newEncoder().encode(characters, ByteBuffer.allocate(bytes), true);
    return characters.flip().toString().strip();
  }

  void write(CharSequence text) throws IOException {
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** An abscissa in 13 columns. Where E13.5 would round it, it keeps all the digits that fit. */
  static String abscissa(double value) {
    StringBuilder standard = new StringBuilder();
    append(standard, value, SINGLE_WIDTH, 5);
    if (Decimals.parse(standard.toString().strip()) == value || value < 1e-4 || value >= 1e10) {
      return standard.toString();
    }
    int decimals = SINGLE_WIDTH - 2 - Long.toString((long) value + 1).length();
    String plain =
        BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    return " ".repeat(SINGLE_WIDTH - plain.length()) + plain;
  }

  /** Appends a finite number as Fortran's 1P,Ew.d does, many times faster than a formatter. */
  static void append(StringBuilder text, double value, int width, int decimals) {
    double size = Math.abs(value);
    int exponent = size == 0 ? 0 : (int) Math.floor(Math.log10(size));
    // An exponent of three digits takes the room of one decimal.
    int kept = Math.abs(exponent) >= 99 ? decimals - 1 : decimals;
    int shift = kept - exponent;
    long digits =
        Math.round(
            shift < 0
                ? size / POWERS_OF_TEN[-shift]
                : shift <= 308
                    ? size * POWERS_OF_TEN[shift]
                    : size * 1e308 * POWERS_OF_TEN[shift - 308]);
    if (digits >= POWERS_OF_TEN[kept + 1]) {
      digits = (digits + 5) / 10;
      exponent++;
    }
    char[] field = new char[width];
    Arrays.fill(field, ' ');
    int at = width;
    for (int rest = Math.abs(exponent); rest > 0 || at > width - 2; rest /= 10) {
      field[--at] = (char) ('0' + rest % 10);
    }
    field[--at] = exponent < 0 ? '-' : '+';
    field[--at] = 'E';
    for (int place = 0; place < kept; place++, digits /= 10) {
      field[--at] = (char) ('0' + digits % 10);
    }
    field[--at] = '.';
    field[--at] = (char) ('0' + digits);
    field[--at] = value < 0 ? '-' : ' ';
    text.append(field);
  }
}
