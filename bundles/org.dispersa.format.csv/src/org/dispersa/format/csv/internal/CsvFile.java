package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.AxisUnits;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.common.Limits;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.UnitSettings;
import org.dispersa.format.csv.internal.table.Column;
import org.dispersa.format.csv.internal.table.Table;

/** Reads one text file into traces. */
final class CsvFile {
  private static final Pattern DEGREES =
      Pattern.compile("\\b(?:deg|degrees?|grad|graus|grados)\\b");
  private static final Pattern RADIANS = Pattern.compile("\\b(?:rad|radians?)\\b");

  private final Table table;
  private final Header header;
  private final UnitSettings units;
  private final Task task;

  CsvFile(Table table, Task task) {
    this.table = table;
    this.task = task;
    header = Header.of(table.header(), table);
    units = new UnitSettings("csv", task);
  }

  /** Where the file says that the force acts, in metres. */
  Optional<Double> sourcePosition() {
    return header.preamble().sourcePosition().map(place -> place.metres(units));
  }

  /** Its channels in order. Those with no name of their own have the empty one. */
  List<Trace> traces() {
    FrfTable.requireReadable(table, header.preamble(), task);
    List<String> last =
        table.header().isEmpty() ? List.of() : table.separator().split(table.header().getLast());
    if (last.size() < table.columns().size()
        && !String.join("", last).isEmpty()
        && RowKinds.areNumbers(last)) {
      task.warn(
          "Line "
              + (table.firstLine() - 1)
              + " has fewer numbers than the rows below it, and is left out.");
    }
    List<Heading> headings = Layout.of(table, header, task);
    requireNumbers(headings);
    List<Pairing> pairings = Pairing.of(table, headings, task);
    List<Trace> traces = new ArrayList<>();
    for (Part part : Part.of(table, headings, units, task)) {
      Header own = part.header().isEmpty() ? header : Header.of(part.header(), table);
      boolean named =
          own != header
              && own.columns().stream().anyMatch(heading -> heading.role() != Role.UNKNOWN);
      List<Heading> above = named ? Layout.of(table, own, task) : headings;
      List<Pairing> channels = named ? Pairing.of(table, above, task) : pairings;
      Optional<Quantity> quantity =
          own.preamble().quantity(task).or(() -> header.preamble().quantity(task));
      FrfUnit unit =
          FrfTable.unit(header.preamble())
              .or(own.preamble()::unit)
              .or(header.preamble()::unit)
              .orElse(FrfUnit.UNKNOWN);
      List<Place> listed =
          channels.size() == 1
              ? own.preamble().position().stream().toList()
              : own.preamble().positions();
      if (own == header && !traces.isEmpty() || listed.size() != channels.size()) {
        listed = List.of();
      }
      for (int i = 0; i < channels.size(); i++) {
        Limits.check(table.file(), traces.size() + 1L, Limits.CHANNELS, "channels");
        traces.add(
            trace(
                part,
                above,
                channels.get(i),
                listed.isEmpty() ? Optional.empty() : Optional.of(listed.get(i)),
                unit,
                quantity));
      }
    }
    return FrfTable.named(traces, header.preamble());
  }

