package org.dispersa.format.mat.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.dispersa.api.Source;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.testkit.FileSourceContract;
import org.dispersa.testkit.Reading;
import org.dispersa.testkit.Samples;
import org.dispersa.testkit.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

class MatSourceTest extends FileSourceContract {
  @TempDir Path folder;

  @Override
  protected Source source() {
    return Services.find(Source.class, "mat");
  }

  @Override
  protected byte[] sample() {
    Matrix values = Mat5.newComplex(3, 2);
    values.setImaginaryDouble(1, 2.5);
    return Mats.bytes(
        ByteOrder.LITTLE_ENDIAN,
        false,
        "data",
        Mat5.newStruct().set("f", Mats.vector(1, 2, 3)).set("H", values),
        "names",
        MatWriter.texts(1, 2, List.of("a", "b")),
        "x",
        Mats.vector(0.1, 0.2),
        "unit",
        Mat5.newString("g/N"));
  }

  private Reading read(byte[] bytes, String... settings) {
    return Reading.of(
        source(),
        List.of(assertDoesNotThrow(() -> Files.write(folder.resolve("test.mat"), bytes))),
        settings);
  }

  private static byte[] mat(Object... variables) {
    return Mats.bytes(ByteOrder.LITTLE_ENDIAN, true, variables);
  }

  private Reading same(byte[] bytes, String... settings) {
    Reading reading = read(bytes, settings);
    Samples.assertSameValues(Mats.FRFS.channels(), reading.channels(), 1e-15, 0);
    return reading;
  }

  @Test
  void findsTheFrfsByShapeInEitherOrientationAndByteOrder() {
    same(mat("a", Mats.frequencies(1), "b", Mats.columns(), "c", Mats.vector(1, 2, 3)))
        .assertSays("'b' (200×3 complex)", "taken as Hz");
    same(
        Mats.bytes(
            ByteOrder.BIG_ENDIAN,
            false,
            "f",
            Mats.frequencies(1),
            "H",
            Mats.complex(new int[] {3, 200}, (line, c) -> new int[] {c, line}, 0, 1, 2)));
    same(
        mat(
            "f",
            Mats.frequencies(1),
            "H",
            Mats.complex(new int[] {3, 1, 200}, (line, c) -> new int[] {c, 0, line}, 0, 1, 2)));
  }

  @Test
  void namesGiveUnitsQuantityAndPositions() {
    Reading reading =
        same(
            mat(
                "test",
                Mat5.newStruct()
                    .set("omega", Mats.frequencies(2 * Math.PI))
                    .set("mobility", Mats.columns())
                    .set("x_mm", Mats.vector(250, 500, 750))));
    assertEquals(Optional.of(Quantity.MOBILITY), reading.measurement().quantity());
    assertArrayEquals(new double[] {0.25, 0.5, 0.75}, reading.positions());
    same(mat("w", Mats.frequencies(2 * Math.PI), "f", Mats.frequencies(1), "H", Mats.columns()));
    same(mat("freq_kHz", Mats.frequencies(1e-3), "H", Mats.columns()));
  }

  @Test
  void oneElementForEachPoint() {
    Struct points = Mat5.newStruct(1, 3);
    IntStream.range(0, 3)
        .forEach(
            c ->
                points
                    .set("f", c, Mats.frequencies(1))
                    .set("H", c, Mats.column(c))
                    .set("x", c, Mat5.newScalar(c)));
    assertArrayEquals(new double[] {0, 1, 2}, same(mat("points", points)).positions());
  }

  @Test
  void anAmbiguousFileIsRefusedUntilASettingSettlesIt() {
    byte[] several =
        mat(
            "f",
            Mats.frequencies(1),
            "H1",
            Mats.column(0),
            "H2",
            Mats.column(1),
            "H3",
            Mats.column(2));
    Reading.assertRefused(() -> read(several), "mat.frfs=H1", "'H3'");
    same(several, "frfs=H*");
    Reading.assertRefused(() -> read(several, "frfs=G"), "'G'", "no numeric variable");
    byte[] axes = mat("a", Mats.frequencies(2), "b", Mats.frequencies(1), "H", Mats.columns());
    Reading.assertRefused(() -> read(axes), "mat.frequencies");
    same(axes, "frequencies=b");
    byte[] inputs =
        mat(
            "f",
            Mats.frequencies(1),
            "H",
            Mats.complex(new int[] {200, 3, 2}, (line, c) -> new int[] {line, c, 1}, 0, 1, 2));
    Reading.assertRefused(() -> read(inputs), "mat.input");
    same(inputs, "input=2");
  }

