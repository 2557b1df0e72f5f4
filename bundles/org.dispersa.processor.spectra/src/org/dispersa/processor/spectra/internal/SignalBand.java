package org.dispersa.processor.spectra.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dispersa.api.Task;

/**
 * Finds the band that holds signal in spectra with no force, from one look at each channel. Noise
 * is weak, differs from channel to channel, and lasts the whole record; a cell of lines that fails
 * any of the three holds signal. The limits were chosen on two laser scans, a measured and a
 * computed ground array, and computed Lamb waves.
 */
final class SignalBand {
  /** Power over the noise floor. */
  private static final double STRONG = 4;

  /** The correlation of neighbouring channels, and the squared one of neighbouring lines. */
  private static final double ALIKE = 0.2;

  /** Power over what the cut at the record's end leaks into every line. */
  private static final double OVER_LEAKAGE = 3;

  private final int length;
  private final LineRange lines;
  private final int[] edges;
  private final double[] power;
  private final double[] neighbours;
  private final double[] concentration;

  /** The correlation of neighbouring lines that the window gives to noise. */
  private final double ofWindow;

  private double[] previous;
  private double cuts;
  private int channels;

  SignalBand(Transform transform, double[] window) {
    length = transform.length();
    double[] squares = new double[3];
    for (int i = 0; i < length; i++) {
      squares[0] += window[i] * window[i];
      squares[1] += window[i] * window[i] * Math.cos(2 * Math.PI * i / length);
      squares[2] += window[i] * window[i] * Math.sin(2 * Math.PI * i / length);
    }
    ofWindow = Math.hypot(squares[1], squares[2]) / squares[0];
    lines = new LineRange(1, transform.lines());
    edges = lines.cellEdges();
    power = new double[transform.lines()];
    neighbours = new double[length];
    concentration = new double[edges.length - 1];
    previous = new double[length];
  }

  /** Adds the next channel, whose windowed record was cut off at the given height. */
  void add(double[] x, double cut) {
    for (int k = lines.from(); k < lines.to(); k++) {
      power[k] += Transform.power(x, k);
      neighbours[2 * k] += x[2 * k] * previous[2 * k] + x[2 * k + 1] * previous[2 * k + 1];
      neighbours[2 * k + 1] += x[2 * k + 1] * previous[2 * k] - x[2 * k] * previous[2 * k + 1];
    }
    for (int cell = 0; cell < concentration.length; cell++) {
      concentration[cell] += concentration(x, edges[cell], edges[cell + 1]);
    }
    previous = x;
    cuts += cut * cut;
    channels++;
  }

  /** A short arrival turns the phase evenly from line to line. This is 1 then, and 0 for noise. */
  private static double concentration(double[] x, int from, int to) {
    double real = 0;
    double imaginary = 0;
    double squares = 0;
    double sizes = 0;
    for (int k = 2 * from + 2; k < 2 * to; k += 2) {
      double re = x[k] * x[k - 2] + x[k + 1] * x[k - 1];
      double im = x[k + 1] * x[k - 2] - x[k] * x[k - 1];
      real += re;
      imaginary += im;
      squares += re * re + im * im;
      sizes += Math.sqrt(re * re + im * im);
    }
    double pairs = sizes * sizes - squares;
    return pairs > 0 ? (real * real + imaginary * imaginary - squares) / pairs : 0;
  }

  LineRange find(double spacingHz, Task task) {
    double[] levels =
        IntStream.range(0, concentration.length)
            .mapToDouble(cell -> Quantiles.of(power, edges[cell], edges[cell + 1], 0.5))
            .toArray();
    double floor = floor(levels);
    int loudest = 0;
    for (int cell = 0; cell < levels.length; cell++) {
      loudest = levels[cell] > levels[loudest] ? cell : loudest;
    }
    int peak = loudest;
    return lines.narrowed(
        cell ->
            (levels[cell] > STRONG * floor || isAlikeInSpace(cell) || isShortInTime(cell))
                && (cell <= peak || isOverLeakage(cell)),
        line -> line * spacingHz,
        "they hold only noise",
        task);
  }

  /** The flattest quarter of the lines, among their weaker half; 0 if even that is not flat. */
  private double floor(double[] levels) {
    double[] byLine = new double[lines.size()];
    for (int cell = 0; cell < levels.length; cell++) {
      Arrays.fill(byLine, edges[cell] - lines.from(), edges[cell + 1] - lines.from(), levels[cell]);
    }
    Arrays.sort(byLine);
    int quarter = byLine.length / 4;
    double flattest = 2;
    double floor = 0;
    for (int from = 0; from <= quarter; from++) {
      if (byLine[from + quarter] < flattest * byLine[from]) {
        flattest = byLine[from + quarter] / byLine[from];
        floor = byLine[from + quarter / 2];
      }
    }
    return floor;
  }

  /** The correlation of n channels of noise is about 1 / √n. */
  private boolean isAlikeInSpace(int cell) {
    double[] correlations =
        IntStream.range(edges[cell], edges[cell + 1])
            .mapToDouble(k -> Math.sqrt(Transform.power(neighbours, k)) / power[k])
            .toArray();
    return Quantiles.of(correlations, 0.5) > Math.max(ALIKE, 2 / Math.sqrt(channels));
  }

  /** For noise it scatters by about 2 / (lines × √channels). */
  private boolean isShortInTime(int cell) {
    double chance = 10 / ((edges[cell + 1] - edges[cell]) * Math.sqrt(channels));
    return concentration[cell] / channels > ofWindow + (1 - ofWindow) * Math.max(ALIKE, chance);
  }

  /** A step of height h has the spectrum h / (2 sin(πk / n)). */
  private boolean isOverLeakage(int cell) {
    double sine = 2 * Math.sin(Math.PI * edges[cell] / length);
    return Arrays.stream(power, edges[cell], edges[cell + 1]).average().orElseThrow()
        > OVER_LEAKAGE * cuts / (sine * sine);
  }
}
