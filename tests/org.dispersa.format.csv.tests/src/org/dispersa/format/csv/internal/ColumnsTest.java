package org.dispersa.format.csv.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.testkit.Reading;
import org.junit.jupiter.api.Test;

/** The forms that values, axes and names take. */
class ColumnsTest extends Texts {
  @Test
  void realAndImaginaryPartsUnderManyNames() {
    for (String each :
        List.of(
            ",Re(H{c}),Im(H{c})",
            ",H{c}_real,H{c}_imag",
            ",ReH{c},ImH{c}",
            ",Real,Imaginary",
            ",re{c},im{c}",
            ",H{c}_r,H{c}_i",
            ",Frequency Response {c} (Real Part),Frequency Response {c} (Imag Part)",
            ",Realteil {c},Imaginärteil {c}",
            ",Amplitude {c} real,Amplitude {c} imag",
            ",REALH{c},IMAGH{c}")) {
      Reading reading = same(names("Frequency (Hz)", each) + rows(PAIRS));
      assertEquals("", reading.notes(), each);
      assertTrue(Double.isNaN(reading.positions()[0]), each);
    }
    same(
        "f,im3,im2,im1,re1,re2,re3\n"
            + IntStream.range(0, 200)
                .mapToObj(
                    line ->
                        row("{f},{im}", 2, line)
                            + row(",{im}", 1, line)
                            + row(",{im}[,{re}]\n", 0, line))
                .collect(Collectors.joining()));
  }

  @Test
  void magnitudeOrLevelWithPhase() {
    same(names("f", ",Magnitude {c},Phase {c} (deg)") + rows("{f}[,{abs},{deg}]"));
    same(names("f", ",|H{c}|,arg H{c} [rad]") + rows("{f}[,{abs},{rad}]"));
    same(names("f", ",H{c} [m/N],H{c} [°]") + rows("{f}[,{abs},{deg}]"));
    same(names("f", ",mag_db_{c},phase_rad_{c}") + rows("{f}[,{dB},{rad}]"));
    same(names("f", ",H{c} (dB re 1 m/N),Phase") + rows("{f}[,{dB},{deg}]"))
        .assertSays("taken as degrees", "csv.phase-unit");
    same(names("f", ",magdB{c},Ph{c}") + rows("{f}[,{dB},{deg}]"));
    same(
        "# frequencies are in kHz, magnitudes in dB, phase in radians\n"
            + names("f", ",mag,phase")
            + rows("{kHz}[,{dB},{rad}]"));
    same(names("f", ",abs,angle") + rows("{f}[,{abs},{rad}]")).assertSays("taken as radians");
    same(names("f", ",Amplitude,Phase") + names("Hz", ",dB,deg") + rows("{f}[,{dB},{deg}]"));
    same(names("f", ",re{c},im{c},mag{c},phase{c}") + rows("{f}[,{re},{im},1,2]"))
        .assertSays("left out");
    assertEquals(
        1e-8,
        read("f,H [dB re 1e-9 m/s/N],phase [deg]\n1,20,0\n").channels().getFirst().real().first(),
        1e-22);
  }

  @Test
  void aDoubtfulMagnitudeOrPhaseIsRefusedUntilASettingSettlesIt() {
    String levels = names("f", ",mag,phase") + rows("{f}[,{dB},{deg}]");
    refused(levels, "negative", "csv.values=db-phase");
    same(levels, "values=db-phase");
    String unwrapped = "f,mag,phase\n1,1,-5\n2,1,-7\n3,1,-9\n";
    refused(unwrapped, "csv.phase-unit");
    assertEquals(
        Math.sin(-5),
        read(unwrapped, "phase-unit=radians").channels().getFirst().imaginary().first());
  }

  @Test
  void complexLiterals() {
    for (String template :
        List.of(
            "{f}[,{re}{+im}j]",
            "{f}[\t{re} {+ im}i]",
            "{f}[  {re} {+ im}i]",
            " ({f}+0j)[  ({re}{+im}j)]",
            "{f}[,{re}+{im}j]",
            "{f}[ ({re},{im})]",
            "{f}[,({re},{im})]",
            "{f}[,\"({re}, {im})\"]",
            "{f}[;{re}{+im}*I]",
            "{n},{f}[,{re}{+im}i]")) {
      same(rows(template));
    }
    same(rows("{f}[;{re}{+im}i]").replace('.', ','));
    Reading odd = read("f,a,b\n1,2j,0\n2,3,0\n3,1-j2,0\n4,nan+nanj,0\n");
    assertEquals(Values.of(0, 3, 1, Double.NaN), odd.channels().getFirst().real());
    assertEquals(Values.of(2, 0, -2, 0), odd.channels().getFirst().imaginary());
    assertEquals(List.of("a", "b"), odd.names());
  }

