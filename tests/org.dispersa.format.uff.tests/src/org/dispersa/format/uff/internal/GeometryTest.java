package org.dispersa.format.uff.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.api.data.WaveType;
import org.dispersa.testkit.Reading;
import org.junit.jupiter.api.Test;

class GeometryTest extends Uff {
  private static final String FRFS = join(frf(1), frf(2), frf(3));

  @Test
  void nodesInAFileOfTheirOwnHaveItsUnits() {
    String records =
        Stream.of(1, 2, 3, 9)
            .map(
                label ->
                    format(
                            "%10d         1         1        11\n%25.16E%25.16E%25.16E\n",
                            label, 100.0 * label, -70.0, 50.0 * label)
                        .replace('E', 'D'))
            .collect(Collectors.joining());
    Reading reading =
        Reading.of(
            new UffSource(),
            List.of(
                file("frfs.uff", units(1, 1) + FRFS),
                file("nodes.unv", units(1000, 1000) + dataset(2411, records))));
    assertEquals(
        List.of("0.1, -0.07, 0.05", "0.2, -0.07, 0.1", "0.3, -0.07, 0.15"),
        points(assertScales(reading, 1, 2, 3)));
    Placement first = reading.channels().getFirst().placement();
    assertEquals(new Point(0.9, -0.07, 0.45), first.sourcePoint().orElseThrow());
    assertEquals("frfs.uff", first.file());
  }

  @Test
  void coordinatesWithNoUnitAreDoubtedOrIgnored() {
    String text = FRFS + nodes(node(3, 5, 100, 2), node(1, 5, 900, 2), node(2, 5, 400, 2));
    assertEquals(
        "5, 900, 2",
        points(read(text).assertSays("taken as metres", "uff.position-unit=mm")).getFirst());
    assertEquals("0.005, 0.9, 0.002", points(read(text, "position-unit=mm")).getFirst());
    assertEquals(List.of("", "", ""), points(read(text, "geometry=false")));
  }

  @Test
  void inspectGivesThePointsAndAResponseAlongTheLineIsDoubted() throws IOException {
    String text = FRFS + nodes(node(1, 0, 0, 0.5), node(2, 0, 0, 1), node(3, 0, 0, 2));
    Source source = new UffSource();
    assertEquals(
        List.of("0, 0, 0.5", "0, 0, 1", "0, 0, 2"),
        source.inspect(file("a.uff", text), Task.of(source, Map.of())).stream()
            .map(entry -> entry.details().get("point_m"))
            .toList());
    read(text).assertSays("along the line", "--wave");
  }

  @Test
  void missingOrCoincidentNodesGiveNoPoint() {
    assertEquals(
        List.of("0, 0, 0", "1, 0, 0", ""),
        points(read(FRFS + nodes(node(1, 0, 0, 0), node(2, 1, 0, 0))).assertSays("lacks nodes 3")));
    assertEquals(
        List.of("", "", ""),
        points(
            read(FRFS + nodes(node(1, 0, 0, 0), node(2, 0, 0, 0), node(3, 0, 0, 0)))
                .assertSays("same place")));
  }

  @Test
  void localAxesKeepTheirSignsOnASlantedLine() {
    // X of system 1 runs along the line. System 2 is turned half a turn about Z, and 3 a quarter.
    String frames =
        dataset(
            2420,
            "         1\npart\n"
                + "1 0 8\nA\n0.6 0.8 0\n-0.8 0.6 0\n0 0 1\n0 0 0\n"
                + "2 0 8\nB\n-0.6 -0.8 0\n0.8 -0.6 0\n0 0 1\n0 0 0\n"
                + "3 0 8\nC\n-0.8 0.6 0\n-0.6 -0.8 0\n0 0 1\n0 0 0\n");
    StringBuilder text = new StringBuilder(frames);
    text.append(
        nodes(
            node(1, 0, 0, 0, 0, 1),
            node(2, 0.6, 0.8, 0, 0, 2),
            node(3, 1.2, 1.6, 0, 0, 3),
            node(9, -0.6, -0.8, 0, 0, 1)));
    for (int node = 1; node <= 3; node++) {
      text.append(frf(node, 1, 9, 1)).append(frf(node, 2, 9, 1).with(f -> f.scale *= 10));
    }
    Reading along =
        Reading.of(
            new UffSource(), new SourceInput(List.of(file("a.uff", text)), WaveType.LONGITUDINAL));
    assertEquals(List.of("1X", "2X", "3X"), assertScales(along, 1, -2, -30).names());
    assertScales(read(text), 10, -20, 3);
  }

  @Test
  void localCoordinateSystemsMoveNodesAndTurnDirections() {
    // System 1 stands at x = 2 and is turned half a turn about Y, so that its Z points down.
    String byPoints =
        dataset(
            18,
            "         1         0         0         8         1\n"
                + "SYS1\n"
                + " 2.0 0.0 0.0 1.0 0.0 0.0\n"
                + " 1.0 0.0 -1.0\n");
    String byAxes =
        dataset(
            2420,
            "         1\n"
                + "part\n"
                + "         1         0         8\n"
                + "CS1\n"
                + "-1.0 0.0 0.0\n"
                + "0.0 1.0 0.0\n"
                + "0.0 0.0 -1.0\n"
                + "2.0 0.0 0.0\n");
    for (String system : List.of(byPoints, byAxes)) {
      Reading reading =
          read(
              system
                  + nodes(node(1, 0, 0, 0), node(2, 1, 0, 0, 0, 1), node(3, 0.5, 0, 0, 1, 0))
                  + FRFS);
      assertEquals(
          List.of("0, 0, 0", "1, 0, 0", "1.5, 0, 0"),
          points(assertScales(reading, 1, -2, 3).assertSays("rotated")));
    }
  }
}
