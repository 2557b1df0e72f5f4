package org.dispersa.format.uff.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Records;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.TestData;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.format.common.Decimals;
import org.dispersa.testkit.Reading;
import org.junit.jupiter.api.Test;

/** Time functions as takes. Each has the samples s, 2s and 3s at 10, 20 and 30 ms. */
class TimeRecordsTest extends Uff {
  private static Function58 signal(int node, int direction, double scale, int type, String unit) {
    return frf(node, direction, 0, 0)
        .with(
            f -> {
              f.type = 1;
              f.ordinate = 2;
              f.scale = scale;
              f.abscissa = axis(17, "ms");
              f.numerator = axis(type, unit);
              f.denominator = axis(0, "NONE");
            });
  }

  private static Function58 response(int node, double scale) {
    return signal(node, 3, scale, 12, "m/s^2");
  }

  private static Function58 force(int node, double scale) {
    return signal(node, 3, scale, 13, "N");
  }

  private TestData acquire(List<Path> files, Map<String, String> settings) throws IOException {
    Source source = new UffSource();
    return source.acquire(new SourceInput(files, WaveType.FLEXURAL), Task.of(source, settings));
  }

  private Records records(Map<String, String> settings, Object... functions) throws IOException {
    return (Records) acquire(List.of(file("a.uff", join(functions))), settings);
  }

  /** Each take as "force: name=first sample ...". */
  private static String describe(TestData data) {
    return ((Records) data)
        .takes().stream()
            .map(
                take ->
                    take.force()
                            .map(force -> Decimals.plain(force.samples().first()) + ": ")
                            .orElse("")
                        + take.responses().stream()
                            .map(
                                trace ->
                                    trace.name() + "=" + Decimals.plain(trace.samples().first()))
                            .collect(Collectors.joining(" ")))
            .collect(Collectors.joining(" | "));
  }

  private String takes(Object... functions) throws IOException {
    return describe(records(Map.of(), functions));
  }

  @Test
  void readsUnitsTimesSignsAndPoints() throws IOException {
    Records records =
        records(
            Map.of(),
            units(1000, 1000),
            nodes(node(1, 100, 0, 0), node(2, 300, 0, 0), node(9, 50, 0, 0)),
            signal(9, 3, 2000, 13, "NONE"),
            signal(1, 3, 1, 12, "g"),
            signal(2, -3, 500, 12, "NONE"));
    assertEquals("2: 1Z=9.80665 2Z=-0.5", describe(records));
    assertEquals(Optional.of(Quantity.ACCELERANCE), records.quantity());
    Take take = records.takes().getFirst();
    assertArrayEquals(new double[] {0.01, 0.02, 0.03}, take.times().toArray(), 1e-15);
    Placement second = take.responses().getLast().placement();
    assertEquals(new Point(0.3, 0, 0), second.point().orElseThrow());
    assertEquals(new Point(0.05, 0, 0), second.sourcePoint().orElseThrow());
  }

  @Test
  void pairsRepeatsWithTheirForceInAnyOrderOfWriting() throws IOException {
    Object f = force(9, 7);
    Object g = force(9, 8);
    Object[] r = {response(1, 1), response(2, 2), response(1, 3), response(2, 4)};
    String expected = "7: 1Z=1 2Z=2 | 8: 1Z=3 2Z=4";
    assertEquals(expected, takes(f, r[0], r[1], g, r[2], r[3]));
    assertEquals(expected, takes(r[0], r[1], f, r[2], r[3], g));
    assertEquals(expected, takes(r[0], f, r[1], r[2], g, r[3]));
    assertEquals(expected, takes(f, g, r[0], r[2], r[1], r[3]));
    assertEquals("1Z=1 2Z=2 | 1Z=3 2Z=4", takes(r));
    assertEquals("7: 1Z=1 2Z=2 | 8: 3Z=5", takes(f, r[0], r[1], g, response(3, 5)));
    assertEquals("7: 1Z=1 2Z=2 | 8: 3Z=5", takes(r[0], r[1], f, response(3, 5), g));
  }

