package org.dispersa.estimator.fk.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.Task;
import org.dispersa.api.data.Status;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.numerics.fk.SensorArray;
import org.dispersa.numerics.fk.SpatialLine;
import org.dispersa.numerics.fk.WaveSpace;

/** Finds the strongest ridge, and a second one in what that leaves unexplained. */
final class RidgeSearch {
  private static final int LINES_PER_DECADE = 150;
  private static final int FEWEST_CELLS = 200;
  private static final int MOST_CELLS = 900;

  /** Fewer sensors leave too little to tell a second wave from the errors of the first. */
  private static final int SENSORS_FOR_TWO = 12;

  /** A second wave counts on a line if it holds this share of the energy: −30 dB. */
  private static final double FAINTEST = 1e-3;

  private static final int FEWEST_SECOND_PEAKS = 25;
  private static final double MOST_OVERLAP = 0.3;

  private final SensorArray array;
  private final List<SpatialLine> lines;
  private final PeakFinder finder;
  private final double top;
  private final Task task;

  RidgeSearch(SensorArray array, Values frequenciesHz, double top, Task task) {
    double decades = Math.log10(frequenciesHz.last() / frequenciesHz.first());
    int cells = (int) Math.clamp(LINES_PER_DECADE * decades, FEWEST_CELLS, MOST_CELLS);
    this.array = array;
    this.lines = array.strongestLines(cells, true);
    this.finder = new PeakFinder(array);
    this.top = top;
    this.task = task;
  }

  List<SpatialLine> lines() {
    return lines;
  }

  /** One ridge or two, the stronger first, which is taken to be of the given type at the start. */
  List<Ridge> find(WaveType expected) {
    task.progress(0.1, "Following the strongest ridge");
    double[] firstPath = RidgeTracker.track(array, lines, top, task);
    Ridge first = climb(firstPath, expected, Optional.empty());
    if (array.size() < SENSORS_FOR_TWO) {
      return List.of(first);
    }

    task.progress(0.5, "Looking for a second wave type");
    List<SpatialLine> rests = first.peaks().stream().map(Peak::rest).toList();
    double[] secondPath = RidgeTracker.track(array, rests, top, task);
    Ridge second = climb(secondPath, WaveType.LONGITUDINAL, Optional.of(first));
    if (!isWave(second, first)) {
      return List.of(first);
    }

    // Each was pulled aside by the other's error, so fit them in turn once more.
    task.progress(0.7, "Separating two wave types");
    Ridge closer = climb(firstPath, first.likeness(), Optional.of(second));
    second = climb(secondPath, second.likeness(), Optional.of(closer));
    closer = climb(firstPath, closer.wave(), Optional.of(second));
    return isWave(second, closer) ? List.of(closer, second) : List.of(first);
  }

  private Ridge climb(double[] path, WaveType wave, Optional<Ridge> other) {
    List<Peak> peaks = new ArrayList<>();
    for (int i = 0; i < path.length; i++) {
      task.checkCancelled();
      SpatialLine line = lines.get(i);
      WaveSpace others = new WaveSpace(array);
      double k = other.isPresent() ? other.get().wavenumber(line.frequencyHz()) : Double.NaN;
      if (Double.isFinite(k)) {
        others = PeakFinder.with(others, other.orElseThrow().wave(), k);
      }
      Peak peak = finder.find(line, path[i], wave, others);
      if (peak.isOk() && Double.isFinite(k)) {
        if (Math.max(array.overlap(path[i] - k), array.overlap(path[i] + k)) > MOST_OVERLAP) {
          peak = new Peak(peak.wavenumber(), peak.replicates(), peak.rest(), Status.ALIASED);
        } else if (others.residual(line).energy() < FAINTEST * line.energy()) {
          peak = new Peak(peak.wavenumber(), peak.replicates(), peak.rest(), Status.LOW_SIGNAL);
        }
      }
      peaks.add(peak);
    }
    return new Ridge(wave, peaks);
  }

  /**
   * A sensor's gain error or a change of section scatters the first wave into ridges that run
   * parallel to it. A wave of its own has another slope.
   */
  private boolean isWave(Ridge second, Ridge first) {
    List<Peak> peaks = second.usable();
    if (peaks.size() < FEWEST_SECOND_PEAKS) {
      return false;
    }
    double low = peaks.getFirst().frequencyHz();
    double high = peaks.getLast().frequencyHz();
    double rise = second.wavenumber(high) - second.wavenumber(low);
    double firstRise = first.wavenumber(high) - first.wavenumber(low);
    return Math.abs(rise - firstRise) > Math.PI / array.length();
  }
}
