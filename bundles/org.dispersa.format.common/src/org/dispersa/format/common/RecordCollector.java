package org.dispersa.format.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Records;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;

/** Gathers the takes of several files into the records of one test, in SI. */
public final class RecordCollector {
  private final String sourceId;
  private final Task task;
  private final List<Take> takes = new ArrayList<>();
  private final Map<Integer, Double> forceOfTake = new LinkedHashMap<>();

  /** For each SI unit and each quantity of the responses, the first that has it. */
  private final Map<String, String> units = new LinkedHashMap<>();

  private final Map<String, String> motions = new LinkedHashMap<>();
  private Optional<Quantity> quantity = Optional.empty();
  private long traces;

  /** Starts an empty test for the source with the given id. */
  public RecordCollector(String sourceId, Task task) {
    this.sourceId = sourceId;
    this.task = task;
  }

  /** A response in SI, from one in a unit of {@link FrfUnit#parseSignal}. It fetches nothing. */
  public Trace response(Trace raw, FrfUnit unit) {
    if (!unit.label().isEmpty()) {
      units.putIfAbsent(unit.label(), raw.name());
    }
    unit.quantity().ifPresent(own -> motions.putIfAbsent(FrfUnit.motionOf(own), raw.name()));
    quantity = quantity.or(unit::quantity);
    return inSi(raw, unit);
  }

  /** The same for a force. */
  public Trace force(Trace raw, FrfUnit unit) {
    if (!unit.isForce() && !unit.label().isEmpty()) {
      task.inform(
          "force-unit",
          "The force is in %s, so the FRFs are per that unit and not per newton."
              .formatted(unit.label()));
    }
    return inSi(raw, unit);
  }

  private Trace inSi(Trace raw, FrfUnit unit) {
    if (unit.toSi() == 1) {
      return raw;
    }
    unit.noteConversion(task);
    return new Trace(raw.name(), raw.size(), () -> times(raw.samples(), unit.toSi()))
        .withPlacement(raw.placement());
  }

  /** Values times a factor; the same object where that is 1. */
  public static Values times(Values values, double factor) {
    return factor == 1 ? values : Values.generate(values.size(), i -> values.get(i) * factor);
  }

  /** Adds a take, whose times are in seconds and whose traces this collector has converted. */
  public void add(Path file, Take take) {
    task.checkCancelled();
    traces += take.responses().size();
    Limits.check(file, traces, Limits.TRACES, "traces");
    takes.add(take);
  }

  /** The same for a take whose file may say where its own force acts, in metres. */
  public void add(Path file, Take take, Optional<Double> force) {
    force.ifPresent(metres -> forceOfTake.put(takes.size(), metres));
    add(file, take);
  }

  /** Takes whose forces differ keep their own: the hammer or the shot point moves. */
  private List<Take> withForces() {
    List<Take> placed = new ArrayList<>();
    forceOfTake.forEach(
        (index, metres) ->
            placed.add(
                takes
                    .get(index)
                    .withResponses(
                        takes.get(index).responses().stream()
                            .map(
                                one ->
                                    one.withPlacement(one.placement().withSourcePosition(metres)))
                            .toList())));
    return placed;
  }

  /**
   * The records.
   *
   * @throws InputException if the responses measure different things
   */
  public Records finish() {
    Map<String, String> kinds = units.size() > 1 ? units : motions;
    if (kinds.size() > 1) {
      throw new InputException(
          ("the responses do not measure the same thing: %s. Leave out those that do not belong,"
                  + " name the force, or give their one true unit with --set %s.unit=UNIT")
              .formatted(
                  Phrases.list(
                      kinds.entrySet().stream()
                          .map(kind -> Phrases.quote(kind.getValue()) + " (" + kind.getKey() + ")")
                          .toList()),
                  sourceId));
    }
    Set<Double> forces = new TreeSet<>(forceOfTake.values());
    boolean roves = forces.size() > 1 && forceOfTake.size() == takes.size();
    Records records = new Records(roves ? withForces() : takes);
    records = quantity.map(records::withQuantity).orElse(records);
    Optional<String> unit =
        units.keySet().stream().filter(si -> !si.matches("m(?:/s²?)?")).findFirst();
    records = unit.map(records::withUnit).orElse(records);
    return FrfCollector.commonSource(roves ? Set.of() : forces, task)
        .map(records::withSourcePosition)
        .orElse(records);
  }
}
