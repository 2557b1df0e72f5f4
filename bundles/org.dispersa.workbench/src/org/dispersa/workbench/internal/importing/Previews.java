package org.dispersa.workbench.internal.importing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Records;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.api.plot.Axis;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;

/** Plots one channel as it was read. */
final class Previews {
  /** A long record is drawn by its extremes in so many stretches. */
  private static final int STRETCHES = 2000;

  private Previews() {}

  static Plot ofFrf(Measurement found, Channel channel) {
    Values size =
        Values.generate(
            channel.real().size(),
            i -> Math.hypot(channel.real().get(i), channel.imaginary().get(i)));
    return new Plot(
        "Preview: " + channel.name(),
        Axis.linear("Frequency", "Hz"),
        Axis.log("|H|", found.unit().or(() -> found.quantity().map(Quantity::unit)).orElse("")),
        List.of(new Layer.Series("", Layer.Style.LINE, channel.frequenciesHz(), size)));
  }

  /** The channel's first time record; none if all were unusable. */
  static Optional<Plot> ofRecord(Records records, Channel channel) {
    for (Take take : records.takes()) {
      for (Trace trace : take.responses()) {
        if (trace.placement().number().equals(channel.placement().number())) {
          Values samples = trace.samples();
          int[] drawn = extremes(samples);
          String unit =
              records
                  .unit()
                  .or(
                      () ->
                          records
                              .quantity()
                              .map(known -> List.of("m", "m/s", "m/s²").get(known.power())))
                  .orElse("");
          return Optional.of(
              new Plot(
                  "Preview: " + channel.name(),
                  Axis.linear("Time", "s"),
                  Axis.linear("Response", unit),
                  List.of(
                      new Layer.Series(
                          "",
                          Layer.Style.LINE,
                          take.times().select(drawn),
                          samples.select(drawn)))));
        }
      }
    }
    return Optional.empty();
  }

  private static int[] extremes(Values samples) {
    int width = Math.ceilDiv(samples.size(), STRETCHES);
    IntStream.Builder kept = IntStream.builder();
    for (int from = 0; from < samples.size(); from += width) {
      int low = from;
      int high = from;
      for (int i = from; i < Math.min(from + width, samples.size()); i++) {
        low = samples.get(i) < samples.get(low) ? i : low;
        high = samples.get(i) > samples.get(high) ? i : high;
      }
      kept.add(Math.min(low, high)).add(Math.max(low, high));
    }
    return kept.build().distinct().toArray();
  }
}
