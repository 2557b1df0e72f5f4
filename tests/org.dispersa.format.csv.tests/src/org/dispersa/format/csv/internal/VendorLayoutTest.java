package org.dispersa.format.csv.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dispersa.api.data.Quantity;
import org.dispersa.testkit.Corpus;
import org.dispersa.testkit.Reading;
import org.junit.jupiter.api.Test;

/** Layouts in the manner of analysers and programs, filled with known values. */
class VendorLayoutTest extends Texts {
  private Reading oneFileEach(String name, String header, String template, String footer) {
    List<Path> files =
        IntStream.range(0, 3)
            .mapToObj(
                c ->
                    file(
                        row(name, c, 0),
                        header.replace("{mm}", "" + 250 * (c + 1)) + rows(template, c) + footer))
            .toList();
    return same(Reading.of(new CsvSource(), files));
  }

  @Test
  void keysAboveNumberedRowsAndTagsBelow() {
    String header =
        "Header Size:\t 79\t \t \n"
            + "Data Type:\tComplex\t \t \n"
            + "X-Axis size:\t200\t \t \n"
            + "X-Axis unit:\tHz\t \t \n"
            + "X-Axis first value:\t  2.5000000000e+00\t \t \n"
            + "AmplitudeUnit:\t(m/s²)/N\t \t \n"
            + "Date:\t \t8/18/2025\t \n"
            + "Z-axis:\t \t  0.0e+00\t  0.0e+00\n";
    Reading reading =
        oneFileEach(
            "H1 {c}.txt",
            header,
            "{n1}\t  {f}\t {re}\t {im}",
            "TagsBegin:\t \t \t \nOverrun: []\t \t  0.00000e+00\t \nTagsEnd:\t \t \t \n");
    assertEquals(Optional.of(Quantity.ACCELERANCE), reading.measurement().quantity());
    assertEquals(List.of("H1 1", "H1 2", "H1 3"), reading.names());
  }

  @Test
  void vibrometerWithBracketedUnits() {
    String header =
        "Source File Name:\tscan.svd\n"
            + "Signal:\tFFT - Vib Velocity / Ref1 Voltage - H1 - Magnitude & Phase\n\n"
            + "Frequency\tMagnitude\tPhase\n"
            + "[ Hz ]\t[ m/s / V ]\t[ ° ]\n";
    Reading reading = oneFileEach("x={mm}mm.txt", header, "{f}\t{abs}\t{deg}", "");
    assertEquals(Optional.of(Quantity.MOBILITY), reading.measurement().quantity());
    assertEquals(Optional.of("m/(s·V)"), reading.measurement().unit());
    assertArrayEquals(POSITIONS, reading.assertSays("file names").positions());
  }

  @Test
  void positionsFromEachFileButNotFromALengthInAllNames() {
    assertArrayEquals(
        POSITIONS,
        oneFileEach("{c}.csv", "# position: {mm} mm\nf,re,im\n", "{f},{re},{im}", "").positions());
    assertTrue(
        Double.isNaN(oneFileEach("beam_900mm_{c}.csv", "", "{f},{re},{im}", "").positions()[0]));
  }

  @Test
  void measurementFileWithTwoHeadersAndACommentColumn() {
    String header =
        "LabVIEW Measurement\t\n"
            + "Separator\tTab\n"
            + "Decimal_Separator\t,\n"
            + "Time\t17:18:18,9\n"
            + "***End_of_Header***\t\n"
            + "\t\n"
            + "Channels\t6\t\t\t\t\t\t\n"
            + "Samples"
            + "\t200".repeat(6)
            + "\t\nX_Dimension"
            + "\tFrequency".repeat(6)
            + "\t\nX0"
            + "\t2,5E+0".repeat(6)
            + "\t\nDelta_X"
            + "\t2,500000".repeat(6)
            + "\t\n"
            + "***End_of_Header***\t\t\t\t\t\t\t\n"
            + "X_Value\tUntitled\tUntitled 1\tUntitled 2\tUntitled 3\tUntitled 4\tUntitled 5"
            + "\tComment\n";
    same(header + rows("{f}[\t{re}\t{im}]").replace('.', ',').replaceFirst("\n", "\tfirst run\n"));
    same(header + rows("[\t{re}\t{im}]").replace('.', ','));
  }

