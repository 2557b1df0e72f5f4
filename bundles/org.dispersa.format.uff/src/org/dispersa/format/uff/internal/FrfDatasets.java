package org.dispersa.format.uff.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.Decimals;
import org.dispersa.format.uff.internal.dataset.DataAxis;
import org.dispersa.format.uff.internal.dataset.FunctionHeader;

/** Writes FRFs and their coherence as datasets 58 or 58b, in double precision. */
final class FrfDatasets {
  private static final int BLOCK = 1 << 16;

  private final Results results;
  private final OutputStream out;
  private final UffText text;
  private final boolean binary;
  private final Task task;
  private final Values axis;
  private final String start;
  private final String step;
  private final boolean even;
  private final List<String> abscissas;
  private final List<Integer> sources;

  FrfDatasets(Results results, OutputStream out, boolean binary, Task task) {
    this.results = results;
    this.out = out;
    this.binary = binary;
    this.task = task;
    text = new UffText(out);
    sources = UffText.sourceNodes(results.frfs());
    axis = results.frfs().frequenciesHz();
    start = UffText.abscissa(axis.first());
    step = UffText.abscissa(axis.size() > 1 ? (axis.last() - axis.first()) / (axis.size() - 1) : 1);
    double first = Decimals.parse(start.strip());
    double stride = Decimals.parse(step.strip());
    // Start and step serve wherever they are at least as exact as single precision would be.
    even =
        IntStream.range(0, axis.size())
            .allMatch(
                line ->
                    Math.abs(first + line * stride - axis.get(line))
                        <= (binary ? 1e-8 : 1e-10) * axis.get(line));
    abscissas = even || binary ? List.of() : axis.stream().mapToObj(UffText::abscissa).toList();
  }

  void write() throws IOException {
    FrfSet frfs = results.frfs();
    if (binary && !even && axis.stream().anyMatch(hertz -> (float) hertz != hertz)) {
      task.warn(
          "precision-lost",
          "Dataset 58b keeps only seven digits of unevenly spaced frequencies; text UFF keeps ten,"
              + " and CSV and MAT keep all.");
    }
    text.preface(results);
    for (int i = 0; i < frfs.channelCount(); i++) {
      task.progress((double) i / frfs.channelCount(), "Writing the universal file");
      Channel channel = frfs.channel(i);
      function(
          i,
          frfs.measurement().isPerForce() ? FunctionHeader.FRF : FunctionHeader.SPECTRUM,
          List.of(channel.real(), channel.imaginary()));
      if (channel.coherence().isPresent()) {
        Values given = channel.coherence().get();
        function(
            i,
            FunctionHeader.COHERENCE,
            List.of(
                Values.generate(
                    given.size(), line -> Double.isFinite(given.get(line)) ? given.get(line) : 0)));
      }
    }
  }

  private void function(int index, int type, List<Values> parts) throws IOException {
    FrfSet frfs = results.frfs();
    int direction = UffText.direction(results.wave());
    int pointSize = (even ? 0 : Float.BYTES) + parts.size() * Double.BYTES;
    if (binary) {
      text.line(
          "    -1%n%6db%6d%6d%12d%12d%6d%6$6d%6$12d%6$12d",
          58, 1, 2, 11, (long) axis.size() * pointSize, 0);
    } else {
      text.begin(58);
    }
    text.text(frfs.channel(index).name());
    for (String remark : Remarks.of(frfs.channel(index), frfs.measurement())) {
      text.text(remark);
    }
    int node = frfs.channelNumber(index);
    text.line(
        "%5d%10d%5d%10d %-10s%10d%4d %5$-10s%10d%7$4d",
        type, node, 0, 0, "NONE", node, direction, sources.get(index));
    String zero = UffText.abscissa(0);
    text.line(
        "%10d%10d%10d%s%s%s",
        parts.size() == 2 ? 6 : 4,
        axis.size(),
        even ? 1 : 0,
        even ? start : zero,
        even ? step : zero,
        zero);
    axis(DataAxis.FREQUENCY, 0, 0, "Frequency", "Hz");
    ordinates(type != FunctionHeader.COHERENCE ? frfs.measurement() : new Measurement(List.of()));
    axis(0, 0, 0, "NONE", "NONE");
    if (binary) {
      bytes(parts);
    } else {
      digits(parts);
    }
    text.end();
  }

  private void ordinates(Measurement measurement) throws IOException {
    Optional<Quantity> quantity = measurement.quantity();
    boolean perForce =
        quantity.isPresent() && measurement.unit().isEmpty() && measurement.isPerForce();
    String unit =
        measurement
            .unit()
            .or(() -> quantity.map(known -> List.of("m", "m/s", "m/s^2").get(known.power())))
            .orElse("NONE");
    axis(
        quantity.map(known -> DataAxis.MOTIONS.get(known.power())).orElse(0),
        quantity.isPresent() ? 1 : 0,
        0,
        "NONE",
        unit.replace("²", "^2").replace('·', '*'));
    axis(perForce ? DataAxis.FORCE : 0, 0, perForce ? 1 : 0, "NONE", perForce ? "N" : "NONE");
  }

  private void axis(int type, int length, int force, String label, String unit) throws IOException {
    text.line("%10d%5d%5d%5d %-20s %-20s", type, length, force, 0, label, UffText.fitted(unit, 20));
  }

  private void bytes(List<Values> parts) throws IOException {
    ByteBuffer block = ByteBuffer.allocate(BLOCK).order(ByteOrder.LITTLE_ENDIAN);
    for (int line = 0; line < axis.size(); line++) {
      if (!even) {
        block.putFloat((float) axis.get(line));
      }
      for (Values part : parts) {
        block.putDouble(part.get(line));
      }
      if (block.remaining() < 3 * Double.BYTES || line == axis.size() - 1) {
        out.write(block.array(), 0, block.position());
        block.clear();
      }
    }
  }

  private void digits(List<Values> parts) throws IOException {
    int pointsOnALine = (even ? 4 : 2) / parts.size();
    StringBuilder block = new StringBuilder();
    for (int line = 0; line < axis.size(); line++) {
      block.append(even ? "" : abscissas.get(line));
      for (Values part : parts) {
        UffText.append(block, part.get(line), 20, 12);
      }
      boolean last = line == axis.size() - 1;
      if (last || (line + 1) % pointsOnALine == 0) {
        block.append('\n');
      }
      if (last || block.length() > BLOCK) {
        task.checkCancelled();
        text.write(block);
        block.setLength(0);
      }
    }
  }
}
