package org.dispersa.numerics.fitting;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.settings.Dimension;
import org.dispersa.numerics.dense.Kernels;
import org.dispersa.numerics.dense.Workers;
import org.dispersa.numerics.fitting.Bands.Searched;
import org.dispersa.numerics.rational.GaussNewton;
import org.dispersa.numerics.rational.Lines;
import org.dispersa.numerics.rational.Pole;
import org.dispersa.numerics.rational.ResidueFit;

/** The whole fit around an engine's search for poles: first by bands, then over the whole range. */
public final class TwoStepFit {
  private static final int LEAST_LINES = 8;

  /** A band only has to bring its poles near enough for the whole-range steps to converge. */
  private static final double BAND_TOLERANCE = 3e-4;

  private TwoStepFit() {}

  /**
   * Fits the FRFs with the task's {@link FitSettings}. The model is a receptance.
   *
   * @throws InputException for too few lines, or settings that do not suit the FRFs
   */
  public static FitResult fit(FrfSet frfs, Task task, PoleSearch search) {
    if (frfs.lineCount() < LEAST_LINES) {
      throw new InputException(
          "A fit needs at least "
              + LEAST_LINES
              + " frequency lines, and there are "
              + frfs.lineCount()
              + ". Widen the frequency range, or measure with a finer step.");
    }
    Optional<Values> edgesHz =
        task.settings().find(FitSettings.BANDS).map(edges -> innerEdges(edges, frfs));
    Optional<Integer> order = task.settings().find(FitSettings.ORDER);
    double tolerance = task.settings().get(FitSettings.TOLERANCE);
    Workers workers = new Workers(task::checkCancelled);

    task.progress(0, "Finding peaks");
    Scaling scaling = new Scaling(frfs, workers);
    double unit = scaling.hertzPerUnit();
    Levels levels = Levels.of(scaling, workers);
    if (task.settings().get(FitSettings.COHERENCE)
        && frfs.channels().stream().anyMatch(channel -> channel.coherence().isPresent())) {
      task.inform("Lines of low coherence count less in the fit.");
      levels = levels.withCoherence(frfs.channels());
    }
    Noise noise = new Noise(levels, levels.power(), scaling.values().roughness(workers));
    BitSet spikes = noise.spikes();

    Lines lines = noise.beforeFit(spikes, Math.max(tolerance, BAND_TOLERANCE));
    order.ifPresent(poles -> requireLinesFor(poles, lines));
    double[] roughness = noise.relativeRoughness();
    int[] peaks = Peaks.of(levels.power(), roughness, spikes, frfs.channelCount());

    task.progress(0.1, "Fitting bands");
    double[] edges = edgesHz.orElse(Values.EMPTY).stream().map(edge -> edge / unit).toArray();
    List<Searched> bands =
        new Bands(lines, Kernels.times(roughness, levels.level()), peaks, workers)
            .search(edges, search);
    List<Pole> merged = Flanks.addTo(Bands.merge(bands), lines);
    if (Pole.order(merged) > FitSettings.MOST_POLES) {
      throw new InputException(
          "The FRFs hold about "
              + merged.size()
              + " modes, and a model can have "
              + FitSettings.MOST_POLES / 2
              + ". Fit a narrower frequency range.");
    }

    task.progress(0.4, "Fitting the whole range");
    Lines sample = new Cells(lines, 0, lines.size(), merged).sample();
    ResidueFit whole = search.wholeRange(new ResidueFit(sample, merged, workers));
    Refinement refinement = new Refinement(whole, lines, levels, tolerance);
    refinement.chooseOrder(task);
    order.ifPresent(refinement::forceOrder);

    task.progress(0.9, "Assessing the model");
    Values reported =
        edgesHz.orElse(Values.generate(bands.size() - 1, i -> bands.get(i).high() * unit));
    FitResult result =
        FitResult.assess(
                scaling.restore(refinement.fit().model()), frfs, reported, workers.checkpoint())
            .withIterations(refinement.steps(), refinement.converged())
            .withNoise(refinement.noiseLevel());
    result = result.withUncertainties(GaussNewton.uncertainties(refinement.fit(), unit));
    result =
        result.withStabilisation(
            Stabilisation.trace(
                bands,
                search,
                task.settings().get(FitSettings.STABILISATION),
                lines,
                unit,
                workers));
    Doubts.mentionSpikes(refinement.unexplained(spikes), frfs, task);
    Doubts.raise(result, peaks.length, task);
    return result;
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
