package org.dispersa.format.csv.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.api.Source;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.testkit.Reading;
import org.dispersa.testkit.RoundTripContract;
import org.dispersa.testkit.Samples;
import org.dispersa.testkit.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrfCsvExporterTest extends RoundTripContract {
  @Override
  protected Exporter exporter() {
    return Services.find(Exporter.class, "frf-csv");
  }

  @Override
  protected Source source() {
    return new CsvSource();
  }

  @Override
  protected Map<String, String> settings() {
    return Map.of("coherence", "true");
  }

  @Test
  void writesThePublishedLayoutAndSaysWhatItLeavesOut() throws IOException {
    Channel channel =
        new Channel(
                "at 0.4826 m", Values.of(10, 10.25), Values.of(0.1 + 0.2, -1e-9), Values.of(0, 2))
            .withPosition(0.4826)
            .withCoherence(Values.of(1, 1));
    FrfSet frfs =
        new FrfSet(
            new Measurement(List.of(channel))
                .withQuantity(Quantity.RECEPTANCE)
                .withSourcePosition(0.4826));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Task task = Task.of(exporter(), Map.of());
    exporter().write(new Results("", WaveType.FLEXURAL, frfs), out, task);
    assertEquals(
        """
        # dispersa_frf_table: 1
        # quantity: receptance
        # source_position_m: 0.4826
        # lines: 2
        frequency_hz,re@0.4826m,im@0.4826m
        10,0.30000000000000004,0.0
        10.25,-1.0E-9,2
        """,
        out.toString(StandardCharsets.UTF_8));
    assertTrue(task.notes().getFirst().message().contains("frf-csv.coherence=true"));
  }

  @Test
  void noNameBecomesAFormulaWhateverASpreadsheetSplitsAt() throws IOException {
    Channel channel =
        new Channel("=A1,=B1;+C1\t@D1\n-E1|=F1,\"=G1\"", Values.of(1), Values.of(1), Values.of(1));
    String text =
        new String(
            written(
                new Results(
                    "",
                    WaveType.FLEXURAL,
                    new FrfSet(new Measurement(List.of(channel)).withUnit("V,=H1")))),
            StandardCharsets.UTF_8);
    assertTrue(
        Stream.of(text.split("[,;\t|\n]")).noneMatch(cell -> cell.matches("\"?[-=+@].*")), text);
  }

  @Test
  void namesFollowTheirColumnsWhenOneIsDeleted(@TempDir Path folder) throws IOException {
    List<Channel> channels =
        List.of(
            Samples.frfs().channel(0),
            Samples.frfs().channel(1).withPosition(0.3 - 0.1 * 3),
            Samples.frfs().channel(2).withPosition(0.3 - 0.1 * 3));
    String text =
        new String(
            written(new Results("", WaveType.FLEXURAL, new FrfSet(new Measurement(channels)))),
            StandardCharsets.UTF_8);
    Reading reading =
        Reading.of(
            source(),
            List.of(
                Files.writeString(
                    folder.resolve("a.csv"),
                    text.replaceAll("(?m)^([^#,\\n]+),[^,]+,[^,]+", "$1"))));
    assertEquals(List.of("model 2", "model 3"), reading.names());
    assertEquals(0.3 - 0.1 * 3, reading.positions()[1]);
  }

  @Test
  void keepsGroupsPointsAndHowSpectraWereMade(@TempDir Path folder) throws IOException {
    Placement near = Placement.UNKNOWN.withPosition(0.1);
    List<Placement> places =
        List.of(
            near.withGroup("Z, force 1").withSourcePosition(0),
            near,
            Placement.UNKNOWN.withPoint(new Point(1, -2e-9, 0.5)));
    List<Channel> channels =
        IntStream.range(0, 3)
            .mapToObj(c -> Samples.frfs().channel(c).withPlacement(places.get(c)))
            .toList();
    Measurement made = new Measurement(channels).withoutForce().withAddedDecay(3.2);
    Path file =
        Files.write(
            folder.resolve("a.csv"), written(new Results("", WaveType.FLEXURAL, new FrfSet(made))));
    assertTrue(Files.readString(file).startsWith("# dispersa_frf_table: 2"));
    Measurement back = Reading.of(source(), List.of(file)).measurement();
    assertFalse(back.isPerForce());
    assertEquals(3.2, back.addedDecay());
    for (int c = 0; c < 3; c++) {
      Placement found = back.channels().get(c).placement();
      assertEquals(places.get(c).group(), found.group());
      assertEquals(places.get(c).sourcePosition(), found.sourcePosition());
      assertEquals(places.get(c).point(), found.point());
    }
  }

  @Test
  void keepsTheOrderOfRowsAcrossBlocks(@TempDir Path folder) throws IOException {
    List<Channel> channels =
        Samples.model(4)
            .response(Values.generate(40_000, line -> 0.1 * (line + 1)), Quantity.MOBILITY);
    Path file =
        Files.write(
            folder.resolve("a.csv"),
            written(new Results("", WaveType.FLEXURAL, new FrfSet(new Measurement(channels)))));
    List<Channel> back = Reading.of(source(), List.of(file)).channels();
    assertEquals(channels.getFirst().frequenciesHz(), back.getFirst().frequenciesHz());
    assertEquals(channels.getLast().imaginary(), back.getLast().imaginary());
  }
}
