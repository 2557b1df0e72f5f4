package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dispersa.api.Task;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.UnitSettings;
import org.dispersa.format.csv.internal.table.Table;

/** One channel of a table, FRF or time record: its cells, and what the files say of it. */
final class TableChannel {
  /** How the name of a channel starts of which only the number is known. */
  static final String NUMBERED = "channel ";

  /** A unit at the end of a time record's name, as in force_n or v1_mm_s. */
  private static final Pattern SUFFIX =
      Pattern.compile("(?i)_(g|k?n|lbf|m?v|[mun]?m|in)(?:_(s\\^?2?))?$");

  final Part part;
  final Pairing columns;
  final Layout layout;
  String name;
  Placement placement;
  boolean force;

  /** Whether it was measured against its axis, so that its sign must be changed. */
  boolean reversed;

  private TableChannel(Part part, Pairing columns, Optional<Place> listed) {
    this.part = part;
    this.columns = columns;
    layout = part.layout();
    Heading heading = heading();
    Optional<Place> place =
        part.place()
            .or(heading::place)
            .or(() -> columns.second().flatMap(second -> second.heading.place()))
            .or(() -> listed);
    placement = Placement.UNKNOWN.withFile(Phrases.name(layout.table.file()));
    place.ifPresent(this::placeAt);
    Optional<Point> source =
        layout.preamble.sourcePosition().flatMap(at -> at.of(Placement.UNKNOWN, layout).point());
    placement = source.map(placement::withSourcePoint).orElse(placement);
    String own =
        columns.first().is(Role.FIRST_HALF) && columns.first().isAnonymous() ? "" : heading.name();
    own =
        layout.isRecords() && own.isEmpty() && place.isEmpty()
            ? heading.text().replaceAll("[(\\[].*?[)\\]]", "").strip()
            : own;
    name =
        ((layout.isRecords() && part.name().startsWith("block ") ? "" : part.name()) + " " + own)
            .strip();
    String at = Place.name(placement);
    if (name.matches("\\d+")) {
      name = at.isEmpty() ? NUMBERED + name : at + " (" + name + ")";
    } else if (heading.place().isPresent() || name.isEmpty()) {
      name = (name + " " + at).strip();
    }
  }

  /** The channels of a table in order. Those with no name of their own have the empty one. */
  static List<TableChannel> of(Table table, Request request) {
    Header header = Header.of(table.header(), table);
    FrfTable.requireWhole(table, header.preamble(), request.task());
    Map<Layout, List<Pairing>> pairings = new HashMap<>();
    List<TableChannel> channels = new ArrayList<>();
    for (Part part : Part.of(new Layout(table, header, request))) {
      List<Pairing> all = pairings.computeIfAbsent(part.layout(), Pairing::of);
      List<TableChannel> own = new ArrayList<>();
      all.forEach(columns -> own.add(new TableChannel(part, columns, Optional.empty())));
      List<TableChannel> responses =
          own.stream().filter(channel -> !ForceSearch.looksLikeForce(channel)).toList();
      List<TableChannel> placed = responses.isEmpty() ? own : responses;
      List<Place> listed = part.own().positions(placed.size());
      for (int i = 0; i < listed.size(); i++) {
        own.set(
            own.indexOf(placed.get(i)),
            new TableChannel(part, placed.get(i).columns, Optional.of(listed.get(i))));
      }
      channels.addAll(own);
      request.task().checkCancelled();
      Limits.check(
          table.file(),
          channels.size(),
          part.layout().isRecords() ? Limits.TRACES : Limits.CHANNELS,
          "channels");
    }
    FrfTable.restore(channels, header.preamble());
    return channels;
  }

  Heading heading() {
    return columns.first().heading;
  }

  boolean isCoherence() {
    return columns.first().is(Role.COHERENCE);
  }

  boolean isPlaced() {
    return placement.position().isPresent() || placement.point().isPresent();
  }

  void placeAt(Place place) {
    placement = place.of(placement, layout);
  }

  /** Where its file says that the force acts, in metres: in the header, or in the force's name. */
  Optional<Double> sourcePosition() {
    Placement source =
        force && heading().place().isPresent()
            ? placement
            : layout
                .preamble
                .sourcePosition()
                .map(place -> place.of(Placement.UNKNOWN, layout))
                .orElse(Placement.UNKNOWN);
    return source.position().stream().boxed().findFirst();
  }

  /** The unit that stands in its own column's name. */
  Optional<FrfUnit> ownUnit() {
    Matcher suffix = SUFFIX.matcher(heading().name());
    return heading().unit().isPresent() || !layout.isRecords() || !suffix.find()
        ? heading().unit()
        : FrfUnit.parseSignal(
            suffix.group(1) + (suffix.group(2) == null ? "" : "/" + suffix.group(2)));
  }

  /** Its unit, if the user or the file gives one. A force has none but its own. */
  Optional<FrfUnit> statedUnit() {
    Optional<FrfUnit> common = FrfTable.unit(layout.preamble).or(() -> part.stated(Preamble::unit));
    return force
        ? ownUnit().or(() -> common.filter(FrfUnit::isForce))
        : layout
            .request
            .units()
            .values()
            .or(this::ownUnit)
            .or(() -> level().flatMap(UnitText::unit))
            .or(() -> common.filter(unit -> !unit.isForce()));
  }

  /** The header's reference, for a level whose name gives none. */
  private Optional<UnitText> level() {
    boolean open =
        columns.first().is(Role.DB)
            && heading().reference().isEmpty()
            && heading().unit().isEmpty();
    return open ? part.stated(Preamble::level) : Optional.empty();
  }

  /**
   * The unit of its numbers, with the quantity that the file names and the reference of a level.
   */
  FrfUnit unit() {
    FrfUnit unit = statedUnit().orElse(FrfUnit.UNKNOWN);
    Task task = layout.request.task();
    boolean given = !force && layout.request.has(UnitSettings.VALUES);
    if (!force && !given) {
      String text = layout.isRecords() ? RoleWords.spelledOut(heading().text()) : heading().text();
      unit =
          unit.named(
              FrfUnit.quantityIn(text).or(() -> part.stated(preamble -> preamble.quantity(task))),
              task);
    }
    return columns.first().is(Role.DB)
        ? unit.times(
            heading().reference().or(() -> level().flatMap(UnitText::reference)).orElse(1.0))
        : unit;
  }

  /** Its axis in the file's unit: its column, or else the steps that the header gives. */
  Optional<Values> axis() {
    return columns
        .axis()
        .map(part::real)
        .or(() -> part.stated(text -> text.axis.steps).map(steps -> steps.values(part.size())));
  }

  /** What the file says of the axis' unit, judged by whether the given parser knows it. */
  String axisLabel(Function<String, OptionalDouble> parser) {
    String own = columns.axis().map(axis -> axis.heading.text()).orElse("");
    String common =
        layout
            .preamble
            .value("time units?")
            .filter(unit -> layout.isRecords())
            .orElse(layout.preamble.axis.unit);
    return parser.apply(own).isPresent() || parser.apply(common).isEmpty() ? own : common;
  }
}
