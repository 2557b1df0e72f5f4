package org.dispersa.format.csv.internal;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.settings.Dimension;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.csv.internal.table.Column;
import org.dispersa.format.csv.internal.table.Table;

/** What the comment lines of Dispersa's own FRF table mean, for writing and reading them. */
final class FrfTable {
  /** How the name of a channel starts of which only the number is known. */
  static final String NUMBERED = "channel ";

  private static final int VERSION = 1;

  /** What would start another cell or line, or be trimmed, were it left in a comment. */
  private static final Pattern UNSAFE = Pattern.compile("[%,;|\"\\p{Cc}\u2028\u2029]|^[ :=]| $");

  /** A last number this many times all above it has lost its exponent to a cut. */
  private static final double CUT_JUMP = 1000;

  private FrfTable() {}

  /** The comment lines and the row of column names, each with its line end. */
  static String header(FrfSet frfs, boolean withCoherence) {
    StringBuilder text = new StringBuilder("# dispersa_frf_table: " + VERSION + "\n");
    frfs.measurement()
        .quantity()
        .ifPresent(quantity -> text.append("# quantity: " + quantity.id() + "\n"));
    frfs.measurement().unit().ifPresent(unit -> text.append("# unit: " + escape(unit) + "\n"));
    frfs.sourcePosition()
        .ifPresent(metres -> text.append("# source_position_m: " + Decimals.plain(metres) + "\n"));
    text.append("# lines: " + frfs.lineCount() + "\n");
    StringBuilder names = new StringBuilder("frequency_hz");
    for (int i = 0; i < frfs.channelCount(); i++) {
      Channel channel = frfs.channel(i);
      String suffix = suffix(channel.position(), Integer.toString(i + 1));
      if (!channel
              .name()
              .equals(
                  channel.position().isPresent()
                      ? Place.name(channel.position().getAsDouble())
                      : NUMBERED + (i + 1))
          || frfs.channels().stream()
                  .filter(
                      other ->
                          other.position().isPresent()
                              && other.position().equals(channel.position()))
                  .count()
              > 1) {
        text.append("# name" + suffix + ": " + escape(channel.name()) + "\n");
      }
      names.append(
          ",re"
              + suffix
              + ",im"
              + suffix
              + (withCoherence && channel.coherence().isPresent() ? ",coherence" + suffix : ""));
    }
    return text.append(names).append('\n').toString();
  }

  /** Keeps a user's text inside one cell that starts with #, so that it is never a formula. */
  private static String escape(String text) {
    return UNSAFE
        .matcher(text)
        .replaceAll(
            found ->
                HexFormat.of()
                    .withPrefix("%")
                    .withUpperCase()
                    .formatHex(found.group().getBytes(StandardCharsets.UTF_8)));
  }

  private static String unescape(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException editedByHand) {
      return text;
    }
  }

  private static Optional<String> version(Preamble preamble) {
    return preamble.value("dispersa frf table");
  }

  /** Refuses a table of a later format, and any table that shows signs of being cut short. */
  static void requireReadable(Table table, Preamble preamble, Task task) {
    if (version(preamble).filter(version -> !(Decimals.parse(version) <= VERSION)).isPresent()) {
      throw new InputException(
          table.file(),
          "this FRF table has format version "
              + Phrases.quote(version(preamble).get())
              + ", which needs a later Dispersa");
    }
    double declared =
        preamble
            .value(version(preamble).isPresent() ? "lines" : "x axis size")
            .map(Decimals::parse)
            .orElse(0.0);
    if (declared > table.rows()
        && task.settings().find(CsvSettings.LAST_LINE).isEmpty()
        && task.settings().find(CsvSettings.FIRST_LINE).isEmpty()) {
      String shortfall =
          "the header declares "
              + Dimension.NONE.format(declared)
              + " lines but there are "
              + table.rows();
      if (table.endsOpen()) {
        throw new InputException(
            table.file(), table.lastLine(), "the file is cut short: " + shortfall);
      }
      task.warn(
          "In "
              + table.file().getFileName()
              + ", "
              + shortfall
              + ": rows were removed, or the file is cut short.");
    }
    if (table.endsOpen()
        && table.rows() > ValueTraits.TELLING_LINES
        && endsUnlikeTheRest(table.columns().getLast())) {
      throw new InputException(
          table.file(),
          table.lastLine(),
          "the file is cut short: it stops inside its last number. If it is whole, end its last"
              + " line");
    }
  }

  /** Whether a column's last number has lost all its digits, or its exponent. */
  private static boolean endsUnlikeTheRest(Column column) {
    int above = column.real().size() - 1;
    double last = column.real().last();
    double largest = column.real().stream().limit(above).map(Math::abs).max().orElseThrow();
    return column.labels().isEmpty()
        && largest > 0
        && (Double.isNaN(last) || Math.abs(last) > CUT_JUMP * largest);
  }

  /** The unit that the table states. It is SI already, unless a user has put in another. */
  static Optional<FrfUnit> unit(Preamble preamble) {
    return version(preamble)
        .flatMap(version -> preamble.value("unit"))
        .map(text -> Phrases.printable(unescape(text)))
        .map(
            text ->
                FrfUnit.parse(text)
                    .filter(unit -> unit.toSi() != 1 || unit.label().isEmpty())
                    .orElse(FrfUnit.labelled(text)));
  }

  /** The traces under the names that the table states, which follow their columns through edits. */
  static List<Trace> named(List<Trace> traces, Preamble preamble) {
    Map<String, Deque<String>> names = version(preamble).isPresent() ? preamble.names() : Map.of();
    List<Trace> named = new ArrayList<>();
    for (Trace trace : traces) {
      Deque<String> stated =
          names.getOrDefault(
              suffix(trace.raw().position(), trace.raw().name().replace(NUMBERED, ""))
                  .toLowerCase(Locale.ROOT),
              new ArrayDeque<>());
      named.add(
          stated.isEmpty()
              ? trace
              : trace.with(trace.raw().withName(Phrases.printable(unescape(stated.remove())))));
    }
    return named;
  }

  /** What follows re, im and name for one channel. */
  private static String suffix(OptionalDouble position, String number) {
    return position.isPresent() ? "@" + Decimals.plain(position.getAsDouble()) + "m" : "_" + number;
  }
}