  @Test
  void withNoHeaderTheNumbersDecide() {
    same(rows(PAIRS)).assertSays("real and imaginary", "taken as Hz", "csv.values");
    same(rows("{f}[ {abs} {deg}]")).assertSays("WARNING", "magnitude and phase");
    same(rows("{f}[ {abs} {rad}]")).assertSays("taken as radians");
    same(rows("{f}[;{dB};{deg}]")).assertSays("dB and phase");
    same(rows("{f}[,{re},{im},{f}]").replaceAll("(?m),[^,]*$", ""));
    same("Var1,Var2,Var3,Var4,Var5,Var6,Var7\n" + rows(PAIRS));
    same("0,1,2,3,4,5,6\n" + rows(PAIRS));
    String aroundHalfATurn =
        IntStream.range(0, 20)
            .mapToObj(
                i -> i + 1 + "," + (30 - 3 * i) + "," + (i < 10 ? 95 + 9 * i : 9 * i - 265) + "\n")
            .collect(Collectors.joining());
    read(aroundHalfATurn).assertSays("dB and phase");
    same(rows("{f}[,{re}][,{im}]")).assertSays("WARNING", "then the second parts");
    same(rows("{f}[,{abs}][,{deg}]")).assertSays("then the second parts", "magnitude and phase");
    assertTrue(same(rows("{f}[,{re},{im},{coh}]")).channels().getFirst().coherence().isPresent());
    same("f,a,b,c,d,e,g\n" + rows("{f}[,{dB},{rad}]"), "values=db-phase");
    refused(rows("{f},{dB},-{w}"), "csv.values");
    refused(rows("{f}[,{dB},{dB}]"), "csv.values");
    refused(rows("{f}[,{abs},{abs}]"), "csv.values");
    refused(rows("{f}[,{abs}]"), "no phase");
    refused("f,a,b\n" + rows("{f},{re},{im}"), "csv.values=real-imaginary");
  }

  @Test
  void aLeadingRowIndexIsNoFrequency() {
    placed("," + NAMES + rows("{n}," + PAIRS));
    placed("#," + NAMES + rows("{n1}," + PAIRS));
    placed(NAMES + rows("\"{n1}\"," + PAIRS));
    same(rows("{n1}," + PAIRS)).assertSays("counts the rows");
    same(",0,1,2,3,4,5,6\n" + rows("{n}," + PAIRS));
    assertEquals(200, read(rows("{n1}[,{re},{im}]")).channels().getFirst().frequenciesHz().last());
  }

  @Test
  void unitsOfFrequencyAndValues() {
    for (String name : List.of("f (kHz)", "frequency_khz", "FREQ [KHZ]", "kHz", "freqKHz")) {
      same(NAMES.replace("frequency_hz", name) + rows("{kHz}[,{re},{im}]")).assertSays("1000");
    }
    for (String name :
        List.of("omega", "w (rad/s)", "frequency_rad_s", "ω [rad/s]", "Angular frequency")) {
      same(NAMES.replace("frequency_hz", name) + rows("{w}[,{re},{im}]"));
    }
    same(NAMES + rows("{kHz}[,{re},{im}]"), "frequency-unit=kHz");
    for (String header :
        List.of(
            "f,re [g/N],im [g/N]",
            "f,re,im\nHz,g/N,g/N",
            "Unit: g/N\nf,re,im",
            "f,re_g_per_N,im_g_per_N",
            "FRFs in g/N\nf,re,im",
            "f re im\n(Hz) (g/N) (g/N)")) {
      Reading reading = read(header + (header.contains(",") ? "\n1,2,3\n" : "\n1 2 3\n"));
      assertEquals(2 * 9.80665, reading.channels().getFirst().real().first(), header);
      assertEquals(Optional.of(Quantity.ACCELERANCE), reading.measurement().quantity());
    }
    assertEquals(
        2e-3, read("f,re [g/N],im\n1,2,3\n", "unit=mm/s/N").channels().getFirst().real().first());
  }

