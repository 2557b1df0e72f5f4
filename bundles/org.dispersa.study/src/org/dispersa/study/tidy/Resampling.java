package org.dispersa.study.tidy;

import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.study.tidy.TimeStamps.Clock;

/** Puts a take with uneven or repeated time stamps on an even clock, by cubic interpolation. */
final class Resampling {
  private static final int LONGEST_GAP = 10;
  private static final double MOST_REPEATED = 0.05;
  private static final String REMEDY = " If the samples are evenly spaced, give --sample-rate.";

  private final Take take;

  /** The samples that are used: the first of each stamp. */
  private final int[] kept;

  private final Values stamps;
  private final double usualStep;
  private final double longestStep;

  Resampling(Take take) {
    this.take = take;
    Values all = take.times();
    for (int i = 1; i < all.size(); i++) {
      if (all.get(i) < all.get(i - 1)) {
        throw refusal("the time goes back at sample " + (i + 1) + ". Repeats need a file each.");
      }
    }
    kept =
        IntStream.range(0, all.size()).filter(i -> i == 0 || all.get(i) > all.get(i - 1)).toArray();
    if (all.size() - kept.length > Math.max(1, MOST_REPEATED * all.size())) {
      throw refusal(
          all.size() - kept.length + " of its " + all.size() + " time stamps are repeated.");
    }
    Values times = all.select(kept);
    double[] steps =
        IntStream.range(1, kept.length)
            .mapToDouble(i -> times.get(i) - times.get(i - 1))
            .sorted()
            .toArray();
    stamps = times;
    usualStep = steps[steps.length / 2];
    longestStep = steps[steps.length - 1];
    if (longestStep > LONGEST_GAP * usualStep) {
      throw refusal(
          "its time stamps have a gap of "
              + Dimension.TIME.format(longestStep)
              + ", where the usual step is "
              + Dimension.TIME.format(usualStep)
              + ".");
    }
  }

  private InputException refusal(String cause) {
    return new InputException(take.name() + ": " + cause + REMEDY);
  }

  double usualStep() {
    return usualStep;
  }

  /** One warning for all the takes that were resampled. */
  static void warn(List<Resampling> all, Task task) {
    if (!all.isEmpty()) {
      double longest = all.stream().mapToDouble(one -> one.longestStep).max().orElseThrow();
      task.warn(
          "uneven-time",
          "The time stamps of "
              + RecordNames.of(all.stream().map(one -> one.take).toList())
              + " are uneven or repeated, so the samples are interpolated. That costs accuracy"
              + " above "
              + Dimension.FREQUENCY.format(0.2 / longest)
              + "."
              + REMEDY);
    }
  }

  Take onto(double step) {
    Clock clock = new Clock(stamps.first(), step);
    int count = (int) ((stamps.last() - stamps.first()) / step + 1e-6) + 1;
    Values times = Values.generate(count, clock::at);
    Take even =
        new Take(take.name(), times, take.responses().stream().map(one -> at(times, one)).toList());
    return take.force().map(force -> even.withForce(at(times, force))).orElse(even);
  }

  private Trace at(Values times, Trace trace) {
    return new Trace(trace.name(), times.size(), () -> at(times, trace.samples()))
        .withPlacement(trace.placement());
  }

  /** Lagrange's polynomial through the two samples on either side. */
  private Values at(Values times, Values samples) {
    double[] even = new double[times.size()];
    int first = 0;
    for (int tick = 0; tick < even.length; tick++) {
      double time = times.get(tick);
      while (first + 4 < kept.length && stamps.get(first + 2) < time) {
        first++;
      }
      for (int i = first; i < first + 4; i++) {
        double term = samples.get(kept[i]);
        for (int j = first; j < first + 4; j++) {
          term *= i == j ? 1 : (time - stamps.get(j)) / (stamps.get(i) - stamps.get(j));
        }
        even[tick] += term;
      }
    }
    return Values.adopt(even);
  }
}
