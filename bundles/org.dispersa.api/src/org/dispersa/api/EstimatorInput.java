package org.dispersa.api;

import java.util.List;
import java.util.function.BiFunction;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Signal;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.RationalModel;
import org.eclipse.jdt.annotation.Nullable;

/** All that an {@link Estimator} may know: never the material, supports or true curve. */
public final class EstimatorInput {
  private final FrfSet frfs;
  private final @Nullable FitResult fit;
  private final WaveType wave;
  private final boolean waveStated;
  private final Values frequenciesHz;
  private final BiFunction<RationalModel, Signal, List<Signal>> simulation;

  /** Gathers the input; {@code simulation} is a simulator bound to its settings. */
  public EstimatorInput(
      FrfSet frfs,
      FitResult fit,
      WaveType wave,
      Values frequenciesHz,
      BiFunction<RationalModel, Signal, List<Signal>> simulation) {
    this(frfs, fit, wave, true, frequenciesHz, simulation);
  }

  /** Gathers the input of an estimator that {@link Estimator#needsModel() needs no model}. */
  public EstimatorInput(FrfSet frfs, WaveType wave, Values frequenciesHz) {
    this(
        frfs,
        null,
        wave,
        true,
        frequenciesHz,
        (model, load) -> {
          throw noModel();
        });
  }

  private EstimatorInput(
      FrfSet frfs,
      @Nullable FitResult fit,
      WaveType wave,
      boolean waveStated,
      Values frequenciesHz,
      BiFunction<RationalModel, Signal, List<Signal>> simulation) {
    this.waveStated = waveStated;
    this.frfs = frfs;
    this.fit = fit;
    this.wave = wave;
    this.frequenciesHz = frequenciesHz;
    this.simulation = simulation;
  }

  /** The FRFs. Every channel has a position; positions may be unsorted or repeated. */
  public FrfSet frfs() {
    return frfs;
  }

  /** The model fitted to the FRFs, with the same channels, and how well it fits. */
  public FitResult fit() {
    FitResult fitted = fit;
    if (fitted == null) {
      throw noModel();
    }
    return fitted;
  }

  private static IllegalStateException noModel() {
    return new IllegalStateException("This estimator has declared that it needs no model");
  }

  /** A copy in which the wave type is only the default. */
  public EstimatorInput withWaveUnstated() {
    return new EstimatorInput(frfs, fit, wave, false, frequenciesHz, simulation);
  }

  /** Whether the user stated the {@link #wave() wave type}, or left it to the default. */
  public boolean isWaveStated() {
    return waveStated;
  }

  /** The wave type that the user measured. */
  public WaveType wave() {
    return wave;
  }

  /** The ascending frequencies at which the curve is wanted, all within the FRFs' range. */
  public Values frequenciesHz() {
    return frequenciesHz;
  }

  /** Runs the study's {@link Simulator} on the fitted model or one derived from it. Thread-safe. */
  public List<Signal> simulate(RationalModel model, Signal load) {
    return simulation.apply(model, load);
  }
}
