package org.dispersa.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dispersa.api.Results;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Records;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.api.plot.Axis;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;

/**
 * Time records as a distance-time picture, and their force. Each trace is scaled to its own peak.
 * Of repeats the first is shown, and of groups the first.
 */
public final class RecordFigures {
  private static final String RESPONSES = "Responses in distance and time";
  private static final String FORCE = "Force record";
  private static final int MOST_ROWS = 128;
  private static final int MOST_COLUMNS = 600;
  private static final int FEWEST_COLUMNS = 96;

  private record Row(Take take, Trace trace) {}

  /** The samples of the first take from {@code from} on, {@code stride} to a column. */
  private record Span(String name, int from, int stride, int columns) {
    static Span of(String name, int from, int count) {
      int stride = Math.ceilDiv(count, MOST_COLUMNS);
      return new Span(name, from, stride, count / stride);
    }

    /** The sample of each column that lies farthest from a level, so that no peak is lost. */
    double[] peaks(Values samples, int shift, double level) {
      double[] peaks = new double[columns];
      for (int i = Math.max(0, -shift - from);
          i < columns * stride && from + shift + i < samples.size();
          i++) {
        double value = samples.get(from + shift + i) - level;
        peaks[i / stride] =
            Math.abs(value) > Math.abs(peaks[i / stride]) ? value : peaks[i / stride];
      }
      return peaks;
    }
  }

  private final Take first;
  private final Values gate;
  private final double step;
  private final Axis place;
  private final TreeMap<Double, Row> rows = new TreeMap<>();
  private final Map<Take, Integer> starts = new IdentityHashMap<>();

  private RecordFigures(Records records, FrfSet frfs, Values gate) {
    this.gate = gate;
    first = records.takes().getFirst();
    step = (first.times().last() - first.times().first()) / (first.times().size() - 1);
    place = frfs.hasPositions() ? Axis.linear("Position", "m") : Axis.linear("Channel", "");
    Map<Integer, Row> byNumber = new HashMap<>();
    for (Take take : records.takes()) {
      take.responses()
          .forEach(
              one -> byNumber.putIfAbsent(one.placement().number().orElse(0), new Row(take, one)));
    }
    TreeMap<Double, Row> all = new TreeMap<>();
    boolean placed = frfs.hasPositions();
    for (int c = 0; c < frfs.channelCount(); c++) {
      Channel channel = frfs.channel(c);
      Row row = byNumber.get(frfs.channelNumber(c));
      if (row != null && channel.placement().group().equals(frfs.channel(0).placement().group())) {
        all.putIfAbsent(placed ? channel.position().orElseThrow() : frfs.channelNumber(c), row);
      }
    }
    List<Map.Entry<Double, Row>> sorted = List.copyOf(all.entrySet());
    for (int i = 0; i < sorted.size(); i += Math.ceilDiv(sorted.size(), MOST_ROWS)) {
      rows.put(sorted.get(i).getKey(), sorted.get(i).getValue());
    }
  }

  /**
   * The plots of the whole records and, if they are long, of the first arrivals.
   *
   * @param frfs what was made of the records, which says where each channel stands
   * @param gate the times to mark
   */
  public static List<Plot> of(Records records, FrfSet frfs, Values gate) {
    return new RecordFigures(records, frfs, gate).plots();
  }

  /** Whether a plot is one of these. */
  public static boolean isOfRecords(Plot plot) {
    return RESPONSES.equals(plot.title()) || FORCE.equals(plot.title());
  }

  /** Those among some results; none if the input held no time records. */
  public static List<Plot> in(Results results) {
    return results.plots().values().stream()
        .flatMap(List::stream)
        .filter(RecordFigures::isOfRecords)
        .toList();
  }

