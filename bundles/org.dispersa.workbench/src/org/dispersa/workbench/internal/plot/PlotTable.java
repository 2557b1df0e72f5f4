package org.dispersa.workbench.internal.plot;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.dispersa.api.data.Spreadsheets;
import org.dispersa.api.data.Values;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;

/**
 * The numbers behind some plots as CSV: every point, whatever the zoom. Each layer has its columns,
 * after a column of x unless it shares the one before.
 */
final class PlotTable {
  private final List<String> headings = new ArrayList<>();
  private final List<Values> columns = new ArrayList<>();
  private Values lastX = Values.EMPTY;

  PlotTable(List<Plot> plots) {
    for (Plot plot : plots) {
      plot.layers().forEach(layer -> add(plot, layer));
    }
  }

  private void add(Plot plot, Layer layer) {
    String prefix = layer.name().isEmpty() ? "" : layer.name() + ": ";
    String y = prefix + plot.y().title();
    switch (layer) {
      case Layer.Series series -> add(plot, series.x(), y, series.y());
      case Layer.Band band -> {
        add(plot, band.x(), y + ", low", band.low());
        add(plot, band.x(), y + ", high", band.high());
      }
      case Layer.Marks marks -> {
        add(prefix + plot.x().title(), marks.x());
        lastX = Values.EMPTY;
      }
      case Layer.HeatMap map -> {
        int width = map.x().size();
        Values x = Values.generate(map.z().size(), i -> map.x().get(i % width));
        add(plot, x, plot.y().title(), Values.generate(x.size(), i -> map.y().get(i / width)));
        add(map.name(), map.z());
      }
    }
  }

  private void add(Plot plot, Values x, String heading, Values y) {
    if (y.stream().anyMatch(Double::isFinite)) {
      if (!x.equals(lastX)) {
        add(plot.x().title(), x);
        lastX = x;
      }
      add(heading, y);
    }
  }

  private void add(String heading, Values values) {
    headings.add(Spreadsheets.text(heading));
    columns.add(values);
  }

  /** Writes it as UTF-8, and leaves the stream open. */
  void write(OutputStream out) throws IOException {
    CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .build(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    csv.writeRecord(headings);
    int rows = columns.stream().mapToInt(Values::size).max().orElse(0);
    for (int row = 0; row < rows; row++) {
      List<String> cells = new ArrayList<>();
      for (Values column : columns) {
        boolean has = row < column.size() && Double.isFinite(column.get(row));
        cells.add(has ? Double.toString(column.get(row)) : "");
      }
      csv.writeRecord(cells);
    }
    csv.flush();
  }
}
