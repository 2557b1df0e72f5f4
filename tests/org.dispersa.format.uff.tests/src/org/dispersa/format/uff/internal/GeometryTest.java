package org.dispersa.format.uff.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.WaveType;
import org.dispersa.testkit.Reading;
import org.junit.jupiter.api.Test;

class GeometryTest extends Uff {
  private static final String FRFS = join(frf(1), frf(2), frf(3));

  @Test
  void positionsAreDistancesAlongALineOfAnyOrientation() {
    Random random = new Random(15);
    for (int trial = 0; trial < 20; trial++) {
      double[] way = random.doubles(3, -1, 1).toArray();
      double length = Math.sqrt(way[0] * way[0] + way[1] * way[1] + way[2] * way[2]);
      StringBuilder records = new StringBuilder();
      Map.of(1, 0.0, 2, 700.0, 3, 250.0, 9, -100.0)
          .forEach(
              (label, s) ->
                  records.append(
                      format(
                              "%10d         1         1        11\n%25.16E%25.16E%25.16E\n",
                              label,
                              40 + s * way[0] / length,
                              -70 + s * way[1] / length,
                              s * way[2] / length)
                          .replace('E', 'D')));
      Reading reading =
          Reading.of(
              new UffSource(),
              List.of(
                  file("frfs.uff", units(1, 1) + FRFS),
                  file("nodes.unv", units(1000, 1000) + dataset(2411, records.toString()))));
      assertArrayEquals(
          new double[] {0, 0.7, 0.25}, assertScales(reading, 1, 2, 3).positions(), 1e-12);
      assertEquals(-0.1, reading.measurement().sourcePosition().orElseThrow(), 1e-12);
    }
  }

  @Test
  void alongAnAxisPositionsAreTheCoordinate() {
    String text = FRFS + nodes(node(3, 5, 100, 2), node(1, 5, 900, 2), node(2, 5, 400, 2));
    assertArrayEquals(
        new double[] {900, 400, 100},
        read(text).assertSays("taken as metres", "uff.position-unit=mm").positions());
    assertArrayEquals(new double[] {0.9, 0.4, 0.1}, read(text, "position-unit=mm").positions());
  }

  @Test
  void nodesOffALineAreRefusedUnlessTheirPositionsAreNotNeeded() {
    String text = FRFS + nodes(node(1, 0, 0, 0), node(2, 0.5, 0.2, 0), node(3, 1, 0, 0));
    Reading.assertRefused(() -> read(text), "not on a line", "node 2", "uff.nodes");
    assertArrayEquals(new double[] {0, 1}, read(text, "nodes=1,3").positions());
    assertTrue(Double.isNaN(read(text, "geometry=false").positions()[0]));
    SourceInput input =
        new SourceInput(List.of(file("a.uff", text)), WaveType.FLEXURAL).withoutPositions();
    assertTrue(
        Double.isNaN(
            Reading.of(new UffSource(), input).assertSays("not on a line").positions()[0]));
  }

  @Test
  void inspectGivesThePositionsAndAResponseAlongTheLineIsDoubted() throws IOException {
    String text = FRFS + nodes(node(1, 0, 0, 0.5), node(2, 0, 0, 1), node(3, 0, 0, 2));
    Source source = new UffSource();
    assertEquals(
        List.of("0.5", "1", "2"),
        source.inspect(file("a.uff", text), Task.of(source, Map.of())).stream()
            .map(entry -> entry.details().get("position_m"))
            .toList());
    read(text).assertSays("along the line", "--wave");
  }

  @Test
  void missingOrCoincidentNodesGiveNoPosition() {
    assertArrayEquals(
        new double[] {0, 1, Double.NaN},
        read(FRFS + nodes(node(1, 0, 0, 0), node(2, 1, 0, 0)))
            .assertSays("lacks nodes 3")
            .positions());
    assertTrue(
        Double.isNaN(
            read(FRFS + nodes(node(1, 0, 0, 0), node(2, 0, 0, 0), node(3, 0, 0, 0)))
                .assertSays("same place")
                .positions()[0]));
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
      assertArrayEquals(
          new double[] {0, 1, 1.5},
          assertScales(reading, 1, -2, 3).assertSays("rotated").positions());
    }
  }
}