  private Trace trace(
      Part part,
      List<Heading> headings,
      Pairing pairing,
      Optional<Place> listed,
      FrfUnit common,
      Optional<Quantity> quantity) {
    task.checkCancelled();
    Heading heading = headings.get(pairing.first());
    Heading partner = pairing.second() < 0 ? Heading.NONE : headings.get(pairing.second());
    Column first = part.select(table.columns().get(pairing.first()));
    int lines = first.real().size();
    Values second =
        pairing.second() >= 0
            ? part.select(table.columns().get(pairing.second())).real()
            : first.imaginary().orElseGet(() -> Values.adopt(new double[lines]));
    Optional<Double> metres =
        part.position().isPresent()
            ? Optional.of(part.position().getAsDouble())
            : heading.place().or(partner::place).or(() -> listed).map(place -> place.metres(units));
    Channel raw =
        new Channel(name(heading, part, metres), axis(part, pairing, lines), first.real(), second);
    raw = metres.map(raw::withPosition).orElse(raw);
    if (pairing.coherence() >= 0) {
      raw = raw.withCoherence(part.select(table.columns().get(pairing.coherence())).real());
    }
    FrfUnit unit =
        units
            .values()
            .orElseGet(
                () ->
                    heading
                        .unit()
                        .orElse(common)
                        .named(FrfUnit.quantityIn(heading.text()).or(() -> quantity), task));
    double hertz =
        pairing.frequency() < 0 ? 1 : units.hertzPer(axisLabel(headings.get(pairing.frequency())));
    return new Trace(
        table.file(),
        raw,
        heading.role(),
        heading.describe(pairing.first()),
        task.settings().find(CsvSettings.PHASE_UNIT).or(() -> phaseUnit(partner)),
        hertz,
        heading.role() == Role.DB ? unit.times(heading.reference()) : unit);
  }

  private Values axis(Part part, Pairing pairing, int lines) {
    if (pairing.frequency() >= 0) {
      return part.select(table.columns().get(pairing.frequency())).real();
    }
    double start = task.settings().find(CsvSettings.FREQUENCY_START).orElse(0.0);
    double step =
        task.settings()
            .find(CsvSettings.FREQUENCY_STEP)
            .orElseThrow(
                () ->
                    new InputException(
                        table.file(),
                        "csv.columns names no frequency column, and csv.frequency-step is not"
                            + " given"));
    return Values.generate(lines, line -> start + line * step);
  }

  private String axisLabel(Heading heading) {
    return AxisUnits.hertzPer(heading.text()).isPresent()
        ? heading.text()
        : header.preamble().axisUnit();
  }

  private Optional<CsvSettings.PhaseUnit> phaseUnit(Heading phase) {
    String own = Phrases.words(phase.text().replace("°", " deg "));
    String words =
        DEGREES.matcher(own).find() || RADIANS.matcher(own).find()
            ? own
            : header.preamble().phaseUnit();
    return DEGREES.matcher(words).find()
        ? Optional.of(CsvSettings.PhaseUnit.DEGREES)
        : RADIANS.matcher(words).find()
            ? Optional.of(CsvSettings.PhaseUnit.RADIANS)
            : Optional.empty();
  }

  private static String name(Heading heading, Part part, Optional<Double> metres) {
    String own =
        heading.role() == Role.FIRST_HALF && Layout.isAnonymous(heading) ? "" : heading.name();
    String name = (part.name() + " " + own).strip();
    if (name.matches("\\d+")) {
      return metres.map(at -> Place.name(at) + " (" + name + ")").orElse(FrfTable.NUMBERED + name);
    }
    return metres.isEmpty() || heading.place().isEmpty() && !name.isEmpty()
        ? name
        : (name + " " + Place.name(metres.get())).strip();
  }

  /** Refuses a cell that is no number, in any column that is used. */
  private void requireNumbers(List<Heading> headings) {
    List<Integer> used =
        IntStream.range(0, headings.size())
            .filter(
                column ->
                    headings.get(column).role().isValue()
                        || EnumSet.of(Role.FREQUENCY, Role.COHERENCE, Role.POSITION)
                            .contains(headings.get(column).role()))
            .boxed()
            .toList();
    for (int index : used) {
      Column column = table.columns().get(index);
      if (column.flaw().isPresent()) {
        throw new InputException(
            table.file(),
            column.flaw().get().line(),
            Phrases.quote(column.flaw().get().text())
                + " in "
                + headings.get(index).describe(index)
                + " is not a number. Write plain numbers such as -1.5e-3, and leave a missing one"
                + " empty");
      }
      if (headings.get(index).role() != Role.COMPLEX
          && column
              .imaginary()
              .filter(parts -> parts.stream().anyMatch(part -> Math.abs(part) > 0))
              .isPresent()) {
        throw new InputException(
            table.file(),
            headings.get(index).describe(index)
                + " holds complex numbers where real ones belong; --set csv.columns says what each"
                + " column holds");
      }
    }
  }
}
