package org.dispersa.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dispersa.api.Results;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * For an exporter of FRFs whose format holds names, positions, quantity and coherence: a source
 * reads back all of them, from seeded random sets.
 */
public abstract class RoundTripContract extends ExporterContract {
  private static final int SETS = 60;

  /** The source that reads what the exporter writes. */
  protected abstract Source source();

  /** The relative error that the format allows in a value. */
  protected double tolerance() {
    return 0;
  }

  /** The relative error that the format allows in a frequency. */
  protected double axisTolerance() {
    return 0;
  }

  private Measurement readBack(FrfSet frfs, WaveType wave, Path folder) throws IOException {
    Path file =
        Files.write(
            folder.resolve(exporter().fileName()), written(new Results("Round trip", wave, frfs)));
    return source().read(new SourceInput(List.of(file), wave), Task.of(source(), Map.of()));
  }

  @Test
  void keepsEverythingAboutRandomSets(@TempDir Path folder) throws IOException {
    for (int seed = 0; seed < SETS; seed++) {
      FrfSet frfs = Samples.randomFrfs(seed);
      Measurement back = readBack(frfs, WaveType.values()[seed % 2], folder);
      Samples.assertSameValues(frfs.channels(), back.channels(), axisTolerance(), tolerance());
      assertEquals(frfs.measurement().quantity(), back.quantity(), "quantity, seed " + seed);
      assertEquals(frfs.measurement().unit(), back.unit(), "unit, seed " + seed);
      assertEquals(frfs.sourcePosition(), back.sourcePosition(), "source position, seed " + seed);
      for (int c = 0; c < frfs.channelCount(); c++) {
        Channel channel = back.channels().get(c);
        assertEquals(frfs.channel(c).name(), channel.name(), "name, seed " + seed);
        assertEquals(frfs.channel(c).position(), channel.position(), "position, seed " + seed);
        assertArrayEquals(
            frfs.channel(c).coherence().orElse(Values.EMPTY).toArray(),
            channel.coherence().orElse(Values.EMPTY).toArray(),
            tolerance(),
            "coherence, seed " + seed);
      }
    }
  }

  @Test
  void keepsAUnitThatIsNotPerForce(@TempDir Path folder) throws IOException {
    for (String unit : List.of("m/(N·m)", "V")) {
      Measurement back =
          readBack(
              new FrfSet(Samples.frfs().measurement().withUnit(unit)), WaveType.FLEXURAL, folder);
      assertEquals(Optional.of(unit), back.unit());
      assertEquals(Optional.of(Quantity.RECEPTANCE), back.quantity());
    }
  }
}
