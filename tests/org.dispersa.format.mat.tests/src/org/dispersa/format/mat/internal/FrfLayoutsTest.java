package org.dispersa.format.mat.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.dispersa.api.SourceInput;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.testkit.Reading;
import org.dispersa.testkit.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Matrix;

/** The ways in which named arrays give FRFs, their frequencies and their places. */
class FrfLayoutsTest {
  private static final List<Channel> TRUTH = Mats.FRFS.channels();
  private static final Matrix F = Mats.frequencies(1);
  private static final Matrix H = Mats.columns();

  @TempDir Path folder;
  private String[] settings = {};

  private FrfLayoutsTest with(String... typed) {
    settings = typed;
    return this;
  }

  private Reading read(Object... variables) {
    String[] typed = settings;
    settings = new String[0];
    return Reading.of(
        new MatSource(), List.of(Mats.write(folder.resolve("test.mat"), variables)), typed);
  }

  private Reading same(Object... variables) {
    Reading reading = read(variables);
    Samples.assertSameValues(TRUTH, reading.channels(), 1e-15, 1e-12);
    return reading;
  }

  /** A function of each value's real and imaginary part. */
  private static Matrix each(DoubleBinaryOperator part) {
    return Mats.real(
        i -> part.applyAsDouble(H.getDouble(i[0], i[1]), H.getImaginaryDouble(i[0], i[1])), 200, 3);
  }

  private static Matrix phase(double halfTurn) {
    return each((re, im) -> Math.atan2(im, re) * halfTurn / Math.PI);
  }

  /** Complex values that show nothing of how they were made. */
  private static Matrix lines(int count) {
    Matrix values = Mat5.newComplex(count, 1);
    IntStream.range(0, count).forEach(i -> values.setImaginaryDouble(i, 1 + i));
    return values;
  }

  private static void assertAxis(double first, double last, Reading reading) {
    Values axis = reading.channels().getFirst().frequenciesHz();
    assertArrayEquals(new double[] {first, last}, new double[] {axis.first(), axis.last()}, 1e-9);
  }

  @Test
  void twoRealArraysMakeComplexValues() {
    Matrix magnitude = each(Math::hypot);
    same("f", F, "Hre", each((re, im) -> re), "Him", each((re, im) -> im), "poles", lines(4));
    same("f", F, "amp", magnitude, "ph", phase(Math.PI)).assertSays("taken as radians");
    same(
        "f",
        F,
        "H_dB",
        each((re, im) -> 20 * Math.log10(Math.hypot(re, im))),
        "H_phase_deg",
        phase(180));
    same("f", F, "magnitude", magnitude, "phase_lag", phase(-180));
    with("frfs=p", "phase=q").same("f", F, "p", magnitude, "q", phase(180));
    same("f", F, "H_mag", magnitude, "H_phase", phase(0), "H", H);
    Reading.assertRefused(() -> read("f", F, "G", magnitude, "fs", 4096), "no phase", "mat.phase");
  }

  @Test
  void theAxisMayBeAColumnARowOrAMatrix() {
    Matrix pairs =
        Mats.real(
            i ->
                i[1] == 0
                    ? F.getDouble(i[0])
                    : i[1] % 2 == 1
                        ? H.getDouble(i[0], i[1] / 2)
                        : H.getImaginaryDouble(i[0], i[1] / 2 - 1),
            200,
            7);
    same("data", pairs, "fs", 4096).assertSays("its first column");
    same("data", pairs, "f", F);
    same("data", Mats.real(i -> pairs.getDouble(i[1], i[0]), 7, 200)).assertSays("its first row");
    with("columns=blocks")
        .same(
            "data",
            Mats.real(i -> pairs.getDouble(i[0], new int[] {0, 1, 3, 5, 2, 4, 6}[i[1]]), 200, 7));
    same("H", H, "f", Mats.real(i -> F.getDouble(i[0]), 200, 3));
    Reading.assertRefused(
        () -> read("data", Mats.real(pairs::getDouble, 200, 4)), "do not make pairs");
  }

  @Test
  void aStepMakesTheAxis() {
    assertAxis(0, 18, read("H", lines(10), "df", 2));
    assertAxis(500, 518, read("H", lines(10), "delta_f", 2, "f_start_kHz", 0.5, "f_end", 518));
    assertAxis(1, 28, with("frequency-step=3", "frequency-start=1").read("H", lines(10)));
    Reading.assertRefused(() -> read("H", lines(10), "df", 2, "fmax", 20), "mat.frequency-start");
    Reading.assertRefused(() -> read("H", lines(10), "df", 0), "step of 0");
  }

