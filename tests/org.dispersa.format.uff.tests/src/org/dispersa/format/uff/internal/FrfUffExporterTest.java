package org.dispersa.format.uff.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.api.Source;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.WaveType;
import org.dispersa.testkit.Reading;
import org.dispersa.testkit.RoundTripContract;
import org.dispersa.testkit.Samples;
import org.dispersa.testkit.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrfUffExporterTest extends RoundTripContract {
  @Override
  protected Exporter exporter() {
    return Services.find(Exporter.class, "frf-uff");
  }

  @Override
  protected Source source() {
    return new UffSource();
  }

  @Override
  protected double tolerance() {
    return 1e-11;
  }

  @Override
  protected double axisTolerance() {
    return 1e-9;
  }

  @Test
  void keepsToTheColumnsOfTheStandard() throws IOException {
    List<String> lines =
        new String(written(Samples.results(Exporter.Needs.FRFS)), StandardCharsets.UTF_8)
            .lines()
            .toList();
    int start = lines.indexOf("    58");
    assertEquals(
        "    4         1    0         0 NONE               1   3 NONE               4   3",
        lines.get(start + 6));
    assertEquals(
        "         6       200         1  2.50000E+00  2.50000E+00  0.00000E+00",
        lines.get(start + 7));
    assertEquals(
        Uff.format("%20.12E", Samples.frfs().channel(0).imaginary().first()),
        lines.get(start + 12).substring(20, 40));
    assertTrue(lines.stream().allMatch(line -> line.length() <= 80));
  }

  @Test
  void keepsGroupsNumbersAndWhatTheSpectraAre(@TempDir Path folder) throws IOException {
    Channel values = Samples.frfs().channel(0);
    List<Channel> channels =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    values
                        .withName("c" + i)
                        .withPlacement(
                            Placement.UNKNOWN
                                .withNumber(2 + i)
                                .withGroup("side " + i / 2)
                                .withPosition(i % 2)
                                .withSourcePosition(7 + i / 2)))
            .toList();
    FrfSet spectra = new FrfSet(new Measurement(channels).withoutForce().withAddedDecay(2.5));
    Path file =
        Files.write(folder.resolve("a.uff"), written(new Results("", WaveType.FLEXURAL, spectra)));
    Reading reading = Reading.of(source(), List.of(file));
    assertEquals(List.of("c0", "c1", "c2", "c3"), reading.names());
    assertEquals(List.of("side 0", "side 0", "side 1", "side 1"), Uff.groups(reading));
    assertEquals(List.of("0, 0, 0", "1, 0, 0", "0, 0, 0", "1, 0, 0"), Uff.points(reading));
    assertEquals(8, reading.channels().getLast().placement().sourcePoint().orElseThrow().x());
    assertFalse(reading.measurement().isPerForce());
    assertEquals(2.5, reading.measurement().addedDecay());
    assertEquals(List.of("c3"), Reading.of(source(), List.of(file), "nodes=5").names());
  }

  @Test
  void refusesALaterVersionByName(@TempDir Path folder) throws IOException {
    String text = new String(written(Samples.results(Exporter.Needs.FRFS)), StandardCharsets.UTF_8);
    Path file =
        Files.writeString(
            folder.resolve("a.uff"), text.replace("Format version 1", "Format version 2"));
    Reading.assertRefused(() -> Reading.of(source(), List.of(file)), "not 2", "later Dispersa");
  }

  @Test
  void writesNumbersAsTheFormatterDoes() {
    for (double value : new double[] {0, 1, -9.999996, 9.999994e-5, 1e23, -1e-98, 0.001}) {
      StringBuilder text = new StringBuilder();
      UffText.append(text, value, 13, 5);
      assertEquals(Uff.format("%13.5E", value), text.toString());
    }
    StringBuilder extremes = new StringBuilder();
    UffText.append(extremes, -Double.MAX_VALUE / 2, 13, 5);
    UffText.append(extremes, Double.MIN_VALUE, 13, 5);
    assertEquals(" -8.9885E+307  4.9407E-324", extremes.toString());
  }
}