  private List<Plot> plots() {
    List<Span> spans = spans();
    List<double[]> cells =
        spans.stream().map(span -> new double[span.columns() * rows.size()]).toList();
    int at = 0;
    for (Row row : rows.values()) {
      Values samples = row.trace().samples();
      double mean = samples.stream().average().orElse(0);
      for (int i = 0; i < spans.size(); i++) {
        double[] peaks = spans.get(i).peaks(samples, shift(row.take()), mean);
        double peak = Values.adopt(peaks).stream().map(Math::abs).max().orElse(0);
        for (int column = 0; peak > 0 && column < peaks.length; column++) {
          cells.get(i)[at * peaks.length + column] = Math.rint(100 * peaks[column] / peak) / 100;
        }
      }
      at++;
    }
    Values places = Values.adopt(rows.keySet().stream().mapToDouble(x -> x).toArray());
    List<Plot> plots = new ArrayList<>();
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      Values z = Values.adopt(cells.get(i));
      plots.add(
          plot(
              RESPONSES,
              span,
              place,
              places,
              new Layer.HeatMap("Response over its peak", times(span), places, z)));
    }
    for (Values force : first.force().map(Trace::samples).stream().toList()) {
      for (Span span : spans) {
        Values peaks = Values.adopt(span.peaks(force, 0, 0));
        plots.add(
            plot(
                FORCE,
                span,
                Axis.linear("Force", "N"),
                peaks,
                new Layer.Series("", Layer.Style.LINE, times(span), peaks)));
      }
    }
    return plots;
  }

  private List<Span> spans() {
    int length = first.times().size();
    List<Row> shown = List.copyOf(rows.values());
    int[] onsets =
        IntStream.of(0, shown.size() / 2, shown.size() - 1)
            .mapToObj(shown::get)
            .mapToInt(row -> onset(row.trace().samples()) - shift(row.take()))
            .sorted()
            .toArray();
    int count = Math.max(FEWEST_COLUMNS, 4 * (onsets[2] - onsets[0]));
    return 4 * count > length || length <= MOST_COLUMNS
        ? List.of(Span.of("", 0, length))
        : List.of(
            Span.of("Whole record", 0, length),
            Span.of("First arrivals", Math.clamp(onsets[0] - count / 5, 0, length - count), count));
  }

  /** The sample at which a trace first reaches a quarter of its peak. */
  private static int onset(Values samples) {
    double mean = samples.stream().average().orElse(0);
    double peak = samples.stream().map(value -> Math.abs(value - mean)).max().orElse(0);
    return IntStream.range(0, samples.size())
        .filter(i -> Math.abs(samples.get(i) - mean) >= peak / 4)
        .findFirst()
        .orElse(0);
  }

  /** The samples by which a take lags the first: by its hit, or with no force by its clock. */
  private int shift(Take take) {
    return start(take) - start(first);
  }

  private int start(Take take) {
    return starts.computeIfAbsent(
        take,
        unseen ->
            take.force()
                .map(force -> onset(force.samples()))
                .orElse((int) Math.round((first.times().first() - take.times().first()) / step)));
  }

  /** How many of the axis' unit make a second. */
  private double scale(Span span) {
    double duration = span.columns() * span.stride() * step;
    return duration < 2e-3 ? 1e6 : duration < 2 ? 1e3 : 1;
  }

  private Values times(Span span) {
    double middle = span.from() + (span.stride() - 1) / 2.0;
    return Values.generate(
        span.columns(),
        i -> scale(span) * (first.times().first() + (middle + i * span.stride()) * step));
  }

  private Plot plot(String title, Span span, Axis y, Values heights, Layer layer) {
    double scale = scale(span);
    Values times = times(span);
    double[] edges =
        gate.stream()
            .map(time -> time * scale)
            .filter(time -> time > times.first() && time < times.last())
            .toArray();
    return new Plot(
            title,
            Axis.linear("Time", scale == 1 ? "s" : scale == 1e3 ? "ms" : "µs"),
            y,
            edges.length == 0 ? List.of(layer) : List.of(layer, gate(edges, heights)))
        .withTopic(Plot.Topic.FRFS)
        .withVariant(span.name());
  }

  /** Upright dashed lines, which stand out on a picture where marks would not. */
  private static Layer gate(double[] edges, Values heights) {
    double[] ends = {
      heights.stream().min().orElse(0), heights.stream().max().orElse(0), Double.NaN
    };
    return new Layer.Series(
        "Gate",
        Layer.Style.DASHED,
        Values.generate(3 * edges.length, i -> edges[i / 3]),
        Values.generate(3 * edges.length, i -> ends[i % 3]));
  }
}
