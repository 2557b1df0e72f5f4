package org.dispersa.format.csv.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.data.Point;
import org.dispersa.api.data.Quantity;
import org.dispersa.testkit.Reading;
import org.junit.jupiter.api.Test;

/** What a table's names say must be done to its numbers: references, signs, forces and points. */
class ConventionsTest extends Texts {
  private static final double INCH_PER_POUND = 0.0254 / 4.4482216152605;

  private static double firstReal(Reading reading) {
    return reading.channels().getFirst().real().first();
  }

  private static void assertPoints(Reading reading, double y, double z) {
    for (int c = 0; c < 3; c++) {
      Point point = reading.channels().get(c).placement().point().orElseThrow();
      assertArrayEquals(
          new double[] {POSITIONS[c], y, z}, new double[] {point.x(), point.y(), point.z()}, 1e-15);
    }
  }

  @Test
  void paddedNamesKeepTheirCommas() {
    for (String each :
        List.of(
            "      w (mm), Point: {c}",
            " Displacement field, Z component (mm), Point: {c}",
            "   Total displacement, spatial (mm)",
            " solid.w*2 (mm), Point: ({x}, 0, 0)")) {
      for (String gap : List.of("", "        ")) {
        Reading reading =
            read("% Table: 1\n" + names("% freq (Hz)" + gap, each) + rows("{f}[   {re}{+im}i]"));
        assertEquals(3, reading.channels().size(), each);
        assertEquals(FRFS.channel(0).real().first() / 1000, firstReal(reading), 1e-20, each);
      }
    }
    same(
        row("% freq (Hz)    [ real(w) (m), Point: {c}][ imag(w) (m), Point: {c}]\n", 0, 0)
            + rows("{f}[  {re}][  {im}]"));
    same(
        names("% freq (Hz)", ",Displacement field, Z component (m), Point: {c}")
            + rows("{f}[,{re}{+im}i]"));
    assertEquals(1, read("% freq (Hz)    w (m)\n" + rows("{f}  {re}{+im}i")).channels().size());
    refused(
        "% freq (Hz)   w, a (mm)  w, b (mm)\n" + rows("{f}[  {re}{+im}i]"),
        "names 3 columns",
        "csv.columns");
  }

  private static String across(String template, int channel) {
    return IntStream.range(0, FRFS.lineCount())
            .mapToObj(line -> row(template, channel, line))
            .collect(Collectors.joining())
        + "\n";
  }

  private static String rowEach(String start, String template) {
    return IntStream.range(0, 3)
        .mapToObj(c -> row(start, c, 0) + across(template, c))
        .collect(Collectors.joining());
  }

  @Test
  void aPointToARow() {
    String complex = rowEach("{x}", " {re}{+im}i");
    placed("% X      " + across(" w (m) @ freq={f}", 0) + complex);
    placed(
        "% Length unit: mm\n% X"
            + across("  w (m) @ freq={kHz} kHz", 0)
            + rowEach("{mm}", " {re}{+im}i"));
    placed("x_m" + across(",re {f} Hz,im {f} Hz", 0) + rowEach("{x}", ",{re},{im}"));
    assertPoints(
        same(
            "% X   Y   Z   "
                + across(" real(w) (m) @ freq={f} imag(w) (m) @ freq={f}", 0)
                + rowEach("{x} 0.5 2", " {re} {im}")),
        0.5,
        2);
    assertEquals(
        List.of("P1", "P2", "P3"),
        same("Point" + across(";{f} Hz", 0) + rowEach("P{c}", ";{re}{+im}j")).names());
    same(
        "Frequency (Hz)"
            + across(",{f}", 0)
            + rowEach("Re P{c}", ",{re}")
            + rowEach("Im P{c}", ",{im}"));
    String bare = "x" + across(" {f}", 0) + complex;
    refused(bare, "csv.rows=channels");
    placed(bare.replace(' ', ','), "rows=channels");
    same(across("{f},", 0) + rowEach("", "{re}{+im}j,"), "rows=channels");
  }

  @Test
  void coordinatesMakeAPoint() {
    assertPoints(same("x (mm),y (cm),f,re,im\n" + rows("[{mm},2,{f},{re},{im}\n]")), 0.02, 0);
    assertPoints(same("z,x,f,re,im\n" + rows("[3,{x},{f},{re},{im}\n]")), 0, 3);
    assertPoints(same(rows("[{x},1,{f},{re},{im}\n]"), "columns=x,y,frequency,re,im"), 1, 0);
    assertPoints(same(names("f", ",x={mm}mm y=20mm") + rows("{f}[,{re}{+im}j]")), 0.02, 0);
    assertPoints(same(names("f", ";at ({mm}, 1, 2) mm") + rows("{f}[;{re}{+im}j]")), 0.001, 0.002);
    assertPoints(
        same(names("x", ",{x},{x}") + names("y", ",1,1") + names("f", ",re,im") + rows(PAIRS)),
        1,
        0);
    for (String header : List.of("x: {x} m\ny: 1 m\nz: 2 m\n", "Position: {x}, 1, 2\n")) {
      List<Path> files =
          IntStream.range(0, 3)
              .mapToObj(
                  c -> file(c + ".csv", row(header, c, 0) + "f,re,im\n" + rows("{f},{re},{im}", c)))
              .toList();
      Reading reading = same(read(files));
      assertPoints(reading, 1, 2);
      assertEquals("2.csv", reading.channels().getLast().placement().file());
    }
  }

