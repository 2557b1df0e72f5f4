package org.dispersa.processor.spectra.internal;

import java.util.List;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Values;
import org.jtransforms.fft.DoubleFFT_1D;

/** The gated force of one take, and what kind of excitation it is. */
record ForceRecord(Take take, Gate gate, Values samples) {
  private static final int MOST_SAMPLES_SEARCHED = 1 << 20;
  private static final int SHORTEST_PERIOD = 64;

  /** How far two periods of the force may differ, in power. */
  private static final double PERIOD_MISMATCH = 0.02;

  /** Neighbouring lines of a random signal differ by a median factor of 3 in power. */
  private static final double SMOOTH = 1.5;

  static ForceRecord of(Take take, Task task) {
    task.checkCancelled();
    Gate gate = Gate.of(List.of(take), task);
    Values force = gate.cut(take, take.force().orElseThrow().samples());
    if (force.stream().allMatch(value -> value == force.first())) {
      throw new InputException(
          "the force in "
              + take.name()
              + " has no signal inside the gate; widen it, or set spectra.excitation=unmeasured");
    }
    return new ForceRecord(take, gate, force);
  }

  Pulses pulses() {
    return new Pulses(samples, gate.step());
  }

  Excitation excitation() {
    Pulses pulses = pulses();
    if (pulses.isTransient()) {
      return pulses.areImpacts() ? Excitation.IMPACT : Excitation.BURST;
    }
    return period() > 0
        ? Excitation.PERIODIC
        : hasSmoothSpectrum() ? Excitation.SWEEP : Excitation.CONTINUOUS;
  }

  /** The fewest samples after which the force repeats itself, or 0 if it does not. */
  int period() {
    int count = Math.min(samples.size(), MOST_SAMPLES_SEARCHED);
    int from = samples.size() - count;
    double mean = Pulses.mean(samples, from, from + count);
    double[] x = new double[4 * Integer.highestOneBit(count - 1)];
    double[] energy = new double[count + 1];
    for (int i = 0; i < count; i++) {
      x[i] = samples.get(from + i) - mean;
      energy[i + 1] = energy[i] + x[i] * x[i];
    }
    autocorrelate(x);
    boolean parted = false;
    int period = 0;
    double least = PERIOD_MISMATCH;
    for (int lag = 1; lag <= count / 2; lag++) {
      double mismatch = 1 - 2 * x[lag] / (energy[count - lag] + energy[count] - energy[lag]);
      parted |= mismatch > 0.5;
      if (period > 0 && mismatch > 0.5) {
        break;
      }
      if (parted && lag >= SHORTEST_PERIOD && mismatch < least) {
        period = lag;
        least = mismatch;
      }
    }
    return period;
  }

  private static void autocorrelate(double[] x) {
    DoubleFFT_1D fft = new DoubleFFT_1D(x.length);
    fft.realForward(x);
    x[0] *= x[0];
    x[1] *= x[1];
    for (int k = 1; k < x.length / 2; k++) {
      x[2 * k] = Transform.power(x, k);
      x[2 * k + 1] = 0;
    }
    fft.realInverse(x, true);
  }

  /** True of a sweep, and of one period of a multisine; judged where most of the power lies. */
  private boolean hasSmoothSpectrum() {
    if (samples.size() > 4 * MOST_SAMPLES_SEARCHED) {
      return false;
    }
    Transform transform = new Transform(samples.size());
    double[] x = transform.of(samples, 0, 0, i -> 1);
    double smooth = 0;
    double whole = 0;
    for (int k = 2; k < transform.lines(); k++) {
      double low = Math.min(Transform.power(x, k), Transform.power(x, k - 1));
      double high = Math.max(Transform.power(x, k), Transform.power(x, k - 1));
      smooth += high < SMOOTH * low ? high + low : 0;
      whole += high + low;
    }
    return smooth > whole / 2;
  }
}
