package org.dispersa.numerics.fitting;

import java.util.List;
import java.util.Optional;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Settings;
import org.dispersa.numerics.dense.Workers;
import org.dispersa.numerics.fitting.Bands.Searched;
import org.dispersa.numerics.rational.GaussNewton;
import org.dispersa.numerics.rational.Lines;
import org.dispersa.numerics.rational.Pole;
import org.dispersa.numerics.rational.ResidueFit;

/** The whole fit around an engine's search for poles: first by bands, then over the whole range. */
public final class TwoStepFit {
  private static final int LEAST_LINES = 8;

  private TwoStepFit() {}

  /**
   * Fits the FRFs with the task's {@link FitSettings}. The model is a receptance.
   *
   * @throws InputException for too few lines, or settings that do not suit the FRFs
   */
  public static FitResult fit(FrfSet frfs, Task task, PoleSearch search) {
    requireLines(frfs);
    Settings settings = task.settings();
    Optional<Values> edgesHz =
        settings.find(FitSettings.BANDS).map(edges -> innerEdges(edges, frfs));
    Optional<Integer> order = settings.find(FitSettings.ORDER);
    Workers workers = new Workers(task::checkCancelled);

    task.progress(0, "Finding peaks");
    SpectrumScan scan = SpectrumScan.of(frfs, task, workers);
    Lines lines = scan.lines();
    double unit = scan.hertzPerUnit();
    order.ifPresent(poles -> requireLinesFor(poles, lines));

    task.progress(0.1, "Fitting bands");
    double[] edges = edgesHz.orElse(Values.EMPTY).stream().map(edge -> edge / unit).toArray();
    List<Searched> bands = new Bands(scan, workers).search(edges, search);
    List<Pole> merged = Flanks.addTo(Bands.merge(bands), lines);
    requireRoomFor(merged);

    task.progress(0.4, "Fitting the whole range");
    Lines sample = new Cells(lines, 0, lines.size(), merged).sample();
    ResidueFit whole = search.wholeRange(new ResidueFit(sample, merged, workers));
    Refinement refinement = new Refinement(whole, scan);
    refinement.chooseOrder(task);
    order.ifPresent(refinement::forceOrder);

    task.progress(0.9, "Assessing the model");
    RationalModel model = scan.levels().scaling().restore(refinement.fit().model());
    Values reported =
        edgesHz.orElse(Values.generate(bands.size() - 1, i -> bands.get(i).high() * unit));
    int trials = settings.get(FitSettings.STABILISATION);
    FitResult result =
        FitResult.assess(model, frfs, reported, workers.checkpoint())
            .withIterations(refinement.steps(), refinement.converged())
            .withNoise(refinement.noiseLevel())
            .withUncertainties(GaussNewton.uncertainties(refinement.fit(), unit))
            .withStabilisation(Stabilisation.trace(bands, search, trials, scan, workers));
    FitWarnings.mentionSpikes(refinement.unexplained(scan.spikes()), frfs, task);
    FitWarnings.raise(result, scan.peaks().length, task);
    return result;
  }

  private static void requireLines(FrfSet frfs) {
    if (frfs.lineCount() < LEAST_LINES) {
      throw new InputException(
          "A fit needs at least "
              + LEAST_LINES
              + " frequency lines, and there are "
              + frfs.lineCount()
              + ". Widen the frequency range, or measure with a finer step.");
    }
  }

  private static void requireRoomFor(List<Pole> poles) {
    if (Pole.order(poles) > FitSettings.MOST_POLES) {
      throw new InputException(
          "The FRFs hold about "
              + poles.size()
              + " modes, and a model can have "
              + FitSettings.MOST_POLES / 2
              + ". Fit a narrower frequency range.");
    }
  }

  /** The edges in order. The ends of the range may be among them; nothing beyond may. */
  private static Values innerEdges(Values edges, FrfSet frfs) {
    double low = frfs.frequenciesHz().first();
    double high = frfs.frequenciesHz().last();
    for (double edge : edges.toArray()) {
      if (edge < low * (1 - 1e-9) || edge > high * (1 + 1e-9)) {
        throw new InputException(
            "bands: the edge "
                + Dimension.FREQUENCY.format(edge)
                + " lies outside the FRFs, which run from "
                + Dimension.FREQUENCY.format(low)
                + " to "
                + Dimension.FREQUENCY.format(high)
                + ". Give only the edges between bands.");
      }
    }
    return Values.adopt(
        edges.stream()
            .filter(edge -> edge > low * (1 + 1e-9) && edge < high * (1 - 1e-9))
            .sorted()
            .distinct()
            .toArray());
  }

  private static void requireLinesFor(int order, Lines lines) {
    if (order > lines.mostPoles()) {
      throw new InputException(
          "order: "
              + lines.size()
              + " frequency lines are too few for "
              + order
              + " poles; they can carry "
              + lines.mostPoles()
              + ". Lower the order, or measure with a finer step.");
    }
  }
}
