package org.dispersa.format.common;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.dispersa.format.common.RawFrf.Form;
import org.dispersa.format.common.RawFrf.PhaseUnit;

/**
 * Decides from the numbers what names left open: the form of unnamed pairs and the unit of a phase.
 * All files of a set are judged together, so that none is read differently from the rest.
 */
public final class FormGuess {
  /** The form of the values. A source applies it, since it also says which columns make pairs. */
  public static final Setting<Form> VALUES =
      Setting.choice("values", "Form of the values", Form.class)
          .withHelp(
              "What each pair of value columns holds. Left alone, the column names or else the"
                  + " numbers decide.");

  /** The unit of the phase. */
  public static final Setting<PhaseUnit> PHASE_UNIT =
      Setting.choice("phase-unit", "Unit of the phase", PhaseUnit.class)
          .withHelp("Left alone, the column names or else the range of the phase decide.");

  /** Pairs that turn by less than this share of their way show no resonance. */
  private static final double LEAST_TURNING = 0.03;

  private final String set;
  private final Task task;

  /** The guesses for one call of the source with the given id. */
  public FormGuess(String sourceId, Task task) {
    set = "--set " + sourceId + ".";
    this.task = task;
  }

  /** The channels with real and imaginary parts, in the same order. */
  public List<Channel> resolve(List<RawFrf> frfs) {
    List<RawFrf> unnamed = frfs.stream().filter(frf -> frf.form().isEmpty()).toList();
    Form form = unnamed.isEmpty() ? Form.REAL_IMAGINARY : formOf(unnamed);
    List<RawFrf> polar =
        frfs.stream().filter(frf -> frf.form().orElse(form) != Form.REAL_IMAGINARY).toList();
    polar.forEach(frf -> checkPolar(frf, frf.form().orElse(form)));
    List<RawFrf> unlabelled = polar.stream().filter(frf -> unitOf(frf).isEmpty()).toList();
    PhaseUnit unit = unlabelled.isEmpty() ? PhaseUnit.DEGREES : phaseUnitOf(unlabelled);
    return frfs.stream()
        .map(frf -> frf.cartesian(frf.form().orElse(form), unitOf(frf).orElse(unit)))
        .toList();
  }

  private Optional<PhaseUnit> unitOf(RawFrf frf) {
    task.checkCancelled();
    return task.settings().find(PHASE_UNIT).or(frf::phaseUnit);
  }

  private void checkPolar(RawFrf frf, Form form) {
    if (form == Form.MAGNITUDE_PHASE && !ValueTraits.isNeverNegative(frf.first())) {
      throw new InputException(
          frf.file(),
          "the magnitude in %s is negative in places. If it is a level in dB, say so with %svalues=db-phase"
              .formatted(frf.label(), set));
    }
    Values phase = frf.second();
    boolean radians = unitOf(frf).equals(Optional.of(PhaseUnit.RADIANS));
    if (radians
        ? ValueTraits.largestStep(phase) > 100
        : unitOf(frf).isPresent()
            && phase.size() >= ValueTraits.TELLING_LINES
            && ValueTraits.largest(phase) < 7
            && ValueTraits.isWrappedPhase(List.of(phase))) {
      String clash = radians ? "radians but jumps as degrees" : "degrees but wraps as radians";
      task.warn("phase-unit", "The phase is given as " + clash + " do" + change("phase-unit"));
    }
  }

