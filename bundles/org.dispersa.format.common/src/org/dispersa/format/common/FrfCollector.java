package org.dispersa.format.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.dispersa.api.InputException;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;

/** Gathers the FRFs of several files into one measurement of one quantity, in SI. */
public final class FrfCollector {
  private final String sourceId;
  private final Task task;
  private final List<Channel> channels = new ArrayList<>();
  private final List<FrfUnit> units = new ArrayList<>();
  private final Map<String, Integer> namesUsed = new HashMap<>();
  private final Set<Double> sourcePositions = new TreeSet<>();

  /** Starts an empty set for the source with the given id. */
  public FrfCollector(String sourceId, Task task) {
    this.sourceId = sourceId;
    this.task = task;
  }

  /** The files that a source is asked to read; refuses to go on with none. */
  public static List<Path> filesOf(SourceInput input, String sourceId) {
    if (input.files().isEmpty()) {
      throw new InputException("The source '" + sourceId + "' needs at least one file");
    }
    return input.files();
  }

  /** Adds a channel whose axis and values are still in the file's units. */
  public void add(Path file, Channel raw, double hertzPerUnit, FrfUnit unit) {
    Values axis = raw.frequenciesHz();
    Channel channel = raw.withFrequencies(RecordCollector.times(axis, hertzPerUnit));
    task.checkCancelled();
    Limits.check(file, channels.size() + 1L, Limits.CHANNELS, "channels");
    Limits.check(file, axis.size(), Limits.LINES, "lines");
    unit.noteConversion(task);
    if (channel.placement().file().isEmpty()) {
      channel = channel.withPlacement(channel.placement().withFile(Phrases.name(file)));
    }
    Channel converted = unit.convert(channel);
    if (!channels.isEmpty() && channels.getLast().frequenciesHz().equals(channel.frequenciesHz())) {
      converted = converted.withFrequencies(channels.getLast().frequenciesHz());
    }
    int uses = namesUsed.merge(channel.name(), 1, Integer::sum);
    channels.add(uses == 1 ? converted : converted.withName(channel.name() + " (" + uses + ")"));
    units.add(unit);
  }

  /** Notes where one of the files says that the load acts, in metres. */
  public void addSourcePosition(double metres) {
    sourcePositions.add(metres);
  }

  /** The measurement. Channels of another quantity are converted to that of the first. */
  public Measurement finish() {
    Optional<Quantity> quantity =
        units.stream().flatMap(unit -> unit.quantity().stream()).findFirst();
    quantity.ifPresent(this::unify);
    Measurement measurement = new Measurement(channels);
    measurement = quantity.map(measurement::withQuantity).orElse(measurement);
    List<String> labels =
        units.stream()
            .filter(unit -> unit.quantity().equals(quantity))
            .map(FrfUnit::label)
            .distinct()
            .toList();
    if (labels.size() > 1) {
      task.warn(
          "mixed-units",
          "The channels have units that cannot be converted into each other ("
              + Phrases.list(
                  labels.stream().map(label -> label.isEmpty() ? "SI or none" : label).toList())
              + "), so their gains may differ.");
    } else if (labels.size() == 1 && !labels.getFirst().isEmpty()) {
      measurement = measurement.withUnit(labels.getFirst());
    }
    return commonSource(sourcePositions, task)
        .map(measurement::withSourcePosition)
        .orElse(measurement);
  }

  /** The one place at which the files put the force; none, with a warning, if they disagree. */
  static Optional<Double> commonSource(Set<Double> positions, Task task) {
    if (positions.size() > 1) {
      task.warn(
          "several-sources",
          "The files put the force at different places ("
              + Phrases.list(positions)
              + " m). They make one set only if they share the force or, by reciprocity, the"
              + " sensor.");
    }
    return positions.stream().filter(only -> positions.size() == 1).findFirst();
  }

  private void unify(Quantity common) {
    List<String> unlabelled = new ArrayList<>();
    List<String> converted = new ArrayList<>();
    for (int i = 0; i < channels.size(); i++) {
      Optional<Quantity> own = units.get(i).quantity();
      if (own.isEmpty()) {
        unlabelled.add(channels.get(i).name());
      } else if (own.get() != common) {
        converted.add(channels.get(i).name());
        channels.set(
            i, Channels.differentiated(channels.get(i), common.power() - own.get().power()));
      }
    }
    if (!unlabelled.isEmpty()) {
      task.warn(
          "quantity-assumed",
          "No quantity is stated for "
              + Phrases.list(unlabelled)
              + "; taken as "
              + common.id()
              + ", like the other channels.");
    }
    if (!converted.isEmpty()) {
      task.warn(
          "mixed-quantities",
          "The channels mix quantities, so "
              + Phrases.list(converted)
              + " became "
              + common.id()
              + ". If the labels are wrong, give the one true unit with --set "
              + sourceId
              + ".unit=UNIT.");
    }
  }
}
