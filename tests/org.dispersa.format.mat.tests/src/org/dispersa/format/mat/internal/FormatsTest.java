package org.dispersa.format.mat.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Point;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Records;
import org.dispersa.api.data.Take;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.testkit.Corpus;
import org.dispersa.testkit.Reading;
import org.dispersa.testkit.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that NumPy, SciPy, h5py and Octave wrote; samples/make.py says what is in them. */
class FormatsTest {
  @TempDir Path folder;

  private Reading read(String sample) {
    Path file = Mats.copy(sample, folder);
    return Reading.of(Mats.sourceOf(file), List.of(file));
  }

  @Test
  void everyFormatGivesTheSameFrfs() {
    for (String sample :
        List.of(
            "release1.mat",
            "level4.mat",
            "wide-characters.mat",
            "octave6.mat",
            "octave7.mat",
            "version73.mat",
            "frfs.npz",
            "frfs.h5")) {
      Reading reading = read(sample);
      assertArrayEquals(new double[] {0.25, 0.5, 0.75}, reading.positions(), sample);
      assertEquals(Optional.of(Quantity.MOBILITY), reading.measurement().quantity(), sample);
      assertFalse(reading.notes().contains("WARNING"), reading.notes());
      for (int c = 0; c < 3; c++) {
        Channel channel = reading.channels().get(c);
        double[] hertz = {10, 20, 30, 40, 50};
        assertArrayEquals(hertz, channel.frequenciesHz().toArray(), 1e-12, sample);
        assertArrayEquals(hertz, channel.real().toArray(), sample);
        assertEquals(Values.of(c + 1, c + 1, c + 1, c + 1, c + 1), channel.imaginary(), sample);
        assertEquals(sample, channel.placement().file());
      }
    }
    assertEquals(List.of("A", "Bé", "C"), read("version73.mat").names());
    assertEquals(Values.of(10, 20, 30, 40, 50), read("fields.npy").channels().getFirst().real());
  }

  @Test
  void eachFileIsClaimedByOneSource() throws IOException {
    for (String sample :
        List.of("octave7.mat", "version73.mat", "frfs.npz", "fields.npy", "frfs.h5")) {
      Path file = Mats.copy(sample, folder);
      for (String id : List.of("mat", "hdf5", "numpy")) {
        assertEquals(
            id.equals(Mats.sourceOf(file).id()) ? Source.Match.CERTAIN : Source.Match.NO,
            Services.find(Source.class, id).recognise(file),
            id + " on " + sample);
      }
    }
  }

  @Test
  void whatRelease1MisreadOrRefusedHasItsTrueValue() {
    Map.of(
            "first-column.mat",
            3,
            "polar.mat",
            3,
            "real-table.mat",
            1,
            "step.mat",
            1,
            "struct-axis.mat",
            3,
            "arrays.npz",
            3)
        .forEach(
            (sample, channels) -> {
              List<Channel> found = read(sample).channels();
              assertEquals(channels, found.size(), sample);
              assertEquals(
                  Values.generate(40, line -> 5 + 5 * line),
                  found.getFirst().frequenciesHz(),
                  sample);
              assertEquals(-0.0327401, found.getFirst().real().first(), 1e-7, sample);
              assertEquals(0.000454795, found.getFirst().imaginary().first(), 1e-9, sample);
            });
  }

  @Test
  void theRulersFreqIsItsSampleRate() {
    Reading ruler = Reading.of(new MatSource(), List.of(Corpus.path("ruler/ruler_grid_acc_3.mat")));
    assertEquals(10, ruler.channels().size());
    assertEquals(
        Values.generate(16385, line -> line * 20000.0 / 32768),
        ruler.channels().getFirst().frequenciesHz());
  }

  @Test
  void aPickleIsNeverOpened() {
    Reading.assertRefused(() -> read("pickle.npy"), "pickle", "numpy.savez");
  }

  @Test
  void chunksThatOverhangAGridAreUnpackedInPlace() throws IOException {
    Source source = new Hdf5Source();
    SourceInput input = new SourceInput(List.of(Mats.copy("scan.h5", folder)), WaveType.FLEXURAL);
    Take take = ((Records) source.acquire(input, Task.of(source, Map.of()))).takes().getFirst();
    assertEquals(0.019, take.times().last(), 1e-15);
    assertEquals(6, take.responses().size());
    for (Trace trace : take.responses()) {
      Point at = trace.placement().point().orElseThrow();
      assertEquals(
          Values.generate(20, n -> 200 * at.x() + 4000 * at.y() + (n % 2 == 0 ? n : -n)),
          trace.samples());
    }
  }

  @Test
  void limitsHoldForWhatAnArchiveUnpacksTo() throws IOException {
    Reading.assertRefused(() -> readDeclared("<c16", "(4000000, 30)"), "200,000,000 values");
    Reading.assertRefused(() -> readDeclared("<c16", "(6000000,)"), "5,000,000 lines");
    Reading.assertRefused(() -> readDeclared("<c16", "(100, 3)"), "holds less than it declares");
  }

  /** Reads an archive whose one array has a header and no numbers. */
  private void readDeclared(String type, String shape) throws IOException {
    String header =
        "{'descr': '%s', 'fortran_order': False, 'shape': %s, }\n".formatted(type, shape);
    Path file = folder.resolve("declared.npz");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("H.npy"));
      zip.write(
          ("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header)
              .getBytes(StandardCharsets.ISO_8859_1));
    }
    Reading.of(new NumpySource(), List.of(file), "frequency-step=1");
  }
}