  private Form formOf(List<RawFrf> frfs) {
    List<RawFrf> live = frfs.stream().filter(frf -> ValueTraits.largest(frf.second()) > 0).toList();
    if (live.isEmpty() || live.getFirst().first().size() < ValueTraits.TELLING_LINES) {
      warn("too few numbers to show their form; they are taken as real and imaginary parts");
      return Form.REAL_IMAGINARY;
    }
    boolean positive = live.stream().allMatch(frf -> ValueTraits.isNeverNegative(frf.first()));
    boolean wrapped = ValueTraits.isWrappedPhase(live.stream().map(RawFrf::second).toList());
    if (wrapped
        && (positive
            ? live.stream().anyMatch(FormGuess::isMagnitude)
            : live.stream().allMatch(FormGuess::isLevel))) {
      warn("from their numbers are taken as " + (positive ? "magnitude" : "dB") + " and phase");
      return positive ? Form.MAGNITUDE_PHASE : Form.DB_PHASE;
    }
    if (wrapped || 2 * live.stream().filter(FormGuess::isUnlikeAnFrf).count() >= live.size()) {
      throw new InputException(
          live.getFirst().file(),
          "the columns have no names, and their numbers do not show whether they are pairs with a"
              + " phase or an imaginary part. Magnitudes alone make no FRF; for pairs, say which"
              + " with "
              + set
              + "values=real-imaginary, magnitude-phase or db-phase, and for time records "
              + set
              + "content=records");
    }
    if (live.stream().allMatch(FormGuess::isLikeRecords)) {
      task.warn(
          "maybe-records",
          "The unnamed columns show no resonance. If they are time records, say so with "
              + set
              + "content=records.");
    }
    task.inform(
        "form-guessed",
        "The columns have no names and are taken as real and imaginary parts" + change("values"));
    return Form.REAL_IMAGINARY;
  }

  private void warn(String guess) {
    task.warn("form-guessed", "The columns have no names, and " + guess + change("values"));
  }

  private String change(String key) {
    return " (" + set + key + " changes that).";
  }

  private static boolean isLikeRecords(RawFrf frf) {
    return frf.raw().frequenciesHz().first() <= 0
        && ValueTraits.turning(frf.first(), frf.second()) < LEAST_TURNING;
  }

  /** A magnitude spans decades between its peaks and troughs, while a positive level does not. */
  private static boolean isMagnitude(RawFrf frf) {
    DoubleSummaryStatistics range =
        frf.first().stream().filter(value -> value > 0).summaryStatistics();
    return range.getMax() > 30 * range.getMin() || range.getMax() < 3 || range.getMax() > 500;
  }

  private static boolean isLevel(RawFrf frf) {
    double largest = ValueTraits.largest(frf.first());
    return largest > 6 && largest < 500;
  }

  /** Real and imaginary parts peak together, to much the same size, and one changes its sign. */
  private static boolean isUnlikeAnFrf(RawFrf frf) {
    boolean oneSided = ValueTraits.keepsSign(frf.first());
    double ratio = ValueTraits.largest(frf.second()) / ValueTraits.largest(frf.first());
    return oneSided && (ValueTraits.keepsSign(frf.second()) || ratio > 30)
        || ValueTraits.dwells(frf.second())
            && (ValueTraits.mostlyKeepsSign(frf.first())
                || ValueTraits.mostlyKeepsSign(frf.second()));
  }

  private PhaseUnit phaseUnitOf(List<RawFrf> frfs) {
    List<Values> phases = frfs.stream().map(RawFrf::second).toList();
    double largest = phases.stream().mapToDouble(ValueTraits::largest).max().orElse(0);
    double step = phases.stream().mapToDouble(ValueTraits::largestStep).max().orElse(0);
    boolean radians = largest <= 2 * Math.PI * ValueTraits.ROUNDING;
    // An unwrapped phase in radians can be large, but never jumps by more than half a turn.
    if (!radians && step <= Math.PI * ValueTraits.ROUNDING) {
      throw new InputException(
          frfs.getFirst().file(),
          "the phase has no unit, and could be degrees or unwrapped radians. Say which with "
              + set
              + "phase-unit=degrees or radians");
    }
    task.inform(
        "unit-assumed",
        "The phase has no unit and, reaching %s, is taken as %s%s"
            .formatted(
                Dimension.NONE.format(largest),
                radians ? "radians" : "degrees",
                change("phase-unit")));
    return radians ? PhaseUnit.RADIANS : PhaseUnit.DEGREES;
  }
}
