package org.dispersa.products;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The example rod, whose waves all travel at √(E/ρ), and a quicker version of it. */
final class Studies {
  static final String ROD = "longitudinal-free-free";

  private static final double BAR_VELOCITY = Math.sqrt(69e9 / 2700);

  private Studies() {}

  /** Writes the example with a hundredth of its lines into the product's working folder. */
  static Path shortRod(Product product, String fileName) throws IOException {
    String study = Files.readString(product.example(ROD));
    assertTrue(study.contains("0.25 Hz"));
    return Files.writeString(product.work().resolve(fileName), study.replace("0.25 Hz", "25 Hz"));
  }

  static void assertRodCurve(Path results, double tolerance) throws IOException {
    List<String> rows =
        Files.readAllLines(results.resolve("dispersion.csv")).stream()
            .filter(row -> !row.startsWith("#"))
            .toList();
    List<String> header = List.of(rows.getFirst().split(","));
    List<String[]> trusted =
        rows.stream()
            .map(row -> row.split(",", -1))
            .filter(cells -> cells[header.indexOf("status")].equals("ok"))
            .toList();
    assertTrue(trusted.size() >= 20, trusted.size() + " rows are ok");
    for (String[] cells : trusted) {
      double velocity = Double.parseDouble(cells[header.indexOf("group_velocity_m_s")]);
      assertEquals(1, velocity / BAR_VELOCITY, tolerance, "at " + cells[0] + " Hz");
    }
  }
}