  @Test
  void theReferenceOfALevel() {
    Map.of(
            "Magnitude [ 0 dB = 1 in/s / lbf ]",
            INCH_PER_POUND,
            "H dB re 1 in/s / lbf",
            INCH_PER_POUND,
            "H (dB ref. 1.0 (in/s)/lbf)",
            INCH_PER_POUND,
            "H [dB re 0.001 in per lbf]",
            INCH_PER_POUND / 1000,
            "H [dB/1 g/lbf]",
            9.80665 / 4.4482216152605,
            "H 0dB=10^-6 m/s/N",
            1e-6,
            "H (dB re 5x10^-8 m/s/N)",
            5e-8,
            "H [dB re 2 µm/N]",
            2e-6,
            "Модуль [дБ re 1 мм/Н]",
            1e-3)
        .forEach(
            (name, reference) ->
                assertEquals(
                    10 * reference,
                    firstReal(read("f\t" + name + "\tphase (deg)\n1\t20\t0\n")),
                    1e-13 * reference,
                    name));
    assertEquals(
        1e-5, firstReal(read("# 0 dB = 1e-3 mm/s/N\nf,H [dB],phase [deg]\n1,20,0\n")), 1e-18);
  }

  @Test
  void aLagIsANegativePhase() {
    for (String name :
        List.of("Phase lag (deg)", "lag_deg", "-Phase (deg)", "Phasennacheilung [°]")) {
      same(names("f", ",Amplitude," + name) + rows("{f}[,{abs},{lag}]"))
          .assertSays("csv.phase-sign");
    }
    same("# The phase is a lag\n" + names("f", ",mag,phase") + rows("{f}[,{abs},{lag}]"));
    same(names("f", ",Re(H{c}),-Im(H{c})") + rows("{f}[,{re},{-im}]"));
    same(rows("{f}[,{abs},{lag}]"), "values=magnitude-phase", "phase-sign=lag");
    same(rows("{f}[,{abs},{lag}]"), "phase-sign=lag");
    same(names("f", ",mag,phase lag") + rows("{f}[,{abs},{deg}]"), "phase-sign=lead");
  }

  private static String withSecondNegated(String... names) {
    return "f"
        + Stream.of(names)
            .map(name -> "," + name + " Real," + name + " Imag")
            .collect(Collectors.joining())
        + "\n"
        + IntStream.range(0, FRFS.lineCount())
            .mapToObj(
                line ->
                    row("{f},{re},{im}", 0, line)
                        + row(",{-re},{-im}", 1, line)
                        + row(",{re},{im}\n", 2, line))
            .collect(Collectors.joining());
  }

  @Test
  void aNegativeDirectionChangesTheSign() {
    assertEquals(
        "2Z-",
        same(withSecondNegated("1Z+", "2Z-", "3Z")).assertSays("sign", "2Z-").names().get(1));
    same(withSecondNegated("1Z-:1Z-", "2Z+:1Z-", "3Z-:1Z-"));
    same(withSecondNegated("Beam:1:+Z/Beam:1:+Z", "Beam:2:-Z/Beam:1:+Z", "Beam:3:+Z/Beam:1:+Z"));
    same(withSecondNegated("1+Z", "2-Z", "3+Z"));
    same(names("f", ",P{c}-Z re,P{c}-Z im") + rows(PAIRS));
    same(names("f", ",Z-axis {c} re,Z-axis {c} im") + rows(PAIRS));
    same("# dispersa_frf_table: 1\n# name_2: 2Z-\n" + names("f", ",re_{c},im_{c}") + rows(PAIRS));
    same("point,dir,f,re,im\n" + rows("[{c},-Z,{f},{-re},{-im}\n]"));
    same(
        read(
            List.of(
                file("1Z+.txt", rows("{f} {re} {im}", 0)),
                file("2Z-.txt", rows("{f} {-re} {-im}", 1)),
                file("3.txt", "Response direction: -Z\n" + rows("{f} {-re} {-im}", 2)))));
    assertEquals(
        List.of("X/Z", "Z/Z", "Z/Z"),
        same(withSecondNegated("1X+:1Z+", "1Z-:1Z+", "2Z+:1Z+")).channels().stream()
            .map(channel -> channel.placement().group())
            .toList());
  }