  @Test
  void aSampleRateMakesTheAxisOnlyWhereTheBlockIsKnown() {
    assertAxis(0, 500, read("H", lines(513), "Fs", 1000));
    assertAxis(0, 400, read("H", lines(401), "dt", 1 / 1024.0, "NFFT", 1024));
    Reading.assertRefused(() -> read("H", lines(401), "fs", 1024), "mat.frequency-step");
    Matrix mirrored = lines(20);
    IntStream.range(11, 20)
        .forEach(k -> mirrored.setImaginaryDouble(k, -mirrored.getImaginaryDouble(20 - k)));
    Reading oneSide = read("H", mirrored, "fs", 100);
    assertAxis(0, 50, oneSide);
    assertEquals(11, oneSide.channels().getFirst().real().size());
  }

  @Test
  void testlabsValuesAreInSiWhateverTheirLabel() {
    Reading reading =
        read(
            "CrossPower", Mats.testlab(Mat5.newComplex(200, 3), 2, 2, "Hz", "gN"),
            "FRF",
                Mats.testlab(H, 2, 0.5, "Hz", "g/lbf")
                    .set(
                        "function_record",
                        Mat5.newStruct()
                            .set("name", MatWriter.texts(1, 3, List.of("a", "b", "c")))),
            "Coherence", Mats.testlab(each((re, im) -> 0.9), 2, 0.5, "Hz", "/"));
    assertAxis(2, 101.5, reading);
    assertEquals(TRUTH.get(2).real(), reading.channels().get(2).real());
    assertEquals(Optional.of(Quantity.ACCELERANCE), reading.measurement().quantity());
    assertEquals(List.of("a", "b", "c"), reading.names());
    assertEquals(0.9, reading.channels().getFirst().coherence().orElseThrow().first());
  }

  @Test
  void testlabsSpectraHaveNoForceAndItsTextsMayStandUpright() {
    Char type = Mat5.newChar(8, 1);
    IntStream.range(0, 8).forEach(i -> type.setChar(i, "Spectrum".charAt(i)));
    Reading reading =
        read(
            "S",
            Mats.testlab(H, 0, 1, "Hz", "g")
                .set("function_record", Mat5.newStruct().set("type", type)));
    assertFalse(reading.measurement().isPerForce());
    Reading.assertRefused(
        () -> read("S", Mats.testlab(H, 0, 1, "rpm", "g")), "no frequency vector");
  }

  @Test
  void realColumnsBetweenComplexOnesAreCoherence() {
    Matrix logged = Mats.complex(new int[] {200, 6}, (line, c) -> new int[] {line, 2 * c}, 0, 1, 2);
    IntStream.range(0, 600).forEach(i -> logged.setDouble(i % 200, 1 + i / 200 * 2, 0.9));
    assertEquals(
        0.9, same("f", F, "yspec", logged).channels().getLast().coherence().orElseThrow().last());
  }

  @Test
  void variablesInTextOrderAreTakenInNumberOrder() {
    Object[] variables = {
      "f", F, "H1", Mats.column(0), "H10", Mats.column(2), "H2", Mats.column(1)
    };
    with("frfs=H*").same(variables).assertSays("number order");
    assertEquals(List.of("H10", "H2", "H1"), with("frfs=H10,H2,H1").read(variables).names());
    SourceInput kept =
        new SourceInput(List.of(folder.resolve("test.mat")), WaveType.FLEXURAL).withOrderKept();
    assertEquals(List.of("H1", "H10", "H2"), Reading.of(new MatSource(), kept, "frfs=H*").names());
  }

  @Test
  void coordinatesAreReportedAsPoints() {
    Matrix x = Mats.vector(0, 400, 800);
    Matrix y = Mats.vector(0, 300, 600);
    Matrix table = Mats.real(i -> (i[1] == 0 ? x : y).getDouble(i[0]) / 1000, 3, 2);
    for (Reading reading :
        List.of(
            same("f", F, "H", H, "x_mm", x, "y_mm", y, "source_x", 1, "source_y", 2),
            same("f", F, "H", H, "coords", table, "source_position", Mats.vector(1, 2)))) {
      Placement last = reading.channels().getLast().placement();
      assertEquals(Optional.of(new Point(0.8, 0.6, 0)), last.point());
      assertEquals(Optional.of(new Point(1, 2, 0)), last.sourcePoint());
      assertEquals(1, last.position().orElseThrow(), 1e-12);
    }
    assertArrayEquals(
        new double[] {0, 400, 800},
        with("position-variable=x").same("f", F, "H", H, "x", x, "z", y).positions());
    Reading.assertRefused(
        () -> with("position-variable=f").read("f", F, "H", H), "each of the 3 channels");
  }

  @Test
  void aThirdDimensionWithItsOwnAxisIsAGrid() {
    Matrix grid = Mats.complex(new int[] {200, 2, 3}, (line, c) -> new int[] {line, 1, c}, 0, 1, 2);
    Channel last =
        read("f", F, "H", grid, "x", Mats.vector(1, 2, 3), "y", Mats.vector(7, 8))
            .channels()
            .getLast();
    assertEquals(Optional.of(new Point(3, 8, 0)), last.placement().point());
    assertEquals(TRUTH.get(2).real(), last.real());
  }
}
