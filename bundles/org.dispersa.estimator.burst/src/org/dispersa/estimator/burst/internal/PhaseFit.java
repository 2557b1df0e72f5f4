package org.dispersa.estimator.burst.internal;

import java.util.Arrays;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;
import org.dispersa.numerics.curve.Jackknife;
import org.dispersa.numerics.curve.Median;

/**
 * The wavenumber from Uⱼ = Uᵢ exp(−ik(xⱼ − xᵢ)) over all pairs of sensors.
 *
 * @param wavenumber complex, in rad/m
 * @param replicates its real part with each group of sensors left out
 * @param attenuationError the standard error of its imaginary part
 * @param misses by sensor, the logarithm of amplitude and the phase that the wave does not explain
 * @param bend the relative change of the wavenumber from the first sensor to the last
 */
record PhaseFit(
    Complex wavenumber, double[] replicates, double attenuationError, Phasors misses, double bend) {
  private static final int ITERATIONS = 3;

  /** A sensor whose phase is off by less than this keeps its weight; in radians. */
  private static final double LEAST_SCATTER = 0.01;

  /** Sensors with less weight than this have no say in a median. */
  private static final double HEEDED = 0.05;

  /** Trial wavenumbers differ by this phase across the aperture. */
  private static final double TRIAL_STEP = 0.4;

  private static final int MOST_TRIALS = 4000;

  /** A second wavenumber whose coherence is this share of the best one's is as good a reading. */
  private static final double RIVAL = 0.93;

  /** The wavenumber that best explains the phases, and whether another does about as well. */
  record Search(double wavenumber, boolean ambiguous) {}

  /** Searches between two wavenumbers, since phases give k only up to whole turns. */
  static Search search(Reading reading, double low, double high) {
    double[] phases = reading.logAmplitudes().im();
    double turns = (high - low) * reading.layout().aperture();
    double[] coherence = new double[Math.clamp((long) (turns / TRIAL_STEP), 8, MOST_TRIALS) + 1];
    double step = (high - low) / (coherence.length - 1);
    int best = 0;
    for (int trial = 0; trial < coherence.length; trial++) {
      for (int side = 0; side < Layout.SIDES; side++) {
        coherence[trial] += aligned(reading, phases, side, low + trial * step).abs();
      }
      best = coherence[trial] > coherence[best] ? trial : best;
    }
    int peaks = 0;
    for (int trial = 0; trial < coherence.length; trial++) {
      double limit = RIVAL * coherence[best];
      peaks += coherence[trial] >= limit && (trial == 0 || coherence[trial - 1] < limit) ? 1 : 0;
    }
    return new Search(low + best * step, peaks > 1);
  }

  /** Refines a wavenumber that is right to a fraction of a turn across the aperture. */
  static PhaseFit near(Reading reading, double start) {
    Layout layout = reading.layout();
    double[] phases = reading.logAmplitudes().im();
    double[] offsets = new double[Layout.SIDES];
    Arrays.setAll(offsets, side -> -aligned(reading, phases, side, start).arg());
    double[] lags = unwrapped(phases, new PairFit(layout, start, offsets));
    // A sensor may have the right waveform and the wrong phase or gain, as at a free end. So each
    // of the two gets weights of its own.
    double[] weights = robustWeights(layout, lags, reading.weights());
    PairFit lag = PairFit.mean(layout, lags, weights);
    double[] misses = lag.misses(unwrapped(phases, lag));
    double[] levels = reading.logAmplitudes().re();
    double[] levelWeights = robustWeights(layout, levels, weights);
    PairFit decay = PairFit.mean(layout, levels, levelWeights);
    return new PhaseFit(
        new Complex(lag.slope(), decay.slope()),
        PairFit.replicates(layout, lags, weights),
        Math.sqrt(Jackknife.variance(PairFit.replicates(layout, levels, levelWeights))),
        new Phasors(decay.misses(levels), misses),
        curvature(layout, misses, weights) * 2 * layout.aperture() / lag.slope());
  }

  /** The median size of the phase that is not explained. */
  double scatter() {
    return typical(misses.im());
  }

  /** The relative standard error of the wavenumber. */
  double error() {
    return Math.sqrt(Jackknife.variance(replicates)) / wavenumber.abs();
  }

  /** Each sensor's lag, with the whole turns that bring it nearest to a line. */
  private static double[] unwrapped(double[] phases, PairFit line) {
    double[] lags = new double[phases.length];
    Arrays.setAll(
        lags, i -> 2 * Math.PI * Math.rint((phases[i] + line.at(i)) / (2 * Math.PI)) - phases[i]);
    return lags;
  }

  /** The given weights, lowered for values that miss the line of the others. */
  private static double[] robustWeights(Layout layout, double[] values, double[] given) {
    double[] weights = new double[values.length];
    double[] heeded = new double[values.length];
    Arrays.setAll(heeded, i -> given[i] >= HEEDED ? values[i] : Double.NaN);
    PairFit line = PairFit.median(layout, heeded);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] misses = line.misses(values);
      double scatter = 2 * Math.max(LEAST_SCATTER, typical(misses));
      Arrays.setAll(weights, i -> given[i] * Reading.weight(misses[i] / scatter));
      line = PairFit.mean(layout, values, weights);
    }
    return weights;
  }

  static double typical(double[] misses) {
    return Median.of(Arrays.stream(misses).map(Math::abs).toArray());
  }

  /** The weighted sum of one side's unit phasors, turned back by a trial wavenumber. */
  private static Complex aligned(Reading reading, double[] phases, int side, double wavenumber) {
    Complex sum = Complex.ZERO;
    for (int i : reading.layout().outwards(side)) {
      if (reading.weights()[i] > 0) {
        double angle = phases[i] + wavenumber * reading.layout().distance(i);
        sum = sum.plus(Complex.polar(reading.weights()[i], angle));
      }
    }
    return sum;
  }

  /** The coefficient of distance squared in the misses, less twice its standard error. */
  private static double curvature(Layout layout, double[] misses, double[] weights) {
    double[] shape = new double[misses.length];
    Arrays.setAll(shape, i -> layout.distance(i) * layout.distance(i));
    PairFit straight = PairFit.mean(layout, shape, weights);
    double squares = 0;
    double products = 0;
    double residual = 0;
    double count = 0;
    for (int i = 0; i < shape.length; i++) {
      if (weights[i] > 0) {
        double bow = shape[i] - straight.at(i);
        squares += weights[i] * bow * bow;
        products += weights[i] * bow * misses[i];
        residual += weights[i] * misses[i] * misses[i];
        count += weights[i];
      }
    }
    double variance = Math.max(0, residual - products * products / squares) / (count - 3) / squares;
    return count > 4 ? Math.max(0, Math.abs(products / squares) - 2 * Math.sqrt(variance)) : 0;
  }
}