  @Test
  void positionsInNames() {
    for (String each :
        List.of(
            "at {x} m",
            "x={mm}mm",
            "X = {mm} MM",
            "@{x}",
            "({mm} mm)",
            "x_{mm}mm",
            "{x}m",
            "pos {x}",
            "P{c}-{mm}mm",
            "force at 0.1 m; sensor at {x} m",
            "x [mm]={mm}",
            "{x}")) {
      placed(names("f", ",re " + each + ",im " + each) + rows(PAIRS));
      placed(names("f", "," + each) + rows("{f}[,{re}{+im}j]"));
    }
    placed(names("f", ",re_{mm}mm,im_{mm}mm") + rows(PAIRS));
    placed(names("f", ",re@{mm},im@{mm}") + rows(PAIRS), "position-unit=mm");
    placed(names("Position (mm)", ",{mm},{mm}") + names("f", ",re,im") + rows(PAIRS));
    placed(names("f", ",re,im") + names("x", ",{x},{x}") + rows(PAIRS));
    placed(names("", ",{x} m,") + names("f", ",re,im") + rows(PAIRS));
    placed(names("", ",{x},{x}") + rows(PAIRS));
    placed(
        names("position", ",{x},{x}")
            + names("part", ",re,im")
            + names("frequency_khz", ",,")
            + rows("{kHz}[,{re},{im}]"));
    assertEquals(
        "at 0.25 m",
        placed(names("f", ",Re(x={mm}mm),Im(x={mm}mm)") + rows(PAIRS)).names().getFirst());
    placed(names("f", ",at {x} m") + rows(PAIRS));
    placed("# positions_mm: 250, 500, 750\n" + rows(PAIRS));
    assertArrayEquals(
        new double[] {-0.1, 0.4826, 0.25},
        read("f,x=-0.1m,at 19 in,x0p25m\n1,1j,1j,1j\n").positions());
    for (String name : List.of("x1", "Ch 3 in Z", "H [1 m/s/N]", "x_0_25m", "10", "mode at 5 Hz")) {
      assertTrue(Double.isNaN(read("f," + name + "\n1,1j\n").positions()[0]), name);
    }
  }

  @Test
  void longForm() {
    String byPoint =
        IntStream.range(0, 3)
            .mapToObj(c -> rows("{f},{x},{re},{im}", c))
            .collect(Collectors.joining());
    placed("frequency,position,re,im\n" + byPoint);
    placed(byPoint).assertSays("long form");
    placed("x (mm),f,mag,phase\n" + rows("[{mm},{f},{abs},{deg}\n]"));
    placed("x,y,distance,f,re,im\n" + rows("[1,{c},{x},{f},{re},{im}\n]"));
    placed("f;x_m;H\n" + rows("[{f};{x};{re}{+im}j\n]"));
    assertEquals(
        List.of("P1", "P2", "P3"),
        same("point,f,re,im\n" + rows("[P{c},{f},{re},{im}\n]")).names());
    placed("f,position,re,im\n" + rows("[{f},{mm} mm,{re},{im}\n]"));
    same("f,Messstelle,re,im\n" + rows("[{f},P{c},{re},{im}\n]")).assertSays("name the channels");
    same("f,station,re,im\n" + byPoint).assertSays("name the channels");
    refused("pos,distance,f,re,im\n" + rows("[{x},{x},{f},{re},{im}\n]"), "twice", "csv.columns");
  }

  @Test
  void blocksUnderEachOther() {
    placed(
            IntStream.range(0, 3)
                .mapToObj(
                    c ->
                        row("Position: {mm} mm\nf\tre\tim\n", c, 0)
                            + rows("{f}\t{re}\t{im}", c)
                            + "\n")
                .collect(Collectors.joining()))
        .assertSays("3 blocks");
    same(
        IntStream.range(0, 3)
            .mapToObj(c -> rows("{f} {re} {im}", c))
            .collect(Collectors.joining("\n")));
  }

  @Test
  void coherenceIsKeptAndOtherColumnsAreNamed() {
    Reading reading =
        same(names("f,Temperature", ",H{c} re,H{c} im,H{c} coherence")
                + rows("{f},21[,{re},{im},{coh}]"))
            .assertSays("WARNING", "'Temperature'");
    assertEquals(0.7, reading.channels().get(2).coherence().orElseThrow().first(), 1e-15);
  }

  @Test
  void wordsOfTimeOrForceAmongFrfsChangeNothing() {
    same(names("x", ",re,im").replace("\n", ",Time\n") + rows(PAIRS + ",{n}")).assertSays("'Time'");
    same(names("f", ",T{c} dB,T{c} deg") + rows("{f}[,{dB},{deg}]"));
    same("Time unit: s\nRange: 0 dB = 10 V\nSample rate: 2048\n" + rows(PAIRS));
    placed(
        "positions: 0.25, 0.5, 0.75\n" + names("f", ",Hammer {c} re,Hammer {c} im") + rows(PAIRS));
  }

  @Test
  void theColumnsSettingOverridesAll() {
    same("a,b,c\n" + rows("7,{f}[,{im},{re}]"), "columns=skip, frequency, im, re");
    same(rows("[{re},{im},]"), "frequency-start=2.5", "frequency-step=2.5");
    Reading.assertRefused(
        () -> read(rows(PAIRS), "columns=frequency,rael"), "csv.columns", "'real'");
  }
}
