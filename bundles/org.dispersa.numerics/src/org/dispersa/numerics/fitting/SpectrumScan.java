package org.dispersa.numerics.fitting;

import java.util.BitSet;
import org.dispersa.api.Task;
import org.dispersa.api.data.FrfSet;
import org.dispersa.numerics.dense.Kernels;
import org.dispersa.numerics.dense.Workers;
import org.dispersa.numerics.rational.Lines;

/**
 * What the FRFs show before there is any model.
 *
 * @param lines all the lines, scaled, with the weights for the search for poles
 * @param noise the variance of the noise at each line, at most
 * @param peaks the lines at resonant peaks
 * @param spikes the lines that stand out alone
 * @param tolerance the relative error that the floor of the lines stands for
 */
record SpectrumScan(
    Levels levels, Lines lines, double[] noise, int[] peaks, BitSet spikes, double tolerance) {

  static SpectrumScan of(FrfSet frfs, Task task, Workers workers) {
    Scaling scaling = new Scaling(frfs, workers);
    Levels levels = Levels.of(scaling, workers);
    if (task.settings().get(FitSettings.COHERENCE)
        && frfs.channels().stream().anyMatch(channel -> channel.coherence().isPresent())) {
      task.inform("coherence-weighting", "Lines of low coherence count less in the fit.");
      levels = levels.withCoherence(frfs.channels());
    }
    Noise noise = new Noise(levels, levels.power(), scaling.values().roughness(workers));
    BitSet spikes = noise.spikes();
    double[] roughness = noise.relativeRoughness();
    double tolerance = task.settings().get(FitSettings.TOLERANCE);
    return new SpectrumScan(
        levels,
        new Weights(noise).beforeFit(spikes, tolerance),
        Kernels.times(roughness, levels.level()),
        Peaks.of(levels.power(), roughness, spikes, frfs.channelCount()),
        spikes,
        tolerance);
  }

  double hertzPerUnit() {
    return levels.scaling().hertzPerUnit();
  }
}
