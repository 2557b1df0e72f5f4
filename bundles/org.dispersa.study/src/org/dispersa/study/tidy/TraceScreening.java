package org.dispersa.study.tidy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;

/** Looks once at every trace: leaves out those that cannot be used, and mends the others. */
final class TraceScreening {
  private static final int FEWEST_SAMPLES = 16;
  private static final int LONGEST_GAP_FILLED = 3;

  /** A trace shorter than this share of its take's longest goes, so that the others stay long. */
  private static final double SHORTEST = 0.8;

  /** Longer traces are fetched one at a time, to spare the heap. */
  private static final int MOST_SAMPLES_IN_PARALLEL = 1 << 21;

  /** What may be found, with the note that lists the traces. */
  private enum Remark {
    DEAD("dead-trace", "Left out %s: no signal (all zero, constant or missing)."),
    PATCHY("missing-samples", "Left out %s: too many samples are missing."),
    REJECTED("overload", "Left out %s: clipped by an overload. Sound repeats are used."),
    CLIPPED(
        "overload",
        "Clipped by an overload: %s. That distorts every frequency; measure again with a wider"
            + " input range, or leave the channels out."),
    FILLED("missing-samples", "Single missing samples are interpolated in %s."),
    CUT("unequal-lengths", "The traces differ in length, and are cut to the shortest in %s."),
    OFFSET("offset", "A constant offset is taken off %s.");

    private final String code;
    private final String sentence;

    Remark(String code, String sentence) {
      this.code = code;
      this.sentence = sentence;
    }
  }

  private final Map<Trace, TraceCondition> conditions = new IdentityHashMap<>();
  private final Map<Remark, List<String>> remarks = new EnumMap<>(Remark.class);
  private final Set<Integer> liveChannels = new HashSet<>();
  private final boolean severalTakes;

  private TraceScreening(List<Take> takes, Task task) {
    severalTakes = takes.size() > 1;
    List<Trace> traces = takes.stream().flatMap(TraceScreening::traces).distinct().toList();
    boolean small = traces.stream().allMatch(trace -> trace.size() <= MOST_SAMPLES_IN_PARALLEL);
    List<TraceCondition> found =
        (small ? traces.parallelStream() : traces.stream())
            .map(
                trace -> {
                  task.progress(0, "Checking the records");
                  return TraceCondition.of(trace.samples());
                })
            .toList();
    IntStream.range(0, traces.size()).forEach(i -> conditions.put(traces.get(i), found.get(i)));
    takes.stream()
        .flatMap(take -> take.responses().stream())
        .filter(trace -> !condition(trace).dead())
        .forEach(trace -> liveChannels.add(TidyRecords.number(trace)));
  }

  /** Takes whose traces are finite and equally long; their time stamps are cut to match. */
  static List<Take> apply(List<Take> all, Task task) {
    TraceScreening screening = new TraceScreening(all, task);
    List<Take> takes = screening.withUsableForce(all, task);
    takes = screening.withoutOverloads(takes.stream().map(screening::usable).toList());
    takes = takes.stream().filter(take -> !take.responses().isEmpty()).toList();
    if (takes.isEmpty()) {
      throw new InputException(
          "there is no signal in "
              + RecordNames.of(all)
              + ": all samples are zero or constant, or too many are missing");
    }
    takes = takes.stream().map(screening::mended).toList();
    screening.remarks.forEach(
        (remark, names) -> {
          String message =
              remark.sentence.formatted(RecordNames.few(names.stream().distinct().toList()));
          if (remark.compareTo(Remark.CUT) < 0) {
            task.warn(remark.code, message);
          } else {
            task.inform(remark.code, message);
          }
        });
    return takes;
  }

  private static Stream<Trace> traces(Take take) {
    return Stream.concat(take.force().stream(), take.responses().stream());
  }

  private TraceCondition condition(Trace trace) {
    return Optional.ofNullable(conditions.get(trace)).orElseThrow();
  }

  private void remark(Remark remark, String what) {
    remarks.computeIfAbsent(remark, first -> new ArrayList<>()).add(what);
  }

  private void remark(Remark remark, Take take, Trace trace) {
    boolean unique = !severalTakes || trace.name().startsWith(take.name());
    remark(
        remark,
        take.force().filter(force -> force == trace).isPresent()
            ? (remark.compareTo(Remark.CLIPPED) < 0
                ? take.name() + " for its force"
                : "the force in " + take.name())
            : "'" + trace.name() + "'" + (unique ? "" : " in " + take.name()));
  }

