package org.dispersa.format.uff.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.api.SourceInput;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.testkit.Reading;
import org.junit.jupiter.api.Test;

/** Which functions of a mixed file become the channels, and with what sign and unit. */
class SelectionTest extends Uff {
  private static Function58 coherence(int node) {
    return frf(node)
        .with(
            f -> {
              f.type = 6;
              f.ordinate = 2;
              f.scale = 0.1 * node;
            });
  }

  @Test
  void picksTheFrfsAndTheirCoherenceOutOfAMixedFile() {
    String text =
        join(
            frf(1).with(f -> f.type = 12),
            coherence(2),
            frf(1),
            coherence(1),
            frf(2),
            frf(2).with(f -> f.type = 1));
    Reading reading =
        assertScales(read(text), 1, 2).assertSays("spectrum (1)", "time response (1)");
    assertEquals(Values.of(0.2, 0.4, 0.6), reading.channels().getLast().coherence().orElseThrow());
    assertScales(read(text, "function-type=12"), 1);
    Reading.assertRefused(
        () -> read(frf(1).with(f -> f.type = 5)),
        "no FRF",
        "transmissibility",
        "uff.function-type=5");
    assertScales(read(frf(1).with(f -> f.type = 0)), 1).assertSays("WARNING");
  }

  @Test
  void prefersH1() {
    Function<Integer, String> both =
        node ->
            join(
                frf(node)
                    .with(
                        f -> {
                          f.id = "H2 Velocity / Force";
                          f.scale = 7;
                        }),
                frf(node).with(f -> f.id = "H1 Velocity / Force"));
    String text = both.apply(1) + both.apply(2);
    assertScales(read(text), 1, 2).assertSays("uff.estimator");
    assertScales(read(text, "estimator=H2"), 7, 7);
    assertScales(read(text, "label=h2 vel"), 7, 7);
  }

  @Test
  void namesThatCountTheChannelsAreNoEstimators() {
    assertScales(
        read(
            IntStream.rangeClosed(1, 3)
                .mapToObj(n -> frf(1).with(f -> f.id = "H" + n).toString())
                .collect(Collectors.joining())),
        1,
        1,
        1);
    read(join(frf(1), frf(2), frf(2))).assertSays("several FRFs for 2Z");
  }

  @Test
  void leavesOutTheReferenceOverItself() {
    assertScales(read(join(frf(9).with(f -> f.numerator = axis(13, "N")), frf(1), frf(9))), 1, 9)
        .assertSays("one force to another");
  }

  @Test
  void choosesADirectionOrAsks() {
    String triaxial =
        join(
            frf(1, 1, 9, 3).with(f -> f.scale = 5),
            frf(1),
            frf(2, 1, 9, 3).with(f -> f.scale = 6),
            frf(2));
    assertScales(read(triaxial), 1, 2).assertSays("z is taken");
    assertScales(read(triaxial, "direction=x"), 5, 6);
    assertEquals(
        List.of("Z", "Z", "X", "X"),
        groups(assertScales(read(triaxial, "direction=all"), 1, 2, 5, 6)));
    assertEquals(
        List.of("1Y", "2Y", "1Z", "2Z"),
        read(join(frf(1, 2, 9, 0), frf(1, 3, 9, 0), frf(2, 2, 9, 0), frf(2, 3, 9, 0))).names());
    Reading.assertRefused(() -> read(triaxial, "direction=y"), "the files have x, z");
    Reading.assertRefused(() -> read(join(frf(1, 1, 9, 3), frf(1, 2, 9, 3))), "uff.direction=x");
    Path placed = file("placed.uff", triaxial + nodes(node(1, 0, 0, 0), node(2, 1, 0, 0)));
    assertScales(
        Reading.of(new UffSource(), new SourceInput(List.of(placed), WaveType.LONGITUDINAL)), 5, 6);
  }

  @Test
  void choosesAReferenceAndNodes() {
    String text = join(frf(1), frf(2), frf(3), frf(1, 3, 8, 3), frf(2, 3, 8, 3), frf(3, 3, 8, 3));
    Reading both = read(text).assertSays("2 groups");
    assertEquals(List.of("1Z/9Z", "2Z/9Z", "3Z/9Z", "1Z/8Z", "2Z/8Z", "3Z/8Z"), both.names());
    assertEquals(List.of("force 9Z", "force 8Z"), groups(both).subList(2, 4));
    assertEquals(Set.of(""), Set.copyOf(groups(read(text, "reference=any"))));
    Reading.assertRefused(
        () -> read(join(frf(1), frf(2, 3, 8, 3))), "2 reference nodes", "uff.reference=9");
    assertScales(read(text, "reference=9", "nodes=3,1"), 3, 1);
    assertEquals(6, read(text, "reference=any").channels().size());
    Reading.assertRefused(() -> read(text, "reference=9", "nodes=1:1:4"), "uff.nodes=4");
  }

  @Test
  void honoursNegativeDirections() {
    assertScales(
            read(join(frf(1, -3, 9, 3), frf(2, 3, 9, -3), frf(3, -3, 9, -3), frf(4))), -1, -2, 3, 4)
        .assertSays("nodes 1, 2,");
  }

