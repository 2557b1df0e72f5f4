package org.dispersa.processor.spectra.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.api.data.Values;

/** The hits or bursts in a record of the force: the stretches in which it is not at rest. */
final class Pulses {
  /** The force acts where it passes this share of its peak, and its noise. */
  private static final double ACTIVE = 0.03;

  /** Noise passes so many standard deviations once in 10⁹ samples. */
  private static final double OVER_NOISE = 6;

  /** A transient rests for at least this share of the record. */
  private static final double AT_REST = 0.15;

  /** A hammer that bounces is back sooner than this, in seconds. */
  private static final double LONGEST_BOUNCE = 0.25;

  /** A second peak of this share of the first ripples the force's spectrum by ±1 dB. */
  private static final double SECOND_HIT = 0.12;

  private static final int CELL = 16;

  /** The samples {@code from} up to, but not including, {@code to}. */
  record Pulse(int from, int to) {
    int length() {
      return to - from;
    }
  }

  private final Values force;
  private final double baseline;
  private final double peak;
  private final double noise;
  private final List<Pulse> pulses = new ArrayList<>();
  private int active;

  Pulses(Values force, double step) {
    this.force = force;
    int cells = force.size() / CELL;
    double[] means = new double[cells];
    double[] deviations = new double[cells];
    for (int cell = 0; cell < cells; cell++) {
      means[cell] = mean(force, cell * CELL, (cell + 1) * CELL);
      deviations[cell] = deviation(force, cell * CELL, (cell + 1) * CELL, means[cell]);
    }
    double level = Quantiles.of(means, 0.5);
    baseline = level;
    peak = force.stream().map(value -> Math.abs(value - level)).max().orElseThrow();
    // The quietest tenth of the cells of white noise have three quarters of its deviation.
    noise = Quantiles.of(deviations, 0.1) / 0.75;
    find(Math.max(ACTIVE * peak, Math.min(OVER_NOISE * noise, peak / 2)), step);
  }

  static double mean(Values samples, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += samples.get(i);
    }
    return sum / (to - from);
  }

  static double deviation(Values samples, int from, int to, double level) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += (samples.get(i) - level) * (samples.get(i) - level);
    }
    return Math.sqrt(sum / (to - from));
  }

  /** A pause ends a pulse if it is like the longest one; shorter ones belong to the pulse. */
  private void find(double threshold, double step) {
    int longest = 0;
    int last = -1;
    for (int i = 0; i <= force.size(); i++) {
      if (i == force.size() || size(i) > threshold) {
        longest = last < 0 ? 0 : Math.max(longest, i - last);
        last = i;
        active++;
      }
    }
    double pause = Math.max(CELL, Math.min(longest / 4.0, Math.max(LONGEST_BOUNCE / step, 256)));
    for (int i = 0; i < force.size(); i++) {
      if (size(i) > threshold) {
        boolean goesOn = !pulses.isEmpty() && i - pulses.getLast().to() < pause;
        pulses.add(new Pulse(goesOn ? pulses.removeLast().from() : i, i + 1));
      }
    }
  }

  private double size(int sample) {
    return Math.abs(force.get(sample) - baseline);
  }

  List<Pulse> all() {
    return pulses;
  }

  /** The force's reading at rest, between the pulses. */
  double baseline() {
    return pauses().mapToDouble(force::get).average().orElse(baseline);
  }

  private IntStream pauses() {
    return IntStream.rangeClosed(0, pulses.size())
        .flatMap(
            i -> {
              int from = i == 0 ? 0 : pulses.get(i - 1).to();
              int to = i == pulses.size() ? force.size() : pulses.get(i).from();
              // Their ends hold the pulses' skirts.
              return IntStream.range(from + (to - from) / 8, to - (to - from) / 8);
            });
  }

  /** Whether the force rests for a good part of the record, and is quiet then. */
  boolean isTransient() {
    double restless = pauses().mapToDouble(i -> size(i) * size(i)).average().orElse(peak * peak);
    return !pulses.isEmpty()
        && pulses.stream().mapToInt(Pulse::length).sum() <= (1 - AT_REST) * force.size()
        && Math.sqrt(restless) < ACTIVE * peak;
  }

  /** Whether it pushes one way, as a hammer does, and for a small part of the time. */
  boolean areImpacts() {
    double net = 0;
    double gross = 0;
    for (Pulse pulse : pulses) {
      for (int i = pulse.from(); i < pulse.to(); i++) {
        net += size(i) > ACTIVE * peak ? force.get(i) - baseline : 0;
        gross += size(i) > ACTIVE * peak ? size(i) : 0;
      }
    }
    return Math.abs(net) > gross / 3 && active < force.size() / 5;
  }

  /** Whether the force, having fallen to nothing after a peak, comes back the same way. */
  boolean isDoubleHit(Pulse pulse) {
    int top = pulse.from();
    for (int i = pulse.from(); i < pulse.to(); i++) {
      top = size(i) > size(top) ? i : top;
    }
    double height = force.get(top) - baseline;
    int width = 0;
    int end = -1;
    for (int i = pulse.from(); i < pulse.to(); i++) {
      if ((force.get(i) - baseline) / height > Math.max(SECOND_HIT, OVER_NOISE * noise / peak)) {
        // An anti-alias filter rings for a few samples after a sharp hit.
        if (end >= 0 && i - end > Math.max(width, CELL / 2)) {
          return true;
        }
        width++;
        end = i;
      }
    }
    return false;
  }

  /** The last sample before {@code limit} at which the force stands out of its noise. */
  int lastTrace(Pulse pulse, int limit) {
    double threshold = Math.max(OVER_NOISE * noise, ACTIVE * peak / 30);
    int last = Math.min(limit, force.size()) - 1;
    while (last > pulse.to() && size(last) <= threshold) {
      last--;
    }
    return last;
  }
}
