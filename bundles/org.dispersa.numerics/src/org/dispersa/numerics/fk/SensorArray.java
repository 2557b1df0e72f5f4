package org.dispersa.numerics.fk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Values;

/**
 * The distinct sensor positions of a set of FRFs in ascending order, with a sine taper against side
 * lobes. Channels at one position are averaged.
 */
public final class SensorArray {
  /** More sensors would cost time with their square, and sharpen nothing. */
  public static final int MOST_SENSORS = 128;

  private static final double GOLDEN_RATIO = 0.6180339887498949;

  private final FrfSet frfs;
  private final List<List<Channel>> sensors;
  private final double[] positions;
  private final double[] gains;

  private SensorArray(FrfSet frfs, List<List<Channel>> sensors) {
    this.frfs = frfs;
    this.sensors = sensors;
    int size = sensors.size();
    positions = new double[size];
    gains = new double[size];
    for (int i = 0; i < size; i++) {
      positions[i] = place(sensors.get(i).getFirst());
      gains[i] = Math.sqrt(Math.sin(Math.PI * (i + 0.5) / size));
    }
  }

  /** The sensors of a set whose channels all have positions. */
  public static SensorArray of(FrfSet frfs) {
    List<Channel> channels = new ArrayList<>(frfs.channels());
    channels.sort(Comparator.comparingDouble(SensorArray::place));
    double rounding = 1e-9 * (place(channels.getLast()) - place(channels.getFirst()));
    List<List<Channel>> all = new ArrayList<>();
    for (Channel channel : channels) {
      if (all.isEmpty() || place(channel) - place(all.getLast().getFirst()) > rounding) {
        all.add(new ArrayList<>());
      }
      all.getLast().add(channel);
    }
    if (all.size() <= MOST_SENSORS) {
      return new SensorArray(frfs, all);
    }
    // One from each of equal runs, at an irregular place in it, so that no new aliases arise.
    List<List<Channel>> some = new ArrayList<>();
    for (int run = 0; run < MOST_SENSORS; run++) {
      int from = run * all.size() / MOST_SENSORS;
      int count = (run + 1) * all.size() / MOST_SENSORS - from;
      some.add(all.get(from + (int) (count * ((double) run * run * GOLDEN_RATIO % 1))));
    }
    return new SensorArray(frfs, some);
  }

  private static double place(Channel channel) {
    return channel.position().orElseThrow();
  }

  /** The sensors from index {@code from} up to, but not with, {@code to}. */
  public SensorArray part(int from, int to) {
    return new SensorArray(frfs, sensors.subList(from, to));
  }

  /** How many positions there are. */
  public int size() {
    return positions.length;
  }

  /** A sensor's position in metres. */
  public double position(int sensor) {
    return positions[sensor];
  }

  /** The distance from the first sensor to the last. */
  public double length() {
    return positions[size() - 1] - positions[0];
  }

  /** π over the mean spacing: on an even grid, the wavenumber at which aliasing starts. */
  public double nyquist() {
    return Math.PI * (size() - 1) / length();
  }

  /**
   * How alike two waves look whose wavenumbers differ by so much: 1 if they cannot be told apart.
   */
  public double overlap(double difference) {
    double re = 0;
    double im = 0;
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      double weight = gains[i] * gains[i];
      re += weight * Math.cos(difference * positions[i]);
      im += weight * Math.sin(difference * positions[i]);
      sum += weight;
    }
    return Math.hypot(re, im) / sum;
  }

  /** A function of the distance from the first sensor, sampled and tapered as the lines are. */
  public double[] sample(DoubleUnaryOperator shape) {
    double[] column = new double[size()];
    for (int i = 0; i < column.length; i++) {
      column[i] = gains[i] * shape.applyAsDouble(positions[i] - positions[0]);
    }
    return column;
  }

  /**
   * The strongest line in each of so many equal cells of the frequency axis, or of its logarithm.
   * Near a resonance, noise and the force's own field matter least. Empty cells are left out.
   */
  public List<SpatialLine> strongestLines(int cells, boolean logarithmic) {
    Values axis = frfs.frequenciesHz();
    double[] power = new double[axis.size()];
    for (List<Channel> sensor : sensors) {
      addPower(sensor.getFirst().real(), sensor.getFirst().imaginary(), power);
    }
    List<SpatialLine> lines = new ArrayList<>();
    int line = 0;
    for (int cell = 1; cell <= cells; cell++) {
      double share = (double) cell / cells;
      double edge =
          logarithmic
              ? axis.first() * Math.pow(axis.last() / axis.first(), share)
              : axis.first() + (axis.last() - axis.first()) * share;
      int best = -1;
      for (; line < power.length && (cell == cells || axis.get(line) < edge); line++) {
        best = power[line] > (best < 0 ? 0 : power[best]) ? line : best;
      }
      if (best >= 0) {
        lines.add(line(best));
      }
    }
    return lines;
  }

  private static void addPower(Values real, Values imaginary, double[] power) {
    for (int line = 0; line < power.length; line++) {
      power[line] += real.get(line) * real.get(line) + imaginary.get(line) * imaginary.get(line);
    }
  }

  private SpatialLine line(int index) {
    double[] real = new double[size()];
    double[] imaginary = new double[size()];
    for (int i = 0; i < real.length; i++) {
      for (Channel channel : sensors.get(i)) {
        real[i] += gains[i] * channel.real().get(index) / sensors.get(i).size();
        imaginary[i] += gains[i] * channel.imaginary().get(index) / sensors.get(i).size();
      }
    }
    return new SpatialLine(index, frfs.frequenciesHz().get(index), real, imaginary);
  }
}
