package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dispersa.api.Task;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Records;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.UnitSettings;
import org.dispersa.format.csv.internal.table.Table;

/** Reads the record table, and a bare matrix with a sample rate. */
final class RecordTable {
  private RecordTable() {}

  static boolean isTimed(Table table) {
    return "time_s".equals(Header.of(table.header(), table).columns().getFirst().text());
  }

  static Records of(List<Table> tables, OptionalDouble rate, Task task) {
    UnitSettings units = new UnitSettings("csv", task);
    Records records = new Records(tables.stream().map(table -> take(table, rate, units)).toList());
    Preamble preamble = Header.of(tables.getFirst().header(), tables.getFirst()).preamble();
    records = preamble.quantity(task).map(records::withQuantity).orElse(records);
    Optional<Double> source = preamble.sourcePosition().map(place -> place.metres(units));
    return source.map(records::withSourcePosition).orElse(records);
  }

  private static Take take(Table table, OptionalDouble rate, UnitSettings units) {
    List<Heading> headings = Header.of(table.header(), table).columns();
    String file = String.valueOf(table.file().getFileName());
    List<Trace> responses = new ArrayList<>();
    Optional<Trace> force = Optional.empty();
    for (int i = isTimed(table) ? 1 : 0; i < headings.size(); i++) {
      Heading heading = headings.get(i);
      Values samples = table.columns().get(i).real();
      Placement placement = Placement.UNKNOWN.withFile(file);
      Optional<Double> metres = heading.place().map(place -> place.metres(units));
      if ("force_n".equals(heading.text())) {
        force = Optional.of(new Trace("force", samples));
      } else if (table.columns().get(i).hasNumbers()) {
        responses.add(
            new Trace(metres.map(Place::name).orElse("channel " + (responses.size() + 1)), samples)
                .withPlacement(metres.map(placement::withPosition).orElse(placement)));
      }
    }
    Values times =
        rate.isPresent()
            ? Values.generate(table.rows(), row -> row / rate.getAsDouble())
            : table.columns().getFirst().real();
    Take take = new Take(file, times, responses);
    return force.map(take::withForce).orElse(take);
  }
}