  @Test
  void anAxisBesideEachFunctionAndEmptyColumnsBetween() {
    same(
        row("[Point {c};;;;]\n[Frequency (Hz);Real (m/N);Imag (m/N);;]\n", 0, 0)
            + rows("[{f};{re};{im};;]"));
    same(
        row("[Curve {c},,,]\n[X,Real,Imaginary,]\n[Hz,m/N,m/N,]\n", 0, 0)
            + rows("[{f},{re},{im},]"));
  }

  @Test
  void matricesOfOctaveAndTablesOfFiniteElementPrograms() {
    same(
        "# Created by Octave 9.2.0, Mon May 06 12:00:00 2024 GMT\n"
            + "# name: data\n"
            + "# type: complex matrix\n"
            + "# rows: 200\n"
            + "# columns: 4\n"
            + rows(" ({f},0)[ ({re},{im})]")
            + "\n\n");
    placed(
        "% Model:   beam.mph\n"
            + "% freq (Hz)     w (m), Point: at 0.25 m     w (m), Point: at 0.5 m     w (m), Point:"
            + " at 0.75 m\n"
            + rows("{f}[     {re}{+im}i]"));
    placed(
        "# Frequency (Hz) Re at 0.25 m Im at 0.25 m Re at 0.5 m Im at 0.5 m Re at 0.75 m Im at 0.75"
            + " m\n"
            + rows("{f}[ {re} {im}]"));
  }

  @Test
  void aTableOfEventsAboveTheData() {
    oneFileEach(
        "{c}.txt",
        "Data info\n"
            + "Sample rate: 20000\n\n"
            + "Events\n"
            + "Event Type\tEvent\tTime\n"
            + "1\tstoring started\t0\n"
            + "2\tstoring stopped\t10.5\n\n"
            + "Data1\n"
            + "Freq (Hz)\tTF/Real (m/N)\tTF/Imag (m/N)\n",
        "{f}\t{re}\t{im}",
        "");
  }

  @Test
  void namesWithLineBreaksInQuotes() {
    same(
        row("\"Frequency\n(kHz)\"[,\"Real {c}\n(m/N)\",\"Imag {c}\n(m/N)\"]\n", 0, 0)
            + rows("{kHz}[,{re},{im}]"));
  }

  @Test
  void theTaperedBarNeedsNoSettings() {
    Reading axial =
        Reading.of(
            new CsvSource(), List.of(Corpus.path("tapered-bar/axial_wavenumber_est_30.txt")));
    assertEquals(Optional.of(Quantity.ACCELERANCE), axial.measurement().quantity());
    assertEquals(List.of("at 0.15 m (1)", "at 0.15 m (2)"), axial.names().subList(0, 2));
    assertArrayEquals(
        IntStream.range(0, 20).mapToDouble(c -> 0.15 + 0.3 * (c / 4)).toArray(),
        axial.positions(),
        1e-15);
    assertEquals(-18.12321, axial.channels().getFirst().imaginary().get(1));
    Reading flexural =
        Reading.of(
            new CsvSource(), List.of(Corpus.path("tapered-bar/flexural_wavenumber_est.txt")));
    assertEquals(1.875, flexural.positions()[18]);
    assertEquals(6401, flexural.channels().getLast().real().size());
    assertEquals(5000, flexural.channels().getLast().frequenciesHz().last());
  }

  @Test
  void realFilesThatHoldNoFrfsAreRefusedForTheRightReason() {
    Map.of(
            "polytec_ascii_magnitude.txt",
            "magnitude with no phase",
            "comsol_table.txt",
            "not a table of FRFs",
            "numpy_paren_complex.txt",
            "no frequency column")
        .forEach(
            (name, reason) -> {
              List<Path> files = List.of(Corpus.path("text/" + name));
              Reading.assertRefused(() -> Reading.of(new CsvSource(), files), name, reason);
            });
  }
}