  @Test
  void aRovingHammerNamesTheChannels() throws IOException {
    assertEquals(
        "7: 1Z=1 | 8: 2Z=2", takes(force(1, 7), response(5, 1), force(2, 8), response(5, 2)));
  }

  @Test
  void takesAFileForEachPointOrChannel() throws IOException {
    assertEquals(
        "7: a=1 | 8: a=2 | 9: b=3",
        describe(
            acquire(
                List.of(
                    file("a.uff", join(force(1, 7), response(2, 1), force(1, 8), response(2, 2))),
                    file("b.uff", join(force(1, 9), response(2, 3)))),
                Map.of())));
    assertEquals(
        "7: 1Z=1 2Z=2",
        describe(
            acquire(
                List.of(
                    file("f.uff", force(9, 7)),
                    file("1.uff", response(1, 1)),
                    file("2.uff", response(2, 2))),
                Map.of())));
    assertEquals("point 1=1 point 2=2", takes(response(0, 1), response(0, 2)));
  }

  @Test
  void theUserNamesAForceThatNothingMarks() throws IOException {
    Object[] volts = {signal(9, 3, 7, 0, "V"), signal(1, 3, 1, 0, "V"), signal(2, 3, 2, 0, "V")};
    assertEquals("7: 1Z=1 2Z=2", describe(records(Map.of("force", "9"), volts)));
    assertEquals("1Z=1", describe(records(Map.of("force", "none"), force(9, 7), response(1, 1))));
    Reading.assertRefused(() -> records(Map.of("force", "4"), volts), "uff.force=4", "9Z, 1Z");
  }

  @Test
  void refusesWhatCannotBePaired() {
    Reading.assertRefused(
        () -> takes(force(8, 1), force(9, 1), response(1, 1), response(2, 1), response(3, 1)),
        "which of the 2 force",
        "uff.force");
    Reading.assertRefused(() -> takes(force(9, 1)), "every time record is a force");
    Reading.assertRefused(
        () -> takes(force(9, 1), response(1, 1).with(f -> f.abscissa = axis(17, "s"))),
        "start or time step");
    Reading.assertRefused(
        () -> takes(force(9, 1), response(1, 1), response(2, 1), response(1, 1)),
        "several records of 1Z");
  }

  @Test
  void frfsComeBeforeRecordsUnlessTheUserSaysOtherwise() throws IOException {
    List<Path> both = List.of(file("a.uff", join(response(1, 4), frf(1))));
    assertEquals(1, ((Measurement) acquire(both, Map.of())).channels().size());
    assertEquals("1Z=4", describe(acquire(both, Map.of("function-type", "1"))));
  }

  @Test
  void fetchesBinaryRecordsFromTheirFile() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // Enough of them to pass the end of a reading buffer.
    int count = 200;
    for (int node = 1; node <= count; node++) {
      Function58 function = response(node, node);
      function.ordinate = node % 2 == 0 ? 2 : 4;
      function.even = node % 5 > 0;
      bytes.write(
          function.binary(node % 3 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN, false));
      bytes.write("\r\n".getBytes(StandardCharsets.UTF_8));
    }
    Path file = file("a.ufb", bytes.toByteArray());
    List<Trace> traces =
        ((Records) acquire(List.of(file), Map.of()))
            .takes().stream().flatMap(take -> take.responses().stream()).toList();
    assertEquals(count, traces.size());
    for (Trace trace : traces) {
      int node = Integer.parseInt(trace.name().replace("Z", ""));
      assertEquals(Values.of(node, 2 * node, 3 * node), trace.samples());
    }
    Files.delete(file);
    Reading.assertRefused(() -> traces.getFirst().samples(), "changed or removed");
  }
}
