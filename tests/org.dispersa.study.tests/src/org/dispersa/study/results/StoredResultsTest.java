package org.dispersa.study.results;

import static org.dispersa.study.Fixtures.REGISTRY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.dispersa.api.InputException;
import org.dispersa.api.Note;
import org.dispersa.api.Notice;
import org.dispersa.api.Progress;
import org.dispersa.api.Results;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.study.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A scan with no force and no model, whose branches fold and bear users' labels. */
class StoredResultsTest {
  private static final String AWKWARD = "=S1, \"fold\" #2\n";
  private static final Notice NOTICE =
      new Notice("sensor-fault", new Note(Note.Level.WARNING, "wave-fit", "Sensor 7 is dead."));
  private static final Curve EXACT = leg(4, 100, 200, 300);
  private static final Curve MAIN = leg(2, 100, 200, 300);

  @TempDir Path folder;

  private static Curve leg(double speed, double... hertz) {
    return new Curve(
        Arrays.stream(hertz)
            .mapToObj(f -> CurvePoint.of(f, f / Math.abs(speed), speed).withEnergyShare(f / 1000))
            .toList());
  }

  private static Results scan() {
    Values axis = Values.of(100, 200, 300);
    Channel bare = new Channel("a", axis, axis, axis);
    Placement placed =
        Placement.UNKNOWN
            .withNumber(7)
            .withFile("point10.uff")
            .withGroup("Z")
            .withPosition(0.5)
            .withPoint(new Point(0.3, 0.4, 0))
            .withSourcePosition(-0.1)
            .withSourcePoint(new Point(1, 2, 3));
    Measurement measurement =
        new Measurement(
                List.of(
                    bare.withPlacement(Placement.UNKNOWN.withFile("point2.uff").withPosition(0.25)),
                    bare.withPlacement(placed)))
            .withQuantity(Quantity.MOBILITY)
            .withoutForce()
            .withGate(Values.of(0, 0.02))
            .withAddedDecay(12.5);
    return new Results("Scan", WaveType.FLEXURAL, new FrfSet(measurement))
        .withDispersion(
            "wave-fit",
            new Dispersion(
                MAIN,
                List.of(
                    new Branch("A0", List.of(leg(2, 200, 300))),
                    new Branch(AWKWARD, List.of(leg(5, 100, 200), leg(-4, 200, 300))))))
        .withCurve("fk", MAIN)
        .withReferenceBranches(
            new Dispersion(
                EXACT,
                List.of(
                    new Branch("bending", List.of(EXACT)),
                    new Branch("torsion", List.of(leg(5, 100, 200, 300))))))
        .withNotices(List.of(NOTICE));
  }

  @BeforeEach
  void write() throws IOException {
    ResultsFolder.write(Fixtures.smallBeam(), scan(), folder, REGISTRY, Progress.NONE);
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }

  @Test
  void branchesHaveTheColumnsOfTheCurveAndLabelsStayText() throws IOException {
    List<String> branches = lines("branches.csv");
    assertEquals("branch," + lines("dispersion.csv").get(1), branches.get(1));
    assertEquals(8, branches.size());
    assertTrue(branches.get(2).startsWith("A0,200.0,100.0,"), branches.get(2));
    assertTrue(branches.get(2).endsWith(",50.0,4.0,,1.0,-0.5,0.2"), branches.get(2));
    assertTrue(branches.get(4).startsWith("\"'=S1, \"\"fold\"\" #2 \",100.0,"), branches.get(4));
    assertTrue(branches.get(4).endsWith(",20.0,5.0,,0.0,0.0,0.1"), branches.get(4));
    assertEquals(5, lines("branches-fk.csv").size());
  }

  @Test
  void opensWhole() {
    Results opened = ResultsFolder.read(folder, REGISTRY).results();
    assertTrue(opened.fit().isEmpty());
    assertEquals("torsion", opened.referenceBranches().get().branches().getLast().label());
    assertEquals(List.of(NOTICE), opened.notices());
    Branch folded = opened.dispersions().get("wave-fit").branches().getLast();
    assertEquals(AWKWARD, folded.label());
    assertEquals(Values.of(-4, -4), folded.legs().getLast().column(CurvePoint::groupVelocity));
    assertEquals(Values.of(0.1, 0.2), folded.legs().getFirst().column(CurvePoint::energyShare));
    assertEquals(3, opened.curves().get("wave-fit").points().size());

    assertFalse(opened.frfs().measurement().isPerForce());
    assertEquals(12.5, opened.frfs().measurement().addedDecay());
    assertEquals(Values.of(0, 0.02), opened.frfs().measurement().gate());
    Placement placed = opened.frfs().channel(1).placement();
    assertEquals(
        List.of(7, "point10.uff", "Z", new Point(0.3, 0.4, 0), -0.1, new Point(1, 2, 3)),
        List.of(
            placed.number().getAsInt(),
            placed.file(),
            placed.group(),
            placed.point().get(),
            placed.sourcePosition().getAsDouble(),
            placed.sourcePoint().get()));
  }

  @Test
  void refusesBranchesThatWereSorted() throws IOException {
    List<String> branches = lines("branches.csv");
    Collections.swap(branches, 2, 6);
    Files.write(folder.resolve("branches.csv"), branches);
    assertTrue(
        assertThrows(InputException.class, () -> ResultsFolder.read(folder, REGISTRY))
            .getMessage()
            .contains("branches.csv has been sorted"));
  }

  @Test
  void theSummaryNamesBranchesAndFilesInAnyLocale() {
    String summary = Summary.full(scan());
    for (String part :
        List.of(
            "2 channels of velocity spectra with no force",
            "point2.uff at 0.25 m, point10.uff at 0.5 m",
            "Branch A0 (the curve above): 2 of 2 rows ok",
            "7  0.5 m        a (Z), from point10.uff")) {
      assertTrue(summary.contains(part), summary);
    }
    Locale before = Locale.getDefault(Locale.Category.FORMAT);
    Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag("ar-EG"));
    try {
      assertEquals(summary, Summary.full(scan()));
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, before);
    }
  }
}