  @Test
  void spectraAreDividedByThatOfTheirForce() {
    // With a force of i, the response's parts are −Im H and Re H.
    String rows = rows("{f},0,1[,{-im},{re}]");
    Reading reading =
        same(names("f,Force Re [N],Force Im [N]", ",A{c} Re [m/s2],A{c} Im [m/s2]") + rows);
    assertEquals(Optional.of(Quantity.ACCELERANCE), reading.measurement().quantity());
    assertEquals(Optional.empty(), reading.measurement().unit());
    same(
        names("f,Ch0 Re (kN),Ch0 Im (kN)", ",Ch{c} Re (m),Ch{c} Im (m)")
            + rows("{f},0,0.001[,{-im},{re}]"));
    same(names("f,Hammer re,Hammer im", ",A{c} re,A{c} im") + rows)
        .assertSays("WARNING", "csv.force");
    same(names("f,In re,In im", ",A{c} re,A{c} im") + rows, "force=in");
    same(names("f,Force Re [N],Force Im", ",Re{c} [m/N],Im{c}") + rows("{f},0,2[,{re},{im}]"))
        .assertSays("not used");
    same(names("f", ",Force {c} re,Force {c} im") + rows(PAIRS));
    same(
        read(
            List.of(
                file("force.csv", "f,re,im\n" + rows("{f},0,1")),
                file("a.csv", names("f", ",re{c} (m),im{c}") + rows("{f}[,{-im},{re}]")))));
    assertEquals(
        4,
        read(names("f,Force re,Force im", ",A{c} re,A{c} im") + rows, "force=none")
            .channels()
            .size());
    refused(
        names("f,Fx re (N),Fx im,Fz re (N),Fz im", ",re{c} (g),im{c}")
            + rows("{f},0,1,0,1[,{re},{im}]"),
        "csv.force");
    Reading.assertRefused(() -> read(NAMES + rows(PAIRS), "force=hammer"), "no column is called");
  }

  @Test
  void filesOfCoherenceJoinTheirFrfs() {
    Map.of(
            "Coherence_{c}.txt", "f\tCoherence\n",
            "point{c}_coh.txt", "",
            "other{c}.txt", "Signal: Vib & Ref1 Coherence - Magnitude\n\nFrequency\tMagnitude\n")
        .forEach(
            (name, header) -> {
              List<Path> files = new ArrayList<>();
              IntStream.of(2, 0, 1)
                  .forEach(c -> files.add(file(row(name, c, 0), header + rows("{f}\t{coh}", c))));
              IntStream.range(0, 3)
                  .forEach(
                      c ->
                          files.add(
                              file(
                                  row("H1_{c}.txt", c, 0),
                                  "f\tre\tim\n" + rows("{f}\t{re}\t{im}", c))));
              files.add(file("power.txt", "f\tPSD\n" + rows("{f}\t{abs}")));
              Reading reading = same(read(files)).assertSays("power.txt");
              assertEquals(List.of("H1_1", "H1_2", "H1_3"), reading.names());
              assertEquals(
                  0.7, reading.channels().getLast().coherence().orElseThrow().first(), 1e-15, name);
            });
    refused("f,Coherence\n" + rows("{f},{coh}"), "no column holds");
  }

  @Test
  void severalFormsOfOneValueMakeOneChannel() {
    for (String each :
        List.of(
            "[,{re},{im},{abs},{deg}]",
            "[,{abs},{rad},{re},{im}]",
            "[,{re},{im},{dB}]",
            "[,{re},{im},{abs},{dB},{deg}]",
            "[,{re},{im},{abs},{deg},{coh}]",
            "[,{re}][,{im}][,{abs}][,{deg}]")) {
      same(rows("{f}" + each)).assertSays("left out");
    }
    same(names("f", ",H{c} real,H{c} imag,Magnitude,Phase") + rows("{f}[,{re},{im},{abs},{deg}]"));
  }

  @Test
  void unitsInCyrillic() {
    String text =
        names("Частота, кГц", ";Действительная {c} (м/Н);Мнимая {c}") + rows("{kHz}[;{re};{im}]");
    assertEquals(Optional.of(Quantity.RECEPTANCE), same(text).measurement().quantity());
    same(read(List.of(file("a.csv", text.getBytes(Charset.forName("windows-1251"))))));
    same(NAMES.replace("frequency_hz", "Frequency (cycles)") + rows(PAIRS))
        .assertSays("WARNING", "not known", "csv.frequency-unit");
  }

  @Test
  void aFirstLineAtARoundedZero() {
    for (String header :
        List.of(
            "",
            "FREQ, UY_2, , UY_3, , UY_4,\n, REAL, IMAGINARY, REAL, IMAGINARY, REAL, IMAGINARY\n")) {
      for (double zero : new double[] {2.4e-17, -2.4e-17}) {
        Reading reading = read(header + row(zero + "[,{re},0]\n", 0, 0) + rows(PAIRS));
        assertEquals(3, reading.channels().size());
        assertEquals(zero, reading.channels().getFirst().frequenciesHz().first());
      }
    }
  }
}
