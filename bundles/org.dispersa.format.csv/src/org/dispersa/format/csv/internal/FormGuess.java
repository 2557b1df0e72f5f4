package org.dispersa.format.csv.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.settings.Dimension;

/**
 * Decides from the numbers what names left open: the form of unnamed pairs and the unit of a phase.
 * All files of a set are judged together, so that none is read differently from the rest.
 */
final class FormGuess {
  private FormGuess() {}

  /** The traces with real and imaginary parts. */
  static List<Trace> resolve(List<Trace> traces, Task task) {
    List<Trace> unnamed = traces.stream().filter(trace -> trace.form() == Role.FIRST_HALF).toList();
    Role form = unnamed.isEmpty() ? Role.REAL : formOf(unnamed, task);
    List<Trace> known =
        traces.stream()
            .map(trace -> trace.form() == Role.FIRST_HALF ? trace.with(form) : trace)
            .toList();
    known.stream().filter(Trace::isPolar).forEach(trace -> checkPolar(trace, task));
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

  private static void checkPolar(Trace trace, Task task) {
    task.checkCancelled();
    if (trace.form() == Role.MAGNITUDE && !ValueTraits.isNeverNegative(trace.first())) {
      throw new InputException(
          trace.file(),
          "the magnitude in "
              + trace.label()
              + " is negative in places. If it is a level in dB, say so with --set"
              + " csv.values=db-phase");
    }
    if (trace.phaseUnit().equals(Optional.of(CsvSettings.PhaseUnit.RADIANS))
        && ValueTraits.largestStep(trace.second()) > 100) {
      task.warn(
          "The phase is given as radians but jumps as degrees do (--set csv.phase-unit changes its"
              + " unit).");
    }
    if (trace.phaseUnit().equals(Optional.of(CsvSettings.PhaseUnit.DEGREES))
        && trace.second().size() >= ValueTraits.TELLING_LINES
        && ValueTraits.largest(trace.second()) < 7
        && ValueTraits.isWrappedPhase(List.of(trace.second()))) {
      task.warn(
          "The phase is given as degrees but wraps as radians do (--set csv.phase-unit changes its"
              + " unit).");
    }
  }

  private static Role formOf(List<Trace> traces, Task task) {
    List<Trace> live =
        traces.stream().filter(trace -> ValueTraits.largest(trace.second()) > 0).toList();
    String change = " (--set csv.values changes that).";
    if (live.isEmpty() || live.getFirst().first().size() < ValueTraits.TELLING_LINES) {
      task.warn(
          "The columns have no names, and too few numbers to show their form; they are taken as"
              + " real and imaginary parts"
              + change);
      return Role.REAL;
    }
    boolean positive = live.stream().allMatch(trace -> ValueTraits.isNeverNegative(trace.first()));
    boolean wrapped = ValueTraits.isWrappedPhase(live.stream().map(Trace::second).toList());
    if (wrapped
        && (positive
            ? live.stream().anyMatch(FormGuess::isMagnitude)
            : live.stream().allMatch(FormGuess::isLevel))) {
      task.warn(
          "The columns have no names, and from their numbers are taken as "
              + (positive ? "magnitude" : "dB")
              + " and phase"
              + change);
      return positive ? Role.MAGNITUDE : Role.DB;
    }
    if (wrapped || 2 * live.stream().filter(FormGuess::isUnlikeAnFrf).count() >= live.size()) {
      throw new InputException(
          live.getFirst().file(),
          "the columns have no names, and their numbers do not show whether they are pairs with a"
              + " phase or an imaginary part. Magnitudes alone make no FRF; for pairs, say which"
              + " with --set csv.values=real-imaginary, magnitude-phase or db-phase");
    }
    task.inform("The columns have no names and are taken as real and imaginary parts" + change);
    return Role.REAL;
  }

  /** A magnitude spans decades between its peaks and troughs, while a positive level does not. */
  private static boolean isMagnitude(Trace trace) {
    DoubleSummaryStatistics range =
        trace.first().stream().filter(value -> value > 0).summaryStatistics();
    return range.getMax() > 30 * range.getMin() || range.getMax() < 3 || range.getMax() > 500;
  }

  private static boolean isLevel(Trace trace) {
    double largest = ValueTraits.largest(trace.first());
    return largest > 6 && largest < 500;
  }

  /** Real and imaginary parts peak together, to much the same size, and one changes its sign. */
  private static boolean isUnlikeAnFrf(Trace trace) {
    boolean oneSided = ValueTraits.keepsSign(trace.first());
    double ratio = ValueTraits.largest(trace.second()) / ValueTraits.largest(trace.first());
    return oneSided && (ValueTraits.keepsSign(trace.second()) || ratio > 30)
        || ValueTraits.dwells(trace.second())
            && (ValueTraits.mostlyKeepsSign(trace.first())
                || ValueTraits.mostlyKeepsSign(trace.second()));
  }

  private static CsvSettings.PhaseUnit phaseUnitOf(List<Trace> traces, Task task) {
    double largest =
        traces.stream().mapToDouble(trace -> ValueTraits.largest(trace.second())).max().orElse(0);
    double step =
        traces.stream()
            .mapToDouble(trace -> ValueTraits.largestStep(trace.second()))
            .max()
            .orElse(0);
    boolean radians = largest <= 2 * Math.PI * ValueTraits.ROUNDING;
    // An unwrapped phase in radians can be large, but never jumps by more than half a turn.
    if (!radians && step <= Math.PI * ValueTraits.ROUNDING) {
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
}
