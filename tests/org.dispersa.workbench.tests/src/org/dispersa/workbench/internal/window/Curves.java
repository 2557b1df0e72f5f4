package org.dispersa.workbench.internal.window;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.dispersa.api.plot.Layer;

/** Reads curves off the screen and out of the command line's results. */
final class Curves {
  /** A rod with few resonances and lines, which runs in a moment. */
  static final String SMALL_ROD =
      """
      title: Rod
      wave: longitudinal
      source: {id: sem, frequency-step: 50 Hz, max-frequency: 15 kHz, sensors: "19:3:40 in"}
      """;

  private Curves() {}

  /** Chooses a figure of the dispersion view, and returns its first line of a name. */
  static Layer.Series line(Screen screen, String title, String name) {
    screen.choose(title);
    return screen.plot(title, name).layers().stream()
        .filter(layer -> layer.name().startsWith(name) && layer instanceof Layer.Series)
        .map(Layer.Series.class::cast)
        .findFirst()
        .orElseThrow();
  }

  /** Checks that the group velocity on show is that of the trusted rows of a results folder. */
  static void assertShows(Screen screen, String estimator, Path folder) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(folder.resolve("dispersion.csv")).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    int velocity = rows.getFirst().indexOf("group_velocity_m_s");
    int status = rows.getFirst().indexOf("status");
    double[] trusted =
        rows.stream()
            .skip(1)
            .mapToDouble(
                row ->
                    "ok".equals(row.get(status))
                        ? Double.parseDouble(row.get(velocity))
                        : Double.NaN)
            .toArray();
    assertTrue(Arrays.stream(trusted).filter(Double::isFinite).count() > 20);
    assertArrayEquals(trusted, line(screen, "Group velocity", estimator).y().toArray());
  }
}
