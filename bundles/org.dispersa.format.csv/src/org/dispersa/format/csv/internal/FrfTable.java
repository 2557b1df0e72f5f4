package org.dispersa.format.csv.internal;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Placement;
import org.dispersa.api.settings.Dimension;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.ValueTraits;
import org.dispersa.format.csv.internal.table.Cells;
import org.dispersa.format.csv.internal.table.Table;
import org.dispersa.format.csv.internal.table.TableSettings;

/** What the comment lines of Dispersa's own FRF table mean, for writing and reading them. */
final class FrfTable {
  /** Version 2 is written only where it adds something that a reader of version 1 would miss. */
  private static final int VERSION = 2;

  /** What would start another cell or line, or be trimmed, were it left in a comment. */
  private static final Pattern UNSAFE = Pattern.compile("[%,;|\"\\p{Cc}\u2028\u2029]|^[ :=]| $");

  /** A last number this many times all above it has lost its exponent to a cut. */
  private static final double CUT_JUMP = 1000;

  private FrfTable() {}

  /** The comment lines and the row of column names, each with its line end. */
  static String header(FrfSet frfs, boolean withCoherence) {
    Measurement set = frfs.measurement();
    StringBuilder added = new StringBuilder(set.isPerForce() ? "" : "# per_force: false\n");
    if (set.addedDecay() > 0) {
      added.append("# added_decay_per_s: " + Decimals.plain(set.addedDecay()) + "\n");
    }
    List<Placement> places = frfs.channels().stream().map(Channel::placement).toList();
    boolean grouped = places.stream().anyMatch(place -> !place.group().isEmpty());
    boolean forced = places.stream().anyMatch(place -> place.sourcePosition().isPresent());
    StringBuilder names = new StringBuilder();
    StringBuilder columns = new StringBuilder("frequency_hz");
    for (int i = 0; i < places.size(); i++) {
      Channel channel = frfs.channel(i);
      Placement place = places.get(i);
      boolean placed = place.position().isPresent();
      String suffix = suffix(place, Integer.toString(i + 1));
      if (!channel.name().equals(placed ? Place.name(place) : TableChannel.NUMBERED + (i + 1))
          || placed
              && places.stream().filter(other -> other.position().equals(place.position())).count()
                  > 1) {
        names.append("# name" + suffix + ": " + escape(channel.name()) + "\n");
      }
      if (grouped) {
        added.append("# group" + suffix + ": " + escape(place.group()) + "\n");
      }
      if (forced) {
        String metres =
            place.sourcePosition().stream().mapToObj(Decimals::plain).findAny().orElse("");
        added.append("# force_at" + suffix + ": " + metres + "\n");
      }
      if (!placed && place.point().isPresent()) {
        added.append(
            "# xyz" + suffix + ": " + Decimals.plain(place.point().get()).replace(",", "") + "\n");
      }
      columns.append(",re" + suffix + ",im" + suffix);
      columns.append(withCoherence && channel.coherence().isPresent() ? ",coherence" + suffix : "");
    }
    StringBuilder text =
        new StringBuilder("# dispersa_frf_table: " + (added.isEmpty() ? 1 : VERSION) + "\n");
    set.quantity().ifPresent(quantity -> text.append("# quantity: " + quantity.id() + "\n"));
    set.unit().ifPresent(unit -> text.append("# unit: " + escape(unit) + "\n"));
    set.sourcePosition()
        .ifPresent(metres -> text.append("# source_position_m: " + Decimals.plain(metres) + "\n"));
    return text + "# lines: " + frfs.lineCount() + "\n" + names + added + columns + "\n";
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

  /** Whether Dispersa wrote the table, so that its names no longer say what to do with values. */
  static boolean isOwn(Preamble preamble) {
    return version(preamble).isPresent();
  }

  /** Refuses a table of a later format, and any table that shows signs of being cut short. */
  static void requireWhole(Table table, Preamble preamble, Task task) {
    if (version(preamble).filter(version -> !(Decimals.parse(version) <= VERSION)).isPresent()) {
      throw table.refusal(
          "this FRF table has format version %s, which needs a later Dispersa",
          Phrases.quote(version(preamble).get()));
    }
    double declared =
        preamble.value(isOwn(preamble) ? "lines" : "x axis size").map(Decimals::parse).orElse(0.0);
    if (declared > table.rows() && !TableSettings.choosesLines(task.settings())) {
      String shortfall =
          "the header declares %s lines but there are %s"
              .formatted(Dimension.NONE.format(declared), table.rows());
      if (table.endsOpen()) {
        throw table.refusal(table.lastLine(), "the file is cut short: %s", shortfall);
      }
      task.warn(
          "cut-short",
          "In %s, %s: rows were removed, or the file is cut short."
              .formatted(Phrases.name(table.file()), shortfall));
    }
    if (table.endsOpen()
        && table.rows() > ValueTraits.TELLING_LINES
        && endsUnlikeTheRest(table.columns().getLast())) {
      throw table.refusal(
          table.lastLine(),
          "the file is cut short: it stops inside its last number. If it is whole, end its last line");
    }
    List<String> above =
        table.header().isEmpty() ? List.of() : table.separator().split(table.header().getLast());
    if (above.size() < table.columns().size()
        && !String.join("", above).isEmpty()
        && RowKinds.areNumbers(above)) {
      task.warn(
          "row-left-out",
          "Line "
              + (table.firstLine() - 1)
              + " has fewer numbers than the rows below it, and is left out.");
    }
  }

  /** Whether a column's last number has lost all its digits, or its exponent. */
  private static boolean endsUnlikeTheRest(Cells column) {
    int above = column.real().size() - 1;
    double last = column.real().last();
    double largest = column.real().stream().limit(above).map(Math::abs).max().orElseThrow();
    return !column.hasLabels()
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

  /** Gives the channels what the comments say of each, which follows its columns through edits. */
  static void restore(List<TableChannel> channels, Preamble preamble) {
    for (TableChannel channel : isOwn(preamble) ? channels : List.<TableChannel>of()) {
      String suffix =
          suffix(channel.placement, channel.name.replace(TableChannel.NUMBERED, ""))
              .toLowerCase(Locale.ROOT);
      Function<String, Optional<String>> stated =
          key ->
              Optional.ofNullable(
                      preamble.names().getOrDefault(key + suffix, new ArrayDeque<>()).poll())
                  .map(text -> Phrases.printable(unescape(text)));
      channel.name = stated.apply("name").orElse(channel.name);
      Placement place = channel.placement.withGroup(stated.apply("group").orElse(""));
      channel.placement =
          stated
              .apply("force_at")
              .map(FrfTable::number)
              .filter(Double::isFinite)
              .map(place::withSourcePosition)
              .orElse(place);
      stated
          .apply("xyz")
          .flatMap(text -> Place.in("@(" + text.replace(',', '.').replace(" ", ",") + ") m"))
          .ifPresent(channel::placeAt);
    }
  }

  /** The measurement with what the comments say of how it was made from time records. */
  static Measurement completed(Measurement measurement, Preamble preamble) {
    double decay =
        preamble
            .value("added decay per s")
            .map(FrfTable::number)
            .filter(rate -> rate > 0 && Double.isFinite(rate))
            .orElse(0.0);
    boolean unforced = preamble.value("per force").filter("false"::equalsIgnoreCase).isPresent();
    return (unforced ? measurement.withoutForce() : measurement).withAddedDecay(decay);
  }

  private static double number(String text) {
    return Decimals.parse(text.replace(',', '.'));
  }

  /** What follows re, im and name for one channel. */
  private static String suffix(Placement place, String number) {
    return place.position().isPresent()
        ? "@" + Decimals.plain(place.position().getAsDouble()) + "m"
        : "_" + number;
  }
}
