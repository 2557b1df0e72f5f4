package org.dispersa.format.csv.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Setting;
import org.osgi.service.component.annotations.Component;

/** Writes the FRF table. */
@Component(service = Exporter.class)
public final class FrfCsvExporter implements Exporter {
  private static final Setting<Boolean> COHERENCE =
      Setting.flag("coherence", "Write coherence")
          .withHelp(
              "Adds a column after each pair that has coherence. Scripts that expect only pairs"
                  + " cannot read it.")
          .withDefault("false");

  private static final int VALUES_IN_A_BLOCK = 20_000;
  private static final int BLOCKS_AT_ONCE = 16;

  @Override
  public String id() {
    return "frf-csv";
  }

  @Override
  public String name() {
    return "FRF table (CSV)";
  }

  @Override
  public String description() {
    return "The FRFs as real and imaginary parts in SI, with every digit of a double.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(COHERENCE);
  }

  @Override
  public Needs needs() {
    return Needs.FRFS;
  }

  @Override
  public String fileName() {
    return "frfs.csv";
  }

  @Override
  public List<String> convertsTo() {
    return List.of("csv");
  }

  @Override
  public void write(Results results, OutputStream out, Task task) throws IOException {
    FrfSet frfs = results.frfs();
    boolean withCoherence = task.settings().get(COHERENCE);
    List<Values> columns = new ArrayList<>(List.of(frfs.frequenciesHz()));
    for (Channel channel : frfs.channels()) {
      columns.addAll(List.of(channel.real(), channel.imaginary()));
      if (withCoherence) {
        channel.coherence().ifPresent(columns::add);
      } else if (channel.coherence().isPresent()) {
        task.inform(
            "coherence-left-out",
            "The table leaves out the coherence; --set frf-csv.coherence=true keeps it.");
      }
    }
    out.write(FrfTable.header(frfs, withCoherence).getBytes(StandardCharsets.UTF_8));
    int lines = frfs.lineCount();
    int block = VALUES_IN_A_BLOCK / columns.size() + 1;
    for (int line = 0; line < lines; line += block * BLOCKS_AT_ONCE) {
      task.progress((double) line / lines, "Writing the FRF table");
      int first = line;
      List<byte[]> blocks =
          IntStream.range(0, BLOCKS_AT_ONCE)
              .parallel()
              .mapToObj(
                  i -> rows(columns, first + i * block, Math.min(lines, first + (i + 1) * block)))
              .toList();
      for (byte[] bytes : blocks) {
        out.write(bytes);
      }
    }
  }

  private static byte[] rows(List<Values> columns, int from, int to) {
    StringBuilder text = new StringBuilder(Math.max(0, to - from) * columns.size() * 24);
    for (int line = from; line < to; line++) {
      for (Values column : columns) {
        double value = column.get(line);
        if (value == (int) value && value != 0) {
          text.append((int) value);
        } else {
          text.append(value);
        }
        text.append(',');
      }
      text.setCharAt(text.length() - 1, '\n');
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }
}
