package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.Records;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.AxisUnits;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.RecordCollector;
import org.dispersa.format.csv.internal.table.Table;

/** Makes takes of the channels of tables of time records. Their samples stay packed. */
final class RecordAssembly {
  private final Request request;

  RecordAssembly(Request request) {
    this.request = request;
  }

  /** Describes one channel as it stands in its file. */
  FileEntry entryOf(TableChannel channel) {
    Optional<Values> times = channel.axis();
    double seconds = times.isPresent() ? secondsPerUnit(channel) : 1;
    return channel
        .unit()
        .entryOf(trace(channel), times.orElse(Values.EMPTY), seconds, channel.force);
  }

  /** A take for each file, block or segment, and for each clock within it. */
  Records records(List<TableChannel> channels) {
    RecordCollector collector = new RecordCollector("csv", request.task());
    Function<TableChannel, Optional<TableChannel>> forces = ForceSearch.assignment(channels);
    Map<List<?>, List<TableChannel>> takes = new LinkedHashMap<>();
    Map<Column, Column> clocks = new HashMap<>();
    for (TableChannel channel : channels) {
      Optional<Column> clock =
          channel
              .columns
              .axis()
              .map(own -> clocks.computeIfAbsent(own, unseen -> firstLike(own, channel.layout)));
      if (!channel.force) {
        takes
            .computeIfAbsent(List.of(channel.part, clock), unseen -> new ArrayList<>())
            .add(channel);
      }
    }
    for (List<TableChannel> responses : takes.values()) {
      TableChannel first = responses.getFirst();
      Table table = first.layout.table;
      Values times = times(first);
      String name =
          Stream.of(Phrases.name(table.file()), table.sheet(), first.part.name())
              .filter(word -> !word.isEmpty())
              .collect(Collectors.joining(" "));
      Take take =
          new Take(
              name,
              times,
              responses.stream().map(one -> collector.response(trace(one), one.unit())).toList());
      for (TableChannel force : forces.apply(first).stream().toList()) {
        if (!times(force).equals(times)) {
          throw table.refusal(
              "%s does not have the time stamps of the force, %s",
              first.columns.first(), Phrases.quote(force.name));
        }
        request
            .task()
            .inform(
                "force-found",
                "The force is taken from %s (--set csv.force changes that)."
                    .formatted(force.columns.first()));
        take = take.withForce(collector.force(trace(force), force.unit()));
      }
      collector.add(
          table.file(),
          take,
          forces.apply(first).flatMap(TableChannel::sourcePosition).or(first::sourcePosition));
    }
    try {
      return collector.finish();
    } catch (InputException mixed) {
      throw channels
          .getFirst()
          .layout
          .table
          .refusal(
              "%s; csv.force names the force, and csv.columns skips a column", mixed.getMessage());
    }
  }

  private static Column firstLike(Column clock, Layout layout) {
    return layout.with(Role.TIME).stream().filter(clock::repeats).findFirst().orElse(clock);
  }

  private static Trace trace(TableChannel channel) {
    Part part = channel.part;
    Column column = channel.columns.first();
    return new Trace(
            channel.name,
            part.size(),
            () -> RecordCollector.times(part.real(column), channel.reversed ? -1 : 1))
        .withPlacement(channel.placement);
  }

  private double secondsPerUnit(TableChannel channel) {
    return channel.columns.axis().isEmpty()
        ? 1
        : request.units().secondsPer(channel.axisLabel(AxisUnits::secondsPer));
  }

  private Values times(TableChannel channel) {
    OptionalDouble rate = request.sampleRateHz();
    if (rate.isPresent()) {
      return Values.generate(channel.part.size(), sample -> sample / rate.getAsDouble());
    }
    Optional<Values> axis = channel.axis();
    if (axis.isEmpty()) {
      throw channel.layout.table.refusal(
          "there is no frequency column, and no time column of plain numbers. Give time records their"
              + " --sample-rate, and FRFs their axis with --set csv.frequency-step=STEP");
    }
    if (channel.columns.axis().isEmpty()) {
      StatedAxis.Steps steps = channel.part.stated(text -> text.axis.steps).orElseThrow();
      String note =
          "The header gives a sample rate of %s Hz (--sample-rate overrides it)."
              .formatted(Decimals.plain(Math.rint(10 / steps.step()) / 10));
      if (steps.looksRounded()) {
        request.task().warn("rate-rounded", note + " Its time step may be rounded to 1 µs.");
      } else {
        request.task().inform("rate-from-header", note);
      }
    }
    return RecordCollector.times(axis.get(), secondsPerUnit(channel));
  }
}