  private List<Take> withUsableForce(List<Take> takes, Task task) {
    List<Trace> forces = takes.stream().flatMap(take -> take.force().stream()).toList();
    if (forces.isEmpty() || !forces.stream().allMatch(force -> condition(force).dead())) {
      return takes;
    }
    task.warn(
        "dead-force",
        "The force '"
            + forces.getFirst().name()
            + "' has no signal, so the responses are used alone and there are no FRFs.");
    return takes.stream()
        .map(take -> new Take(take.name(), take.times(), take.responses()))
        .toList();
  }

  /** The responses that can be used; none if the force cannot. */
  private Take usable(Take take) {
    int longest = traces(take).mapToInt(trace -> condition(trace).length()).max().orElseThrow();
    if (take.force().isPresent() && !isUsable(take, take.force().get(), longest)) {
      return take.withResponses(List.of());
    }
    return take.withResponses(
        take.responses().stream().filter(trace -> isUsable(take, trace, longest)).toList());
  }

  private boolean isUsable(Take take, Trace trace, int longest) {
    TraceCondition condition = condition(trace);
    boolean whole =
        condition.length() >= SHORTEST * longest && condition.longestGap() <= LONGEST_GAP_FILLED;
    // A channel that is dead in every take is named with the FRFs' tidying.
    boolean deadChannel =
        take.force().filter(force -> force == trace).isEmpty()
            && !liveChannels.contains(TidyRecords.number(trace));
    if ((condition.dead() || !whole) && !deadChannel) {
      remark(condition.dead() ? Remark.DEAD : Remark.PATCHY, take, trace);
    }
    return whole && !condition.dead();
  }

  /** As an analyser does, this rejects an overloaded reading of a channel that has a sound one. */
  private List<Take> withoutOverloads(List<Take> takes) {
    Set<Integer> sound = new HashSet<>();
    for (Take take : takes) {
      take.responses().stream()
          .filter(trace -> overload(take, trace).isEmpty())
          .forEach(trace -> sound.add(TidyRecords.number(trace)));
    }
    List<Take> kept = new ArrayList<>();
    for (Take take : takes) {
      List<Trace> traces = new ArrayList<>();
      for (Trace trace : take.responses()) {
        Optional<Trace> clipped = overload(take, trace);
        boolean rejected = clipped.isPresent() && sound.contains(TidyRecords.number(trace));
        clipped.ifPresent(one -> remark(rejected ? Remark.REJECTED : Remark.CLIPPED, take, one));
        if (!rejected) {
          traces.add(trace);
        }
      }
      kept.add(take.withResponses(traces));
    }
    return kept;
  }

  private Optional<Trace> overload(Take take, Trace response) {
    return Stream.concat(take.force().stream(), Stream.of(response))
        .filter(trace -> condition(trace).clipped())
        .findFirst();
  }

  private Take mended(Take take) {
    int stamps = take.times().size();
    int from = traces(take).mapToInt(trace -> condition(trace).from()).max().orElseThrow();
    int end = traces(take).mapToInt(trace -> condition(trace).to()).min().orElseThrow();
    int to = stamps == 0 ? end : Math.min(end, stamps);
    if (to - from < FEWEST_SAMPLES) {
      throw new InputException(
          take.name()
              + ": its traces have "
              + Math.max(0, to - from)
              + " samples in common, and a spectrum needs "
              + FEWEST_SAMPLES);
    }
    if (traces(take).anyMatch(trace -> condition(trace).length() > to - from)) {
      remark(Remark.CUT, take.name());
    }
    Values times =
        stamps == 0 || stamps == to - from
            ? take.times()
            : Values.generate(to - from, i -> take.times().get(from + i));
    Take mended =
        new Take(
            take.name(),
            times,
            take.responses().stream().map(trace -> mended(take, trace, from, to)).toList());
    return take.force()
        .map(force -> mended.withForce(mended(take, force, from, to)))
        .orElse(mended);
  }

  private Trace mended(Take take, Trace trace, int from, int to) {
    TraceCondition condition = condition(trace);
    if (condition.longestGap() > 0) {
      remark(Remark.FILLED, take, trace);
    }
    if (condition.offset() != 0) {
      remark(Remark.OFFSET, take, trace);
    }
    if (condition.longestGap() == 0 && condition.offset() == 0 && trace.size() == to - from) {
      return trace;
    }
    return new Trace(
            trace.name(),
            to - from,
            () -> {
              Values raw = trace.samples();
              return Values.generate(to - from, i -> filled(raw, from + i) - condition.offset());
            })
        .withPlacement(trace.placement());
  }

  private static double filled(Values raw, int index) {
    int before = index;
    int after = index;
    while (!Double.isFinite(raw.get(before))) {
      before--;
    }
    while (!Double.isFinite(raw.get(after))) {
      after++;
    }
    return before == after
        ? raw.get(index)
        : raw.get(before)
            + (raw.get(after) - raw.get(before)) * (index - before) / (after - before);
  }
}
