package org.dispersa.study.tidy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.study.GeneralSettings;
import org.dispersa.study.tidy.TimeStamps.Clock;

/** Gives every take one even time step and, with no force, a stretch of time in common. */
final class TimeAxes {
  private final Task task;

  /** The axes made so far, by start and length, so that a scan's thousands of takes share one. */
  private final Map<List<Number>, Values> axes = new HashMap<>();

  private TimeAxes(Task task) {
    this.task = task;
  }

  static List<Take> even(List<Take> takes, Task task) {
    TimeAxes axes = new TimeAxes(task);
    List<Take> even =
        task.settings()
            .find(GeneralSettings.SAMPLE_RATE)
            .map(rate -> axes.atRate(takes, rate))
            .orElseGet(() -> axes.byStamps(takes));
    return even.getFirst().force().isPresent() ? even : axes.withCommonTrigger(even);
  }

  private static int length(Take take) {
    return take.responses().getFirst().size();
  }

  /** Stamps in another unit, or counts of samples, still tell how much came before the trigger. */
  private List<Take> atRate(List<Take> takes, double rate) {
    List<Take> even = new ArrayList<>();
    List<Take> overruled = new ArrayList<>();
    for (Take take : takes) {
      Values stamps = take.times();
      double step = stamps.size() == 0 ? 0 : (stamps.last() - stamps.first()) / (stamps.size() - 1);
      boolean agrees = Math.abs(step * rate - 1) < 0.01;
      if (stamps.size() > 0 && !agrees) {
        overruled.add(take);
      }
      double start = agrees ? stamps.first() : step > 0 ? stamps.first() / step / rate : 0;
      even.add(on(new Clock(start, 1 / rate), take));
    }
    if (!overruled.isEmpty()) {
      task.warn(
          "sample-rate",
          "The given sample rate of "
              + Dimension.FREQUENCY.format(rate)
              + " replaces the time stamps of "
              + RecordNames.of(overruled)
              + ", which say otherwise.");
    }
    return even;
  }

  private List<Take> byStamps(List<Take> takes) {
    List<Optional<Clock>> clocks = takes.stream().map(TimeAxes::clock).toList();
    Map<Integer, Resampling> uneven = new HashMap<>();
    double[] steps = new double[takes.size()];
    for (int i = 0; i < steps.length; i++) {
      steps[i] =
          clocks.get(i).isPresent()
              ? clocks.get(i).get().step()
              : uneven.computeIfAbsent(i, take -> new Resampling(takes.get(take))).usualStep();
    }
    int leader =
        IntStream.range(0, steps.length)
            .boxed()
            .max(
                Comparator.<Integer, Boolean>comparing(i -> clocks.get(i).isPresent())
                    .thenComparing(i -> length(takes.get(i))))
            .orElseThrow();
    double step = 1 / new BigDecimal(1 / steps[leader], new MathContext(10)).doubleValue();
    List<Take> even = new ArrayList<>();
    for (int i = 0; i < steps.length; i++) {
      Take take = takes.get(i);
      Resampling resampling = uneven.get(i);
      // Rounded stamps give a rate to well within one sample in the whole record.
      if (Math.abs(steps[i] / step - 1) > (resampling != null ? 0.1 : 0.5 / length(take))) {
        throw new InputException(
            take.name()
                + " is sampled at "
                + Dimension.FREQUENCY.format(1 / steps[i])
                + ", but "
                + takes.get(leader).name()
                + " at "
                + Dimension.FREQUENCY.format(1 / step)
                + "; the records of one test need one rate");
      }
      even.add(
          resampling != null
              ? resampling.onto(step)
              : on(new Clock(clocks.get(i).orElseThrow().start(), step), take));
    }
    Resampling.warn(List.copyOf(uneven.values()), task);
    return even;
  }

  private static Optional<Clock> clock(Take take) {
    Values stamps = take.times();
    if (stamps.size() == 0) {
      throw new InputException(
          take.name() + " has no time stamps; give --sample-rate, such as 51.2kHz");
    }
    for (int i = 0; i < stamps.size(); i++) {
      if (!Double.isFinite(stamps.get(i))) {
        throw new InputException(
            take.name()
                + ": sample "
                + (i + 1)
                + " has no time stamp. If the samples are evenly spaced, give --sample-rate.");
      }
    }
    return TimeStamps.clock(stamps);
  }

  private Take on(Clock clock, Take take) {
    int length = length(take);
    Values found = take.times();
    boolean exact =
        found.size() == length
            && IntStream.range(0, length)
                .allMatch(
                    i -> Math.abs(found.get(i) - clock.at(i)) <= 1e-9 * clock.step() * (i + 1));
    Values times =
        axes.computeIfAbsent(
            List.of(clock.start(), length),
            key -> exact ? found : Values.generate(length, clock::at));
    Take even = new Take(take.name(), times, take.responses());
    return take.force().map(even::withForce).orElse(even);
  }

  /** With no force, time zero is all that ties one take's phase to another's. */
  private List<Take> withCommonTrigger(List<Take> takes) {
    Take shortest = takes.stream().min(Comparator.comparingInt(TimeAxes::length)).orElseThrow();
    Take longest = takes.stream().max(Comparator.comparingInt(TimeAxes::length)).orElseThrow();
    if (2 * length(shortest) < length(longest)) {
      throw new InputException(
          shortest.name()
              + " has "
              + length(shortest)
              + " samples and "
              + longest.name()
              + " has "
              + length(longest)
              + ". With no force all are cut to the shortest; leave it out, or cut the others");
    }
    double duration = shortest.times().last() - shortest.times().first();
    double step = duration / (length(shortest) - 1);
    double start = takes.stream().mapToDouble(take -> take.times().first()).max().orElseThrow();
    double end = takes.stream().mapToDouble(take -> take.times().last()).min().orElseThrow();
    if (end - start < duration / 2) {
      task.warn(
          "no-common-time",
          "The records' time stamps have little or no time in common, so each is taken to start at"
              + " the trigger. If they were not triggered alike, their phases mean nothing.");
      return takes.stream().map(take -> on(new Clock(0, step), take)).toList();
    }
    if (end - start < (length(longest) - 3) * step) {
      task.inform(
          "unequal-lengths",
          "The records cover different times, and are cut to what they share: "
              + Dimension.TIME.format(start)
              + " to "
              + Dimension.TIME.format(end)
              + ".");
    }
    return takes;
  }
}
