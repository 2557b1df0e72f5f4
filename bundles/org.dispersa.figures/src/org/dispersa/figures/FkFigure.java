package org.dispersa.figures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dispersa.api.Results;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.plot.Plot;
import org.dispersa.numerics.fk.FkMap;
import org.dispersa.numerics.fk.SensorArray;

/** The frequency-wavenumber map of a run whose estimators drew none. */
public final class FkFigure {
  private static final int FEWEST_SENSORS = 4;

  private FkFigure() {}

  /** Whether the results hold no such map yet, and have enough sensor positions for one. */
  public static boolean isAvailable(Results results) {
    boolean drawn =
        results.plots().values().stream()
            .flatMap(List::stream)
            .anyMatch(plot -> FkMap.TITLE.equals(plot.title()));
    return !drawn
        && results.frfs().hasPositions()
        && SensorArray.of(results.frfs()).size() >= FEWEST_SENSORS;
  }

  /**
   * The map of the FRFs under the main estimator's branches, if it {@link #isAvailable is
   * available}.
   */
  public static Optional<Plot> of(Results results) {
    if (!isAvailable(results)) {
      return Optional.empty();
    }
    Map<String, Dispersion> main = new HashMap<>();
    results.dispersions().entrySet().stream()
        .limit(1)
        .forEach(first -> main.put(first.getKey(), first.getValue()));
    List<Branch> lines =
        Leg.of(main, Optional.empty()).stream()
            .map(leg -> new Branch(leg.name(), List.of(leg.curve())))
            .toList();
    return Optional.of(FkMap.plot(SensorArray.of(results.frfs()), lines));
  }
}
