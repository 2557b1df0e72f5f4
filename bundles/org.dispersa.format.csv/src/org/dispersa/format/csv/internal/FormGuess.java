package org.dispersa.format.csv.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;

/**
 * Decides from the numbers what names left open: the form of unnamed pairs and the unit of a phase.
 * All files of a set are judged together, so that none is read differently from the rest.
 */
final class FormGuess {
  /** Fewer lines than this show nothing about their form. */
  private static final int TELLING_LINES = 16;

  private static final double ROUNDING = 1.001;

  private FormGuess() {}

  /** The traces with real and imaginary parts. */
  static List<Trace> resolve(List<Trace> traces, Task task) {
    List<Trace> unnamed = traces.stream().filter(trace -> trace.form() == Role.HALF).toList();
    Role form = unnamed.isEmpty() ? Role.REAL : formOf(unnamed, task);
    List<Trace> known =
        traces.stream().map(trace -> trace.form() == Role.HALF ? trace.with(form) : trace).toList();
    for (Trace trace : known) {
      if (trace.form() == Role.MAGNITUDE && any(trace.first(), value -> value < 0)) {
        throw new InputException(
            trace.file(),
            "the magnitude in "
                + trace.label()
                + " is negative in places. If it is a level in dB, say so with --set"
                + " csv.values=db-phase");
      }
      if (trace.isPolar()
          && trace.phaseUnit().equals(Optional.of(CsvSettings.PhaseUnit.RADIANS))
          && largestStep(trace.second()) > 100) {
        task.warn(
            "The phase is labelled as radians but jumps as degrees do (--set csv.phase-unit changes"
                + " its unit).");
      }
    }
    List<Trace> unlabelled =
        known.stream().filter(trace -> trace.isPolar() && trace.phaseUnit().isEmpty()).toList();
    CsvSettings.PhaseUnit unit =
        unlabelled.isEmpty() ? CsvSettings.PhaseUnit.DEGREES : phaseUnitOf(unlabelled, task);
    return known.stream()
        .map(
            trace -> {
              task.checkCancelled();
              return trace.cartesian(unit);
            })
        .toList();
  }

  private static Role formOf(List<Trace> traces, Task task) {
    List<Trace> live = traces.stream().filter(trace -> largest(trace.second()) > 0).toList();
    boolean positive = live.stream().noneMatch(trace -> any(trace.first(), value -> value < 0));
    boolean telling = !live.isEmpty() && live.getFirst().first().size() >= TELLING_LINES;
    boolean wrapped =
        !live.isEmpty()
            && (telling || positive)
            && (fillsCircle(live, Math.PI) && telling || fillsCircle(live, 180));
    String change = " (--set csv.values changes that).";
    if (wrapped
        && (positive
            ? live.stream().anyMatch(FormGuess::spansDecades) || !telling
            : live.stream().allMatch(FormGuess::isLevel))) {
      task.warn(
          "The columns have no names, and from their numbers are taken as "
              + (positive ? "magnitude" : "dB")
              + " and phase"
              + change);
      return positive ? Role.MAGNITUDE : Role.DB;
    }
    if (telling
        && (wrapped
            || live.stream().allMatch(trace -> keepsSign(trace.first()))
            || live.stream().allMatch(trace -> drifts(trace.second())))) {
      throw new InputException(
          live.getFirst().file(),
          "the columns have no names, and their numbers do not show whether they are pairs with a"
              + " phase or an imaginary part. Magnitudes alone make no FRF; for pairs, say which"
              + " with --set csv.values=real-imaginary, magnitude-phase or db-phase");
    }
    task.inform("The columns have no names and are taken as real and imaginary parts" + change);
    return Role.REAL;
  }

  /** A wrapped phase reaches half or a whole turn and dwells far from zero; a peak does not. */
  private static boolean fillsCircle(List<Trace> traces, double halfTurn) {
    double largest = traces.stream().mapToDouble(trace -> largest(trace.second())).max().orElse(0);
    boolean oneSided = traces.stream().allMatch(trace -> keepsSign(trace.second()));
    long far =
        traces.stream()
            .mapToLong(
                trace ->
                    trace.second().stream().filter(value -> Math.abs(value) > halfTurn / 3).count())
            .sum();
    long all = traces.stream().mapToLong(trace -> trace.second().size()).sum();
    return largest > 0.8 * halfTurn
        && largest <= (oneSided ? 2 : 1) * halfTurn * ROUNDING
        && far >= 0.15 * all;
  }

  /** A magnitude does between its peaks and troughs, while a positive level in dB does not. */
  private static boolean spansDecades(Trace trace) {
    DoubleSummaryStatistics range =
        trace.first().stream().filter(value -> value > 0).summaryStatistics();
    return range.getMax() > 30 * range.getMin() || range.getMax() < 3;
  }

  private static boolean isLevel(Trace trace) {
    double largest = largest(trace.first());
    return largest > 6 && largest < 500;
  }

  private static boolean keepsSign(Values values) {
    return !any(values, value -> value < 0) || !any(values, value -> value > 0);
  }

  /** An unwrapped phase ends turns away from where it starts, and goes there without much ado. */
  private static boolean drifts(Values values) {
    double[] finite = values.stream().filter(Double::isFinite).toArray();
    double path =
        IntStream.range(1, finite.length)
            .mapToDouble(i -> Math.abs(finite[i] - finite[i - 1]))
            .sum();
    double net = Math.abs(finite[finite.length - 1] - finite[0]);
    return net > 2 * Math.PI && path < 4 * net;
  }

  private static CsvSettings.PhaseUnit phaseUnitOf(List<Trace> traces, Task task) {
    double largest = traces.stream().mapToDouble(trace -> largest(trace.second())).max().orElse(0);
    double step = traces.stream().mapToDouble(trace -> largestStep(trace.second())).max().orElse(0);
    boolean radians = largest <= 2 * Math.PI * ROUNDING;
    // An unwrapped phase in radians can be large, but never jumps by more than half a turn.
    if (!radians && step <= Math.PI * ROUNDING) {
      throw new InputException(
          traces.getFirst().file(),
          "the phase has no unit, and could be degrees or unwrapped radians. Say which with --set"
              + " csv.phase-unit=degrees or radians");
    }
    task.inform(
        "The phase has no unit and, reaching "
            + Dimension.NONE.format(largest)
            + ", is taken as "
            + (radians ? "radians" : "degrees")
            + " (--set csv.phase-unit changes that).");
    return radians ? CsvSettings.PhaseUnit.RADIANS : CsvSettings.PhaseUnit.DEGREES;
  }

  private static double largest(Values values) {
    return values.stream().filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }

  private static double largestStep(Values values) {
    return largest(Values.generate(values.size() - 1, i -> values.get(i + 1) - values.get(i)));
  }

  private static boolean any(Values values, DoublePredicate test) {
    return values.stream().anyMatch(test);
  }
}
