package org.dispersa.waves.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.SpectralLine;

/** Picks a few lines of a fit on which to try many candidates quickly. */
public final class LineSample {
  /** A wave that turns by less than this across the array tells little. */
  private static final double TELLING = 2;

  private LineSample() {}

  /** Of the lines that pass a test, the strongest of each of so many runs of neighbours. */
  public static List<SpectralLine> clearest(FieldFit fit, int count, IntPredicate wanted) {
    return runs(fit, count, wanted)
        .map(run -> Collections.max(run, Comparator.comparingDouble(SpectralLine::logSize)))
        .toList();
  }

  /** The middle line of each run. A force shows best between the resonances. */
  static List<SpectralLine> evenly(FieldFit fit, int count) {
    return runs(fit, count, i -> true).map(run -> run.get(run.size() / 2)).toList();
  }

  private static Stream<List<SpectralLine>> runs(FieldFit fit, int count, IntPredicate wanted) {
    int[] all = IntStream.range(0, fit.lines().size()).filter(wanted).toArray();
    int[] telling =
        Arrays.stream(all)
            .filter(
                i ->
                    fit.lines().get(i).waves().stream()
                        .anyMatch(wave -> wave.rate().abs() > TELLING))
            .toArray();
    int[] lines = telling.length < 2 ? all : telling;
    int runs = Math.min(count, lines.length);
    return IntStream.range(0, runs)
        .mapToObj(
            run ->
                Arrays.stream(lines, run * lines.length / runs, (run + 1) * lines.length / runs)
                    .mapToObj(i -> fit.lines().get(i).line())
                    .toList());
  }
}
