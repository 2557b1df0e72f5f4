package org.dispersa.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.study.Registry;

/** One call of the command line, with what it printed. */
record Call(int status, String out, String err) {
  private static final Registry REGISTRY = Registry.installed();

  static Call of(Object... arguments) {
    return of(false, arguments);
  }

  static Call of(boolean onTerminal, Object[] arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Dispersa.execute(
            REGISTRY,
            new Terminal(out, err, onTerminal),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Call(status, out.toString(), err.toString());
  }

  Call succeeded() {
    assertEquals(0, status, err);
    return this;
  }

  /** Asserts bad input: status 2, and one message that holds each of the words. */
  void refused(String... words) {
    assertEquals(2, status, err);
    assertEquals(1, err.lines().filter(line -> line.startsWith("Error: ")).count(), err);
    assertTrue(Arrays.stream(words).allMatch(err::contains), err);
    assertFalse(err.contains("\tat ") || err.contains("Exception"), err);
  }

  /** The trusted rows of a curve, each by column. */
  static List<Map<String, Double>> okRows(Path table) throws IOException {
    List<String[]> lines =
        Files.readAllLines(table).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(",", -1))
            .toList();
    List<String> header = List.of(lines.getFirst());
    return lines.stream()
        .filter(cells -> "ok".equals(cells[header.indexOf("status")]))
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .filter(i -> !"status".equals(header.get(i)) && !cells[i].isEmpty())
                    .boxed()
                    .collect(Collectors.toMap(header::get, i -> Double.valueOf(cells[i]))))
        .toList();
  }
}
