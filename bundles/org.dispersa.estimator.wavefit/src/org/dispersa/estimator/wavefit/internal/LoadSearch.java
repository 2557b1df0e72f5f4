package org.dispersa.estimator.wavefit.internal;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dispersa.api.Task;

/** Looks for the place among the sensors where a load would best explain what is left. */
final class LoadSearch {
  private static final int LINES = 20;
  private static final int FEWEST_PLACES = 24;
  private static final int MOST_PLACES = 120;
  private static final int REFINEMENTS = 2;

  private final Layout layout;
  private final List<Line> lines;
  private final List<Wavenumbers> wavenumbers;
  private final int places;
  private final double floor;
  private final Task task;

  /** Any misfit below the floor is taken as good enough. */
  LoadSearch(Survey survey, double floor, Task task) {
    // A sensor that has moved or lost trust may only be on the wrong side of the present load.
    layout = survey.layout().with(survey.layout().sensors().withGainsOnly());
    this.floor = floor;
    this.task = task;
    // At a resonance the load hardly shows, so take the lines that leave most beyond their noise.
    List<LineFit> telling = survey.fits().stream().filter(fit -> fit.k() > 2).toList();
    lines =
        Lines.thin(
                telling.size() < LINES ? survey.fits() : telling,
                LINES,
                fit -> fit.misfit() - 2 * fit.line().roughness())
            .stream()
            .map(LineFit::line)
            .toList();
    wavenumbers = lines.stream().map(line -> survey.branch().at(line.frequencyHz())).toList();
    places = Math.clamp((long) wavenumbers.get(lines.size() / 2).k(), FEWEST_PLACES, MOST_PLACES);
  }

  /** The loads of one kind that are worth a full fit. A small array cannot rank them as well. */
  List<Load> candidates(Load.Kind kind) {
    Load best = best(kind);
    if (kind != layout.simplestForce() || layout.hasPlentyToSpare()) {
      return List.of(best);
    }
    return List.of(
        best, bestOf(kind, grid().filter(place -> Math.abs(place - best.position()) > 0.15)));
  }

  private DoubleStream grid() {
    return IntStream.range(0, places).mapToDouble(p -> (p + 0.5) / places);
  }

  /** The best load of one kind. */
  Load best(Load.Kind kind) {
    if (kind == Load.Kind.NONE) {
      return Load.OUTSIDE;
    }
    if (kind == Load.Kind.ANY) {
      // All that matters is which sensors are on either side.
      double[] at = layout.sensors().places();
      return bestOf(kind, IntStream.range(1, at.length).mapToDouble(p -> (at[p - 1] + at[p]) / 2));
    }
    Load best = bestOf(kind, grid());
    for (int round = 1; round <= REFINEMENTS; round++) {
      double centre = best.position();
      double step = Math.pow(3, -round) / places;
      best = bestOf(kind, DoubleStream.of(centre, centre - step, centre + step));
    }
    return best;
  }

  private Load bestOf(Load.Kind kind, DoubleStream positions) {
    List<Load> loads = positions.mapToObj(place -> new Load(kind, place)).toList();
    return loads.get(
        Vectors.largest(loads.parallelStream().mapToDouble(load -> -cost(load)).toArray()));
  }

  /** The mean logarithm of the misfit. */
  double cost(Load load) {
    task.checkCancelled();
    Layout loaded = layout.with(load);
    boolean plenty = layout.hasPlentyToSpare();
    double sum = 0;
    for (int i = 0; i < lines.size(); i++) {
      Layout weighted = loaded.at(lines.get(i));
      WaveField field = new WaveField(weighted, wavenumbers.get(i));
      int freedom = field.freedom();
      double misfit;
      if (plenty) {
        // The branch has bent to do without the right load, which would otherwise look wrong.
        LineFit fit = field.fit(lines.get(i));
        List<double[]> by = fit.byCurve();
        Span bends =
            new Span(
                by.size() > Branch.RATIO
                    ? List.of(by.getFirst(), by.get(Branch.RATIO))
                    : by.subList(0, 1));
        misfit = Math.max(0, fit.squares() - bends.energyWithin(fit.residual())) / fit.energy();
        freedom -= bends.rank();
      } else {
        misfit = field.misfit(weighted.weighted(lines.get(i)));
      }
      freedom = Math.max(1, freedom);
      sum +=
          Math.log(floor + misfit * layout.positions().length / freedom) + Survey.logBias(freedom);
    }
    return sum / lines.size();
  }
}
