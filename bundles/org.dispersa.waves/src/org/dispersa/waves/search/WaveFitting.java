package org.dispersa.waves.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.Task;
import org.dispersa.api.data.FrfSet;
import org.dispersa.numerics.curve.SplineBasis;
import org.dispersa.waves.fit.BranchCurve;
import org.dispersa.waves.fit.FieldFit;
import org.dispersa.waves.fit.LineSelection;
import org.dispersa.waves.fit.Refinement;
import org.dispersa.waves.fit.SensorGroup;
import org.dispersa.waves.fit.SpectralLine;
import org.dispersa.waves.fit.WaveField;

/** The whole fit: a search on a few lines, and then a refinement on many. */
public final class WaveFitting {
  /** Fewer lines than this give no curve. */
  public static final int FEWEST_LINES = 4;

  /** More sensors resolve finer detail, and get one knot a decade for every two, within limits. */
  private static final double FEWEST_KNOTS = 24;

  private static final double MOST_KNOTS = 64;
  private static final double SEARCH_LINES_PER_KNOT = 4;

  /** A larger array is searched on so many of its sensors. */
  private static final int SEARCH_SENSORS = 320;

  private static final int MOST_LINES_PER_DECADE = 2000;

  private WaveFitting() {}

  /**
   * The converged fit; empty if there are too few lines, or if no wave shows in them.
   *
   * @param positions of all channels, in apertures
   */
  public static Optional<FieldFit> of(
      FrfSet frfs,
      double[] positions,
      List<SensorGroup> groups,
      Assumptions assumptions,
      Optional<Integer> linesPerDecade,
      Task task) {
    double lowHz = frfs.frequenciesHz().first();
    double highHz = frfs.frequenciesHz().last();
    int places = groups.stream().mapToInt(SensorGroup::places).max().orElse(0);
    double knots = Math.clamp(places / 2, FEWEST_KNOTS, MOST_KNOTS);
    LineSelection selection = new LineSelection(frfs, groups, task);
    List<SpectralLine> few = selection.perDecade(SEARCH_LINES_PER_KNOT * knots, SEARCH_SENSORS);
    if (few.size() < FEWEST_LINES) {
      return Optional.empty();
    }
    return new WaveSearch(new SplineBasis(lowHz, highHz, knots), assumptions, task)
        .search(few, positions)
        .map(
            found -> {
              task.progress(0.6, "Fitting all lines");
              double density =
                  linesPerDecade.map(Double::valueOf).orElse(linesPerDecade(found, knots));
              List<SpectralLine> many = selection.perDecade(density, Integer.MAX_VALUE);
              return Refinement.FINAL.of(FieldFit.of(toEnds(found, lowHz, highHz), many, task));
            })
        .map(WaveFitting::withHiddenForce);
  }

  /** The few lines are mostly resonances, at which a force that nobody placed hardly shows. */
  private static FieldFit withHiddenForce(FieldFit fit) {
    return fit.leavesNoise() || LoadScan.stated(fit.spectralLines()).atSource()
        ? fit
        : ModelSearch.otherLoad(fit)
            .filter(rival -> Criterion.advantage(rival, fit) > Criterion.CLEAR)
            .map(Refinement.FINAL::of)
            .orElse(fit);
  }

  /** More lines for noisier data: exact data gain nothing from them. */
  private static double linesPerDecade(FieldFit found, double knots) {
    double misfit = found.median(found::unexplained);
    return Math.clamp(
        20_000 * Math.sqrt(misfit), SEARCH_LINES_PER_KNOT * knots, MOST_LINES_PER_DECADE);
  }

  /** A branch that reaches the first or last line of the search reaches that of the data. */
  private static WaveField toEnds(FieldFit found, double lowHz, double highHz) {
    double first = found.frequencyHz(0);
    double last = found.frequencyHz(found.lines().size() - 1);
    List<BranchCurve> branches = new ArrayList<>();
    for (BranchCurve branch : found.field().branches()) {
      branches.add(
          branch.between(
              branch.fromHz() > first ? branch.fromHz() : lowHz,
              branch.toHz() < last ? branch.toHz() : highHz));
    }
    return found.field().with(branches).withFreeNearFields();
  }
}
