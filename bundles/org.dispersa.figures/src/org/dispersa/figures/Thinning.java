package org.dispersa.figures;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Values;
import org.dispersa.api.plot.Axis;
import org.dispersa.api.plot.Layer;

/** Drops points that could not be seen, and keeps the peaks. Values are never averaged. */
public final class Thinning {
  private static final int KEPT_PER_CELL = 4;

  private Thinning() {}

  /**
   * What is visible of a series between {@code from} and {@code to} on a plot so many pixels wide:
   * the first, lowest, highest and last point in each pixel column, a gap where it has one, and the
   * neighbours outside the range. Markers, and lines whose x does not ascend, are returned whole.
   */
  public static Layer.Series series(
      Layer.Series series, Axis axis, double from, double to, int pixels) {
    Values x = series.x();
    Values y = series.y();
    boolean line = series.style() == Layer.Style.LINE || series.style() == Layer.Style.DASHED;
    if (!line || x.size() <= KEPT_PER_CELL * (long) pixels || !ascends(x)) {
      return series;
    }
    BitSet kept = new BitSet();
    int start = firstNotBelow(x, from);
    kept.set(Math.max(start - 1, 0));
    for (int pixel = 1; pixel <= pixels; pixel++) {
      double share = (double) pixel / pixels;
      double edge =
          axis.logarithmic() ? from * Math.pow(to / from, share) : from + (to - from) * share;
      int end = firstNotBelow(x, pixel == pixels ? Math.nextUp(to) : edge);
      if (end > start) {
        keepOutline(y, start, end, kept);
        start = end;
      }
    }
    kept.set(Math.min(start, x.size() - 1));
    int[] indices = kept.stream().toArray();
    return new Layer.Series(series.name(), series.style(), x.select(indices), y.select(indices));
  }

  /**
   * At most {@code lines} lines (8 or more) of a set, with both ends. The axis is cut into cells
   * that are narrow on linear and logarithmic axes alike. Each keeps its first line, the highest
   * and lowest of the summed response, and the line that stands out most in any one channel.
   */
  public static FrfSet frfs(FrfSet frfs, int lines) {
    return frfs.lineCount() <= lines
        ? frfs
        : frfs.select(lines(frfs.frequenciesHz(), frfs.channels(), lines));
  }

  /** The indices of the lines that {@link #frfs} keeps of these channels. */
  static int[] lines(Values axis, List<Channel> channels, int lines) {
    if (axis.size() <= lines) {
      return IntStream.range(0, axis.size()).toArray();
    }
    int cells = Math.max(1, (lines - 1) / KEPT_PER_CELL);
    double logStep = Math.log(axis.last() / axis.first()) / cells * 2;
    double step = (axis.last() - axis.first()) / cells * 2;
    BitSet kept = new BitSet();
    kept.set(axis.size() - 1);
    int start = 0;
    for (int cell = 1; start < axis.size(); cell++) {
      double hertz = axis.get(start);
      double edge = Math.min(hertz + step, hertz * Math.exp(logStep));
      int end = cell == cells ? axis.size() : Math.max(start + 1, firstNotBelow(axis, edge));
      keepPeaks(channels, start, end, kept);
      start = end;
    }
    return kept.stream().toArray();
  }

  private static void keepPeaks(List<Channel> channels, int start, int end, BitSet kept) {
    double[] total = new double[end - start];
    double sharpest = 0;
    int sharpestLine = start;
    for (Channel channel : channels) {
      Values real = channel.real();
      Values imaginary = channel.imaginary();
      double sum = 0;
      double peak = 0;
      int peakLine = start;
      for (int line = start; line < end; line++) {
        double power = real.get(line) * real.get(line) + imaginary.get(line) * imaginary.get(line);
        total[line - start] += power;
        sum += power;
        if (power > peak) {
          peak = power;
          peakLine = line;
        }
      }
      if (peak > sharpest * sum) {
        sharpest = peak / sum;
        sharpestLine = peakLine;
      }
    }
    kept.set(start);
    kept.set(sharpestLine);
    keepExtremes(Values.adopt(total), 0, total.length, start, kept);
  }

  private static void keepOutline(Values y, int start, int end, BitSet kept) {
    kept.set(start);
    kept.set(end - 1);
    keepExtremes(y, start, end, 0, kept);
  }

  /** Keeps the lowest, the highest and one NaN, each at its index plus {@code shift}. */
  private static void keepExtremes(Values y, int start, int end, int shift, BitSet kept) {
    int lowest = start;
    int highest = start;
    int gap = -1;
    for (int i = start; i < end; i++) {
      if (Double.isNaN(y.get(i))) {
        gap = i;
      } else {
        lowest = y.get(i) >= y.get(lowest) ? lowest : i;
        highest = y.get(i) <= y.get(highest) ? highest : i;
      }
    }
    kept.set(lowest + shift);
    kept.set(highest + shift);
    kept.set((gap < 0 ? lowest : gap) + shift);
  }

  private static boolean ascends(Values x) {
    for (int i = 1; i < x.size(); i++) {
      if (!(x.get(i) >= x.get(i - 1))) {
        return false;
      }
    }
    return true;
  }

  /** The index of the first ascending value at or above a limit; the size if there is none. */
  static int firstNotBelow(Values x, double limit) {
    int low = 0;
    int high = x.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (x.get(middle) < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
