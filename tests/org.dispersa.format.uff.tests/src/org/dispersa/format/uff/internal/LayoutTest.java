package org.dispersa.format.uff.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dispersa.api.Source;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.Values;
import org.dispersa.testkit.Reading;
import org.junit.jupiter.api.Test;

/** The layouts of dataset 58, and what writers make of them. */
class LayoutTest extends Uff {
  private static final String DATA =
      "  1.00000E+00 -5.00000E-01  2.00000E+00 -1.00000E+00  3.00000E+00 -1.50000E+00";

  @Test
  void allEightLayoutsAsTextAndInBothByteOrders() throws IOException {
    Source source = new UffSource();
    for (int ordinate : new int[] {2, 4, 5, 6}) {
      for (boolean even : new boolean[] {true, false}) {
        Function58 function = frf(1);
        function.ordinate = ordinate;
        function.even = even;
        for (byte[] bytes :
            List.of(
                function.toString().getBytes(StandardCharsets.UTF_8),
                function.binary(ByteOrder.LITTLE_ENDIAN, false),
                function.binary(ByteOrder.BIG_ENDIAN, ordinate == 4 || ordinate == 6),
                function.binary(ByteOrder.BIG_ENDIAN, false))) {
          Path file = file("a.ufb", bytes);
          FileEntry entry = source.inspect(file, Task.of(source, Map.of())).getFirst();
          assertArrayEquals(
              new double[] {3, 10, 30, ordinate < 5 ? 6 : 6 * Math.sqrt(1.25)},
              new double[] {entry.points(), entry.xFirst(), entry.xLast(), entry.sumAbs()},
              1e-12);
          if (ordinate < 5) {
            Reading.assertRefused(() -> Reading.of(source, List.of(file)), "line 2", "no phase");
          } else {
            assertScales(Reading.of(source, List.of(file)), 1);
          }
        }
      }
    }
  }

  @Test
  void numbersThatTouchStrayOrArePadded() {
    for (String data :
        List.of(
            "1.00000E+000-5.00000E-001 2.0D0 -1 3.-1.5",
            "1.0000000E+00-5.000000E-012.0000000E+00-1.000000E+003.0000000E+00-1.500000E+00",
            "1\n-0.5\n\n2 -1.0 3\n-1.5 0.0 0.0\n 0.0 0.0",
            DATA.replace('.', ','))) {
      assertScales(read(frf(1).toString().replace(DATA, data)), 1);
    }
    Channel odd =
        read(frf(1)
                .toString()
                .replace(DATA, " 1.50000-100 -2.50000+100 NaN -1.#IND0E+000 ************* 1"))
            .channels()
            .getFirst();
    assertEquals(Values.of(1.5e-100, Double.NaN, Double.NaN), odd.real());
    assertEquals(Values.of(-2.5e100, Double.NaN, 1), odd.imaginary());
  }

  @Test
  void lineEndsEncodingsAndDelimiters() {
    String text =
        join(
            frf(1).with(f -> f.id = "    -1"),
            dataset(734, "anything\n        -1\n"),
            frf(2).with(f -> f.id = ""));
    for (String variant :
        List.of(
            text.replace("\n", "\r\n"),
            text.replace('\n', '\r'),
            text.stripTrailing(),
            "\ufeff" + text,
            "Exported today\n\n" + text,
            text.replace("-1\n", "-1" + " ".repeat(74) + "\n"),
            text.replace("\n    -1\n    -1\n", "\n    -1    -1\n"),
            text + "\n\u001a")) {
      assertScales(read(variant), 1, 2);
    }
    assertScales(
        Reading.of(
            new UffSource(), List.of(file("wide.uff", text.getBytes(StandardCharsets.UTF_16)))),
        1,
        2);
  }

  @Test
  void remarksMayStandAnywhereBetweenDatasets() throws IOException {
    for (String remark :
        List.of(
            "Bar test, second day\n",
            "12.03.2024\n2024\n",
            "# 58\n\n---\n",
            "    -1\nEnd of run\n    -1\n")) {
      assertScales(read(remark + frf(1) + remark + frf(2) + remark), 1, 2).assertSays("remarks");
    }
    assertEquals(
        Source.Match.CERTAIN,
        new UffSource().recognise(file("log.txt", "A remark\n".repeat(50) + frf(1))));
    Reading.assertRefused(
        () -> read(frf(1) + frf(2).toString().substring(14)), "outside any dataset");
  }

  @Test
  void aPayloadMayStartWithALineFeedAfterBareReturns() {
    Function58 function = frf(1).with(f -> f.scale = Float.intBitsToFloat(0x3f80000a));
    String bytes =
        new String(function.binary(ByteOrder.LITTLE_ENDIAN, false), StandardCharsets.ISO_8859_1);
    int payload = bytes.length() - 24 - 7;
    Path file =
        file(
            "a.ufb",
            (bytes.substring(0, payload).replace('\n', '\r') + bytes.substring(payload))
                .getBytes(StandardCharsets.ISO_8859_1));
    assertEquals(
        function.scale,
        Reading.of(new UffSource(), List.of(file)).channels().getFirst().real().first());
  }

  @Test
  void headerFieldsOffTheirColumns() {
    assertEquals(
        List.of("12Z", "3Z"),
        read(join(
                frf(1).with(f -> f.dofs = " Träger 12 3 NONE 9 3"),
                frf(1).with(f -> f.dofs = "  beam left          3  -3  NONE               9   3")))
            .names());
    String shifted = "        11    0    0    0 Vélocité mesurée  mm/s\n";
    assertScales(read(frf(1).with(f -> f.numerator = shifted)), 1e-3);
    assertScales(read(frf(1).with(f -> f.numerator = "11 0 0 0 Velocity mm/s\n")), 1e-3);
  }

  @Test
  void damageIsRefusedWithItsLine() {
    String text = frf(1).toString();
    Reading.assertRefused(
        () -> read(text.replace("  3.00000E+00 -1.50000E+00", "")),
        "line 15",
        "cut short",
        "declares 3 points but holds 2");
    Reading.assertRefused(() -> read(text.substring(0, text.length() - 9)), "cut short");
    Reading.assertRefused(
        () -> read(text.replace("2.00000E+00", "2.0000xE+00")), "line 14", "damaged");
    Reading.assertRefused(() -> read(text.replace(DATA, DATA + "\n" + DATA)), "line 15", "goes on");
    Reading.assertRefused(
        () -> read(text.replace("         5         3", "         5 900000000")),
        "900000000 points",
        "5,000,000 lines");
    Reading.assertRefused(() -> read(text + text.substring(7)), "line 16", "outside any dataset");
    Reading.assertRefused(
        () ->
            read(
                new String(frf(1).binary(ByteOrder.BIG_ENDIAN, false), StandardCharsets.ISO_8859_1)
                    .replace("b     2     2", "b     2     3")),
        "IEEE");
  }

  @Test
  void noCutThroughADatasetGoesUnnoticed() {
    for (byte[] whole :
        List.of(
            frf(1).toString().getBytes(StandardCharsets.UTF_8),
            frf(1).binary(ByteOrder.BIG_ENDIAN, false))) {
      for (int length = 0;
          length < whole.length - 1;
          length += length < whole.length - 100 ? 13 : 1) {
        List<Path> files = List.of(file("cut.uff", Arrays.copyOf(whole, length)));
        Reading.assertRefused(() -> Reading.of(new UffSource(), files), "cut.uff");
      }
    }
  }
}