  @Test
  void aRovingHammerGivesTheChannelsByReciprocity() {
    String text =
        join(
            nodes(node(1, 0.1, 0, 0), node(2, 0.2, 0, 0), node(3, 0.4, 0, 0)),
            frf(1, 3, 1, -3),
            frf(1, 3, 2, -3),
            frf(1, 3, 3, 3),
            frf(1, 2, 3, 3));
    Reading reading = assertScales(read(text), -1, -2, 3).assertSays("reciprocity");
    assertEquals(List.of("0.1, 0, 0", "0.2, 0, 0", "0.4, 0, 0"), points(reading));
    assertEquals(0.1, reading.channels().getLast().placement().sourcePoint().orElseThrow().x());
  }

  @Test
  void nodesThatIdentifyNothingLeaveEachFileAPoint() {
    List<Path> files =
        List.of(
            file("a.uff", join(frf(1), coherence(1))),
            file("b.uff", frf(1).with(f -> f.scale = 2)));
    Reading reading = assertScales(Reading.of(new UffSource(), files), 1, 2);
    assertEquals(List.of("a", "b"), reading.names());
    assertEquals(
        List.of(true, false),
        reading.channels().stream().map(channel -> channel.coherence().isPresent()).toList());
  }

  @Test
  void nodesGivenOnlyInNames() {
    Function<String, Function58> named =
        name ->
            frf(1)
                .with(
                    f -> f.dofs = format(" %-10s%10d%4d %-10s%10d%4d", name, 0, 0, ".56.Z", 0, 0));
    assertEquals(
        List.of("1Z", "2Z"),
        assertScales(read(join(named.apply(".1.Z-"), named.apply("B:2:+Z"))), -1, 1).names());
  }

  @Test
  void unitsComeFromLabelsBeforeDataset164() {
    double perNewton = 1 / 4.4482216152605;
    String inches = units(1 / 0.0254, perNewton);
    assertScales(read(inches + frf(1)), 0.0254 * perNewton);
    assertScales(read(inches + frf(1).with(f -> f.numerator = axis(12, "g"))), 9.80665 * perNewton);
    assertScales(read(inches + frf(1).with(f -> f.numerator = axis(12, "g/N"))), 9.80665);
    assertScales(read(inches + frf(1) + units(1, 1) + frf(2)), 0.0254 * perNewton, 2);
    assertScales(read(inches + frf(1), "unit=mm/N"), 1e-3);
    Reading labelled =
        read(
            frf(1)
                .with(
                    f -> {
                      f.numerator = axis(0, "mm/s");
                      f.denominator = axis(0, "lbf");
                    }));
    assertEquals(
        Optional.of(Quantity.MOBILITY),
        assertScales(labelled, 1e-3 * perNewton).measurement().quantity());
    assertEquals(
        Optional.of("m/(s²·V)"),
        read(frf(1).with(f -> f.denominator = axis(0, "V"))).measurement().unit());
    assertEquals(
        1e4,
        read(frf(1).with(f -> f.abscissa = axis(18, "kHz")))
            .channels()
            .getFirst()
            .frequenciesHz()
            .first());
  }

  @Test
  void dataset164ScalesEveryDataType() {
    double inch = 0.0254;
    double pound = 4.4482216152605;
    double psi = pound / inch / inch;
    String general = "         1%5d%5d    0 NONE                 NONE\n";
    Map.of(
            List.of(axis(8, "NONE"), axis(15, "NONE")), inch / psi,
            List.of(axis(12, "g"), axis(15, "NONE")), 9.80665 / psi,
            List.of(axis(11, "NONE"), axis(15, "psi")), inch / psi,
            List.of(axis(15, "NONE"), axis(13, "NONE")), psi / pound,
            List.of(axis(2, "NONE"), axis(13, "kN")), psi / 1000,
            List.of(axis(3, "NONE"), axis(13, "NONE")), 1 / pound,
            List.of(axis(3, "NONE"), axis(15, "NONE")), 1 / psi,
            List.of(format(general, 1, 0), axis(13, "NONE")), inch / pound,
            List.of(axis(8, "NONE"), format(general, -1, 1)), inch * inch / pound,
            List.of(axis(12, "NONE"), axis(12, "NONE")), 1.0)
        .forEach(
            (sides, factor) ->
                assertEquals(
                    factor,
                    read(units(1 / inch, 1 / pound)
                            + frf(1)
                                .with(
                                    f -> {
                                      f.numerator = sides.getFirst();
                                      f.denominator = sides.getLast();
                                    }))
                        .channels()
                        .getFirst()
                        .real()
                        .first(),
                    1e-12 * factor,
                    sides.toString()));
  }

  @Test
  void aForceTypedAsAnAccelerationIsANoteAndAWrongTypeAWarning() {
    Reading mistyped =
        assertScales(read(frf(1).with(f -> f.denominator = axis(12, "NONE"))), 1)
            .assertSays("typed as a motion");
    assertEquals(Optional.of(Quantity.ACCELERANCE), mistyped.measurement().quantity());
    assertEquals(
        Optional.of(Quantity.MOBILITY),
        read(frf(1).with(f -> f.numerator = axis(12, "m/s")))
            .assertSays("WARNING")
            .measurement()
            .quantity());
  }
}
