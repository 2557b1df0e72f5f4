package org.dispersa.format.mat.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.api.Source;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.api.data.WaveType;
import org.dispersa.format.mat.internal.layout.OwnFrfs;
import org.dispersa.testkit.Reading;
import org.dispersa.testkit.RoundTripContract;
import org.dispersa.testkit.Samples;
import org.dispersa.testkit.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Sources;

class FrfMatExporterTest extends RoundTripContract {
  @Override
  protected Exporter exporter() {
    return Services.find(Exporter.class, "frf-mat");
  }

  @Override
  protected Source source() {
    return new MatSource();
  }

  private Path save(Measurement measurement, Path file) throws IOException {
    return Files.write(file, written(new Results("", WaveType.FLEXURAL, new FrfSet(measurement))));
  }

  @Test
  void keepsWhatSetsSpectraApartFromPlainFrfs(@TempDir Path folder) throws IOException {
    Measurement plain = Samples.frfs().measurement();
    Placement first =
        Placement.UNKNOWN
            .withGroup("Z")
            .withSourcePosition(0.1)
            .withPoint(new Point(1, 2, 3))
            .withSourcePoint(new Point(4, 5, 6));
    Measurement spectra =
        plain
            .withoutForce()
            .withAddedDecay(12.5)
            .withChannels(
                List.of(
                    plain.channels().getFirst().withPlacement(first), plain.channels().getLast()));
    Path file = save(spectra, folder.resolve("spectra.mat"));
    Measurement back = Reading.of(source(), List.of(file)).measurement();
    assertFalse(back.isPerForce());
    assertEquals(12.5, back.addedDecay());
    Function<Channel, List<Object>> place =
        channel ->
            List.of(
                channel.placement().group(),
                channel.position(),
                channel.placement().point(),
                channel.placement().sourcePosition(),
                channel.placement().sourcePoint());
    assertEquals(
        spectra.channels().stream().map(place).toList(),
        back.channels().stream().map(place).toList());
    Path other = save(plain, folder.resolve("plain.mat"));
    Reading.assertRefused(
        () -> Reading.of(source(), List.of(file, other)), "with or without a force");
    // Release 1 refuses version 2, where it would take the spectra for FRFs.
    assertEquals(
        2,
        Mat5.newReader(Sources.wrap(Files.readAllBytes(file)))
            .readMat()
            .getMatrix(OwnFrfs.VERSION_NAME)
            .getDouble(0));
    assertEquals(
        1,
        Mat5.newReader(Sources.wrap(Files.readAllBytes(other)))
            .readMat()
            .getMatrix(OwnFrfs.VERSION_NAME)
            .getDouble(0));
  }

  @Test
  void aLaterVersionIsRefused(@TempDir Path folder) {
    Path file =
        Mats.write(
            folder.resolve("later.mat"),
            OwnFrfs.VERSION_NAME,
            3,
            "f",
            Mats.frequencies(1),
            "H",
            Mats.columns());
    Reading.assertRefused(() -> Reading.of(source(), List.of(file)), "later Dispersa");
  }
}
