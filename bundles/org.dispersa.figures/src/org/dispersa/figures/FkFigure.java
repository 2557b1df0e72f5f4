package org.dispersa.figures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dispersa.api.Results;
import org.dispersa.api.data.Curve;
import org.dispersa.api.plot.Plot;
import org.dispersa.numerics.fk.FkMap;
import org.dispersa.numerics.fk.SensorArray;

/** The frequency-wavenumber map of a run whose estimators drew none. */
public final class FkFigure {
  private static final int FEWEST_SENSORS = 4;

  private FkFigure() {}

  /**
   * The map of the FRFs under the main curve. Empty if the results already hold such a map, or have
   * too few sensor positions for one.
   */
  public static Optional<Plot> of(Results results) {
    boolean drawn =
        results.plots().values().stream()
            .flatMap(List::stream)
            .anyMatch(plot -> FkMap.TITLE.equals(plot.title()));
    if (drawn || !results.frfs().hasPositions()) {
      return Optional.empty();
    }
    SensorArray array = SensorArray.of(results.frfs());
    if (array.size() < FEWEST_SENSORS) {
      return Optional.empty();
    }
    Map<String, Curve> main = new HashMap<>();
    results.curves().entrySet().stream()
        .limit(1)
        .forEach(first -> main.put(first.getKey(), first.getValue()));
    return Optional.of(FkMap.plot(array, main));
  }
}
