package org.dispersa.study.tidy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Records;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.study.GeneralSettings;

/**
 * Time records as a spectral processor gets them: numbered by channel, evenly sampled and finite,
 * without the traces that the user excludes or that cannot be used.
 */
public final class TidyRecords {
  private final Records records;

  /** A trace of every channel of the input, used or not, in channel order. */
  private final List<Trace> channels;

  private TidyRecords(Records records, List<Trace> channels) {
    this.records = records;
    this.channels = channels;
  }

  /**
   * Mends or refuses what is untidy. Samples stay with their source until they are asked for.
   *
   * @param task carries the general settings and takes the notes
   */
  public static TidyRecords of(Records found, Task task) {
    List<Take> takes =
        Repeats.number(RovingForce.apply(withSharedForce(found.takes()), task), task);
    List<Trace> channels =
        List.copyOf(
            takes.stream()
                .flatMap(take -> take.responses().stream())
                .collect(
                    Collectors.toMap(
                        TidyRecords::number,
                        trace -> trace,
                        (first, repeat) -> first,
                        TreeMap::new))
                .values());
    takes = withoutExcluded(takes, task);
    takes = TraceScreening.apply(takes, task);
    return new TidyRecords(found.withTakes(TimeAxes.even(takes, task)), channels);
  }

  static int number(Trace trace) {
    return trace.placement().number().orElseThrow();
  }

  /** A recorder that writes a file for each input has the force in a file of its own. */
  private static List<Take> withSharedForce(List<Take> all) {
    List<Take> takes = all.stream().filter(take -> !take.responses().isEmpty()).toList();
    List<Take> forced = all.stream().filter(take -> take.force().isPresent()).toList();
    if (takes.isEmpty()) {
      throw new InputException("the time records hold no response");
    }
    if (forced.size() == 1
        && forced.getFirst().responses().isEmpty()
        && takes.stream().allMatch(take -> take.times().equals(forced.getFirst().times()))) {
      return takes.stream()
          .map(take -> take.withForce(forced.getFirst().force().orElseThrow()))
          .toList();
    }
    List<Take> unforced = takes.stream().filter(take -> take.force().isEmpty()).toList();
    if (!forced.isEmpty() && !unforced.isEmpty()) {
      throw new InputException(
          "a force was recorded in "
              + RecordNames.of(forced)
              + " but not with "
              + RecordNames.of(unforced)
              + "; give records that all have a force, or that all have none");
    }
    return takes;
  }

  /** The note, and the refusal of a number that names no channel, come with the FRFs' tidying. */
  private static List<Take> withoutExcluded(List<Take> all, Task task) {
    Set<Double> excluded =
        task.settings().find(GeneralSettings.EXCLUDE_CHANNELS).orElse(Values.EMPTY).stream()
            .boxed()
            .collect(Collectors.toSet());
    List<Take> takes =
        all.stream()
            .map(
                take ->
                    take.withResponses(
                        take.responses().stream()
                            .filter(trace -> !excluded.contains((double) number(trace)))
                            .toList()))
            .filter(take -> !take.responses().isEmpty())
            .toList();
    if (takes.isEmpty()) {
      throw new InputException("every channel is left out");
    }
    return takes;
  }

  /** The tidy records. */
  public Records records() {
    return records;
  }

  /**
   * A processor's result with all that the input said of the test. Channels that it was not given
   * stand in their places with no signal, so that the general settings count as they do for FRFs.
   */
  public Measurement withEveryChannel(Measurement made) {
    Map<Integer, Channel> byNumber = new HashMap<>();
    made.channels().forEach(one -> byNumber.put(one.placement().number().orElse(0), one));
    Set<Integer> given =
        records.takes().stream()
            .flatMap(take -> take.responses().stream())
            .map(TidyRecords::number)
            .collect(Collectors.toSet());
    if (!byNumber.keySet().equals(given) || made.channels().size() != given.size()) {
      throw new IllegalStateException("it did not return one channel for each channel number");
    }
    Values axis = made.channels().getFirst().frequenciesHz();
    Values zero = Values.generate(axis.size(), line -> 0);
    List<Channel> all = new ArrayList<>();
    for (Trace trace : channels) {
      all.add(
          byNumber
              .getOrDefault(number(trace), new Channel(trace.name(), axis, zero, zero))
              .withName(trace.name())
              .withPlacement(trace.placement()));
    }
    Measurement result = made.withChannels(all);
    result = records.quantity().map(result::withQuantity).orElse(result);
    if (records.sourcePosition().isPresent()) {
      result = result.withSourcePosition(records.sourcePosition().getAsDouble());
    }
    if (records.unit().isPresent() && made.unit().isEmpty()) {
      result = result.withUnit(records.unit().get() + (made.isPerForce() ? "/N" : "/Hz"));
    }
    return result;
  }
}