  @Test
  void realAndImaginaryPartsMayStandApart() {
    byte[] named =
        mat("f", Mats.vector(1, 2), "H_re", Mats.vector(3, 4), "H_im", Mats.vector(5, 6));
    assertEquals(Values.of(5, 6), read(named).channels().getFirst().imaginary());
    byte[] unnamed = mat("f", Mats.vector(1, 2), "p", Mats.vector(3, 4), "q", Mats.vector(5, 6));
    Reading.assertRefused(() -> read(unnamed), "no phase", "mat.imaginary");
    assertEquals(
        Values.of(3, 4), read(unnamed, "frfs=p", "imaginary=q").channels().getFirst().real());
  }

  @Test
  void whatIsNoWholeFileOfFrfsIsRefusedByName() {
    Reading.assertRefused(() -> read(mat("H", Mats.columns())), "no frequency vector");
    Reading.assertRefused(
        () -> read(Arrays.copyOf(Mats.sample("version73.mat"), 600)), "cut short");
    Reading.assertRefused(
        () -> read("# Created by Octave".getBytes(StandardCharsets.US_ASCII)), "-v7");
    byte[] whole = mat("f", Mats.frequencies(1), "H", Mats.columns());
    Reading.assertRefused(() -> read(Arrays.copyOf(whole, whole.length - 1)), "cut short");
    Random random = new Random(5);
    for (int trial = 0; trial < 50; trial++) {
      byte[] changed = whole.clone();
      changed[whole.length - 1 - random.nextInt(5000)] ^= 0x55;
      Reading.assertRefused(() -> read(changed), "test.mat");
    }
  }

  @Test
  void anUnrelatedVariableNeverRefusesAFile() {
    Array nested = Mat5.newScalar(1);
    for (int level = 0; level < 40; level++) {
      nested = Mat5.newCell(1, 1).set(0, nested);
    }
    same(mat(
            "deep",
            nested,
            "poles",
            Mat5.newComplex(6, 1),
            "F",
            Mats.real(i -> i[0] % 7, 200, 1),
            "f",
            Mats.frequencies(1),
            "f_max",
            Mat5.newScalar(9),
            "G",
            Mats.columns()))
        .assertSays("WARNING", "32 levels");
    byte[] damaged =
        mat(
            "f",
            Mats.frequencies(1),
            "H",
            Mats.columns(),
            "image",
            Mats.real(i -> Math.sin(i[0] + i[1]), 40, 40));
    damaged[damaged.length - 3] ^= 1;
    same(damaged);
  }

  @Test
  void nothingIsAllocatedOnAHeadersWord() {
    byte[] cell = Mats.bytes(ByteOrder.LITTLE_ENDIAN, false, "c", Mat5.newCell(1, 1));
    ByteBuffer.wrap(cell).order(ByteOrder.LITTLE_ENDIAN).putInt(160, 2_000_000_000);
    Reading.assertRefused(() -> read(cell), "holds less than it declares");
    byte[] plain = Mats.bytes(ByteOrder.LITTLE_ENDIAN, false, "f", Mats.vector(0.5, 1.5));
    ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN).putInt(164, 2_000_000_000);
    Reading.assertRefused(() -> read(plain), "does not hold what its dimensions declare");
    Array nested = Mat5.newScalar(1);
    for (int level = 0; level < 40; level++) {
      nested = Mat5.newCell(1, 1).set(0, nested);
    }
    byte[] deep = mat("c", nested);
    Reading.assertRefused(() -> read(deep), "32 levels");
  }
}
