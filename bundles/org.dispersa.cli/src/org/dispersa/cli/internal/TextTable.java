package org.dispersa.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rows of text in indented, aligned columns. */
final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  TextTable add(List<String> cells) {
    rows.add(cells.stream().map(cell -> cell.replaceAll("\\s", " ")).toList());
    return this;
  }

  List<String> lines() {
    int[] widths =
        IntStream.range(0, rows.isEmpty() ? 0 : rows.getFirst().size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                    .mapToObj(
                        column ->
                            "  "
                                + row.get(column)
                                + " ".repeat(widths[column] - row.get(column).length()))
                    .collect(Collectors.joining())
                    .stripTrailing())
        .toList();
  }
}
