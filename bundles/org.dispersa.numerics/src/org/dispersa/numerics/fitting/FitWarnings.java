package org.dispersa.numerics.fitting;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.dispersa.api.Task;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.model.FitError;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.Mode;
import org.dispersa.api.model.ModeKind;
import org.dispersa.api.settings.Dimension;

/** Says in plain words where a fit should not be taken at face value. */
final class FitWarnings {
  private static final double POOR = 0.2;
  private static final double NOTICEABLE = 1e-3;
  private static final int LINES_PER_MODE = 3;

  private FitWarnings() {}

  /** Leaves its notes with the task; {@code peaks} is how many the FRFs show. */
  static void raise(FitResult result, int peaks, Task task) {
    doubtModes(result, peaks, task);
    doubtError(result, task);
  }

  private static void doubtModes(FitResult result, int peaks, Task task) {
    List<Mode> all = result.modes();
    List<FitError> coarse =
        result.bands().stream()
            .filter(band -> band.lines() < LINES_PER_MODE * count(all, band))
            .toList();
    if (!coarse.isEmpty()) {
      task.warn(
          "coarse-lines",
          "Between "
              + hertz(coarse.getFirst().lowHz())
              + " and "
              + hertz(coarse.getLast().highHz())
              + " there are bands with fewer than "
              + LINES_PER_MODE
              + " frequency lines for each mode. That is too few lines: modes may be missing, and"
              + " the model is uncertain between the lines. Measure with a finer frequency step.");
    }
    int physical = result.modes(ModeKind.PHYSICAL).size();
    if (all.size() > 1.5 * peaks + 4) {
      task.inform(
          "auxiliary-poles",
          ("The FRFs show %d peaks, and the model has %d pairs of poles in the range; %d of them"
                  + " are judged physical. Heavy damping, or resonances that shift between"
                  + " channels, take further poles and make that judgement less sure.")
              .formatted(peaks, all.size(), physical));
    }
  }

  private static void doubtError(FitResult result, Task task) {
    FitError error = result.error();
    if (!result.converged()) {
      task.warn(
          "fit-not-converged",
          "The poles were still moving after "
              + result.iterations()
              + " steps; the model is the last one reached, with an error of "
              + percent(error.rmsByLine())
              + ". A narrower frequency range or a larger tolerance may let it settle.");
    }
    List<FitError> poor =
        result.bands().stream()
            .filter(band -> Math.min(band.relativeL2(), band.rmsByLine()) > POOR)
            .toList();
    boolean aboveNoise =
        error.rmsByLine() > Math.max(3 * result.noise(), NOTICEABLE)
            && error.rmsByLine() > 3 * task.settings().get(FitSettings.TOLERANCE);
    String misfit =
        "The model's error of "
            + percent(error.rmsByLine())
            + " is well above the noise of "
            + percent(result.noise())
            + ". ";
    if (aboveNoise && task.settings().find(FitSettings.ORDER).isPresent()) {
      task.warn("order-too-low", misfit + "Raise the order, or leave it automatic.");
    } else if (result.modes().isEmpty() && !poor.isEmpty()) {
      task.warn(
          "no-resonance",
          "No resonance stands out of the noise, and the model misses the FRFs by "
              + percent(error.relativeL2())
              + ". Check that they are FRFs with their phase, and that the frequency step resolves"
              + " the modes.");
    } else if (error.rmsByLine() > POOR && aboveNoise) {
      task.warn(
          "unstable-frfs",
          misfit
              + "The FRFs do not behave like those of a stable structure. Check the sign of their"
              + " phase, which must follow exp(+iωt), and that no channel leads the force.");
    } else if (!poor.isEmpty()) {
      task.warn(
          "poor-model-bands",
          "The model misses the FRFs by more than "
              + percent(POOR)
              + " in "
              + poor.size()
              + " of "
              + result.bands().size()
              + " bands, between "
              + hertz(poor.getFirst().lowHz())
              + " and "
              + hertz(poor.getLast().highHz())
              + ". Limit the frequency range to where the measurement is good.");
    } else if (aboveNoise) {
      task.inform(
          "model-above-noise",
          misfit
              + "No stable model with common poles does much better where damping is hysteretic,"
              + " channels are delayed, or the structure changed between them.");
    }
  }

  static void mentionSpikes(int[] lines, FrfSet frfs, Task task) {
    if (lines.length > 0) {
      String first = Dimension.FREQUENCY.format(frfs.frequenciesHz().get(lines[0]));
      task.inform(
          "spikes",
          (lines.length == 1 ? "Spike at " : lines.length + " spikes, the first at ")
              + first
              + ": interference, or a weak mode that the frequency step does not resolve. Spikes"
              + " hardly count in the fit.");
    }
  }

  private static long count(List<Mode> modes, FitError band) {
    return modes.stream()
        .mapToDouble(mode -> mode.term().frequencyHz())
        .filter(f -> f >= band.lowHz() && f <= band.highHz())
        .count();
  }

  private static String percent(double share) {
    return BigDecimal.valueOf(Math.min(100 * share, 1e6))
            .round(new MathContext(2))
            .stripTrailingZeros()
            .toPlainString()
        + " %";
  }

  private static String hertz(double frequency) {
    return Dimension.FREQUENCY.format(
        new BigDecimal(frequency).round(new MathContext(3)).doubleValue());
  }
}
