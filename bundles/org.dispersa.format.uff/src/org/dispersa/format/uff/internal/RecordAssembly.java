package org.dispersa.format.uff.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Records;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.RecordCollector;
import org.dispersa.format.uff.internal.dataset.Storage;

/** Turns the chosen time functions into takes of traces with names, signs, units and points. */
final class RecordAssembly {
  private final Shots shots;
  private final FileUnits units;
  private final Task task;
  private final RecordCollector collector;
  private final Map<List<Object>, Values> clocks = new HashMap<>();

  RecordAssembly(Shots shots, FileUnits units, Task task) {
    this.shots = shots;
    this.units = units;
    this.task = task;
    collector = new RecordCollector("uff", task);
  }

  Records records(List<Response> responses, List<Placement> placements) {
    boolean numbered = Nodes.identifyPoints(responses);
    Collection<List<Integer>> takes = takes(responses, numbered);
    boolean severalFiles = responses.stream().map(Response::file).distinct().count() > 1;
    boolean onePointEach =
        takes.stream()
            .allMatch(
                take ->
                    take.stream().map(i -> responses.get(i).group()).distinct().count()
                        == take.size());
    if (!numbered && (severalFiles || !onePointEach)) {
      task.inform(
          "nodes-alike",
          "Every response names the same node, so "
              + (!onePointEach
                  ? "those recorded together are taken as separate points, in file order."
                  : "the files' names tell the points apart."));
    }
    Map<Path, Integer> shotsInFile = new HashMap<>();
    for (List<Integer> take : takes) {
      Map<String, Integer> turns = new HashMap<>();
      Map<String, Trace> traces = new LinkedHashMap<>();
      for (int i : take) {
        Response response = responses.get(i);
        int turn = turns.merge(response.group(), 1, Integer::sum);
        String name =
            numbered || onePointEach && !severalFiles
                ? response.moving().label()
                : onePointEach ? Phrases.stem(response.file().path()) : "point " + turn;
        Trace trace =
            trace(response, response.named(name, numbered), response.isReversed() ? -1 : 1)
                .withPlacement(placements.get(i));
        if (traces.put(trace.name(), collector.response(trace, units.ofSignal(response))) != null) {
          throw new InputException(
              response.file().path(),
              response.function().line(),
              "there are several records of "
                  + name
                  + " for one force; choose with --set uff.label, or export each hit to a file of its own");
        }
      }
      Path file = responses.get(take.getFirst()).file().path();
      int shot = shotsInFile.merge(file, 1, Integer::sum);
      collector.add(
          file,
          take(
              Phrases.name(file) + (shot > 1 ? " #" + shot : ""),
              take.stream().map(responses::get).toList(),
              List.copyOf(traces.values())));
    }
    return collector.finish();
  }

  /** Responses belong together if they share their force or, with none, their file and clock. */
  private Collection<List<Integer>> takes(List<Response> responses, boolean numbered) {
    Map<List<Object>, List<Integer>> takes = new LinkedHashMap<>();
    Map<List<Object>, Integer> repeats = new HashMap<>();
    for (int i = 0; i < responses.size(); i++) {
      Response response = responses.get(i);
      Optional<Response> force = shots.force(response);
      Storage storage = response.header().storage();
      int repeat =
          numbered ? repeats.merge(List.of(response.file(), response.pair()), 1, Integer::sum) : 0;
      takes
          .computeIfAbsent(
              force.isPresent()
                  ? List.of(force.get().file(), force.get().function().line())
                  : List.of(
                      response.file(),
                      response.fixed().label(),
                      repeat,
                      response.function().xFirst(),
                      storage.step()),
              key -> new ArrayList<>())
          .add(i);
    }
    return takes.values();
  }

  private Take take(String name, List<Response> responses, List<Trace> traces) {
    Optional<Response> force = shots.force(responses.getFirst());
    List<Response> all = Stream.concat(force.stream(), responses.stream()).toList();
    Response longest =
        Collections.max(all, Comparator.comparingInt(one -> one.header().storage().points()));
    Values times = times(longest);
    all.forEach(one -> requireClock(one, longest, times));
    Take take = new Take(name, times, traces);
    return force
        .map(
            one ->
                take.withForce(
                    collector.force(
                        trace(one, "force " + one.moving().label(), 1), units.ofForce(one))))
        .orElse(take);
  }

  /** A delay between two records would pass for the time that a wave takes. */
  private void requireClock(Response record, Response longest, Values clock) {
    Values own = times(record);
    int last = Math.min(own.size(), clock.size()) - 1;
    double slack = clock.size() < 2 ? 0 : 0.01 * Math.abs(clock.get(1) - clock.first());
    if (last >= 0
        && (Math.abs(own.first() - clock.first()) > slack
            || Math.abs(own.get(last) - clock.get(last))
                > slack + 1e-5 * Math.abs(clock.get(last)))) {
      throw new InputException(
          record.file().path(),
          record.function().line(),
          "the records of "
              + record.header().response().label()
              + " and "
              + longest.header().response().label()
              + " belong together, but differ in their start or time step; export them on one time axis");
    }
  }

  /** In seconds; none if the file gives no step. Records on one even axis share its object. */
  private Values times(Response record) {
    Storage storage = record.header().storage();
    if (storage.even() && storage.step() == 0) {
      return Values.EMPTY;
    }
    double seconds = units.secondsPer(record);
    Supplier<Values> stamps =
        () ->
            RecordCollector.times(
                record.function().content().orElseThrow().abscissa().get(), seconds);
    return storage.even()
        ? clocks.computeIfAbsent(
            List.of(storage.start(), storage.step(), storage.points(), seconds),
            key -> stamps.get())
        : stamps.get();
  }

  private static Trace trace(Response record, String name, int sign) {
    Supplier<Values> samples = record.function().content().orElseThrow().real();
    return new Trace(
        name, record.header().storage().points(), () -> RecordCollector.times(samples.get(), sign));
  }
}
