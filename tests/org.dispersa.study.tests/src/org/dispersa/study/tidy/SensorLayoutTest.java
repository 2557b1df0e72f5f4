package org.dispersa.study.tidy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.Notice;
import org.dispersa.api.Progress;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Settings;
import org.dispersa.study.GeneralSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class SensorLayoutTest {
  private static final double[] UNEVEN = {0, 0.1, 0.25, 0.45};

  @TempDir Path folder;
  private List<String> codes = List.of();

  private static Measurement of(IntFunction<Placement> place, int count) {
    Values axis = Values.of(10, 20);
    return new Measurement(
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new Channel((11 + i) + "Z", axis, axis, axis)
                        .withPlacement(place.apply(i).withFile("p" + i + ".uff")))
            .toList());
  }

  /** Along (2, −1, 2) / 3, from a point that is not the origin. */
  private static Point slanted(double along) {
    return new Point(1 + 2 * along / 3, 2 - along / 3, 3 + 2 * along / 3);
  }

  private static Measurement onSlant() {
    return of(
        i -> Placement.UNKNOWN.withPoint(slanted(UNEVEN[i])).withSourcePoint(slanted(-0.2)), 4);
  }

  private FrfSet tidy(Measurement found, String... settings) {
    Map<String, String> typed = new HashMap<>();
    for (int i = 0; i < settings.length; i += 2) {
      typed.put(settings[i], settings[i + 1]);
    }
    Task task = new Task("study", Settings.of(GeneralSettings.ALL, typed), Progress.NONE);
    FrfSet frfs = Tidy.frfs(found, List.of(), task);
    codes = task.notices().stream().map(Notice::code).toList();
    return frfs;
  }

  private FrfSet fromTable(String text, String... settings) throws IOException {
    Path file = Files.writeString(folder.resolve("points.csv"), text);
    return tidy(
        of(i -> Placement.UNKNOWN, 4),
        Stream.concat(Stream.of("positions", file.toString()), Stream.of(settings))
            .toArray(String[]::new));
  }

  private static void assertAt(FrfSet frfs, double... positions) {
    assertArrayEquals(positions, frfs.positions().toArray(), 1e-12);
  }

  private static void assertRefused(String reason, Executable action) {
    String message = assertThrows(InputException.class, action).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void measuresAlongASlantedLine() {
    FrfSet frfs = tidy(onSlant());
    assertAt(frfs, UNEVEN);
    assertEquals(-0.2, frfs.sourcePosition().orElseThrow(), 1e-12);
    assertEquals(slanted(0.1), frfs.channel(1).placement().point().orElseThrow());
    assertEquals(List.of("slanted-line"), codes);
  }

  @Test
  void doesNotGuessWhatOneNumberMeansBesideASlantedLine() {
    Measurement found =
        of(i -> Placement.UNKNOWN.withPoint(slanted(UNEVEN[i])), 4).withSourcePosition(1);
    assertTrue(tidy(found).sourcePosition().isEmpty());
    assertTrue(codes.contains("source-position-dropped"));
  }

  @Test
  void leavingOutAChannelMovesAndRenumbersNoOther() {
    FrfSet frfs = tidy(onSlant(), "exclude-channels", "1");
    assertAt(frfs, 0.1, 0.25, 0.45);
    assertEquals(2, frfs.channelNumber(0));
    assertEquals("p1.uff", frfs.channel(0).placement().file());
  }

  @Test
  void keepsTheCoordinateOfALineAlongAnAxis() {
    FrfSet frfs =
        tidy(
            of(i -> Placement.UNKNOWN.withPoint(new Point(5, 0.7 - UNEVEN[i], 1)), 4)
                .withSourcePosition(0.9));
    assertEquals(Values.generate(4, i -> 0.7 - UNEVEN[i]), frfs.positions());
    assertEquals(0.9, frfs.sourcePosition().orElseThrow());
    assertEquals(List.of(), codes);
    FrfSet measured =
        tidy(of(i -> Placement.UNKNOWN.withPoint(new Point(3 + UNEVEN[i], i % 2 * 3e-4, 0)), 4));
    assertEquals(3.25, measured.positions().get(2), 1e-6);
  }

  @Test
  void refusesACurveFromPointsOffTheLineUntilTheyAreLeftOut() {
    Measurement bent =
        of(i -> Placement.UNKNOWN.withPoint(new Point(UNEVEN[i], i == 2 ? 0.1 : 0, 0)), 4);
    FrfSet frfs = tidy(bent);
    assertEquals(List.of("points-off-line"), codes);
    assertRefused("not on a line: channel 3 ('13Z')", () -> Tidy.requirePositions(frfs));
    assertAt(tidy(bent, "exclude-channels", "3"), 0, 0.1, 0.45);
    assertAt(tidy(bent, "positions", "1:1:4"), 1, 2, 3, 4);
    assertEquals(List.of(), codes);
  }

  @Test
  void groupsRepeatPositionsAndKeepTheirOwnForces() {
    Measurement two =
        of(
            i ->
                Placement.UNKNOWN
                    .withGroup("g" + i / 2)
                    .withPosition(i % 2)
                    .withSourcePosition(5 + i / 2),
            4);
    FrfSet frfs = tidy(two);
    assertEquals(List.of(), codes);
    assertTrue(frfs.sourcePosition().isEmpty());
    assertEquals(6, frfs.channel(3).placement().sourcePosition().orElseThrow());
    assertEquals(5, tidy(two, "exclude-channels", "3,4").sourcePosition().orElseThrow());
    assertTrue(
        tidy(two, "source-position", "unknown").channel(3).placement().sourcePosition().isEmpty());
    assertRefused("have their forces at several", () -> tidy(two, "source-position", "1"));
    assertAt(tidy(two, "positions", "2, 3"), 2, 3, 2, 3);
    assertEquals("g1", tidy(two, "positions", "2, 3").channel(2).placement().group());
  }

  @Test
  void readsTablesAsUsersSaveThem() throws IOException {
    for (String table :
        List.of(
            "x_m\n0\n0.1\n0.25\n0.45\n",
            "0\n0,1\n0,25\n0,45",
            "0, 100, 250, 450 mm".replace(",", " mm,"),
            "\ufeffBeam 2;;\r\n\r\nPunkt;X [mm];Y [mm]\r\n1;0,0;5\r\n2;100,0;5\r\n3;250;5\r\n4;450;5\r\n;;\r\n",
            "# x_cm y_cm\n0 1\n10 1\n25 1\n45 1\n",
            "Scan 3\nname  x (mm)  z (mm)\na 0 0\nb 60 80\nc 150 200\nd 270 360\n",
            "x_mm\ty\nmm\tmm\n0\t0\n100\t0\n250\t0\n450\t0\n",
            "# units: mm\n0\n100\n250\n450\n",
            "\"\",\"position_mm\",\"note\"\n0,0,\"root, clamped\"\n1,100,\n2,250,\n3,450,tip\n",
            "1,0.0\n2,0.1\n3,0.25\n4,0.45\n",
            "Position,Distance in cm\n1,0\n2,10\n3,25\n4,45\n")) {
      assertArrayEquals(UNEVEN, fromTable(table).positions().toArray(), 1e-12, table);
    }
  }

  @Test
  void matchesRowsByTheirLabels() throws IOException {
    for (String table :
        List.of(
            "node,x_m\n14,0.45\n11,0\n12,0.1\n13,0.25\n99,7\n",
            "channel,x_m\n4,0.45\n1,0\n2,0.1\n3,0.25\n",
            "file,x_m\ndata/P3.uff,0.45\np0,0\np1.uff,0.1\np2,0.25\n",
            "14z 0.45\n11Z 0\n12Z 0.1\n13Z 0.25\n")) {
      assertArrayEquals(UNEVEN, fromTable(table).positions().toArray(), table);
      assertTrue(codes.contains("positions-by-name"), table);
    }
  }

  @Test
  void projectsAForceThatIsGivenByCoordinates() throws IOException {
    String table = "x_m,y_m\n0,0\n0.3,0.4\n0.6,0.8\n0.9,1.2\n";
    assertEquals(
        -0.5,
        fromTable(table, "source-position", "-300,-400 mm").sourcePosition().orElseThrow(),
        1e-12);
    assertRefused("decimal mark", () -> fromTable("0\n1\n2\n3", "source-position", "0,15"));
  }

  @Test
  void refusesTablesThatCouldMeanSomethingElse() {
    Map.of(
            "x_m\n0\n1\n2\n",
            "3 positions are given in points.csv for 4 channels",
            "x_m,y_m\n0,0\n1,\n2,0\n3,0\n",
            "line 3: a coordinate is missing",
            "x_m\n#DIV/0!\n1\n2\n3\n",
            "line 2: '#DIV/0!' is not a length",
            "x,y\n0,1,0,2\n1,1,0,2\n",
            "line 2: there are more numbers",
            "x_furlong\n0\n1\n2\n3\n",
            "not understood",
            "a,b\n0,1\n1,2\n",
            "needs one column x_m",
            "10 0.3\n20 0.4\n30 0.5\n40 0.7\n",
            "not clear which columns",
            "x_mm\n1,000\n1,100\n1,250\n1,450\n",
            "decimal mark or a separator",
            "name,x_m\n12Z,0\n11Z,1\n13Z,2\nother,3\n",
            "but not channel 4",
            "x_m\n",
            "no row of numbers")
        .forEach((table, reason) -> assertRefused(reason, () -> fromTable(table)));
  }
}
