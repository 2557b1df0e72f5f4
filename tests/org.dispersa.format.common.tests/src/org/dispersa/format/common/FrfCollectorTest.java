package org.dispersa.format.common;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.dispersa.api.Note;
import org.dispersa.api.Progress;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Settings;
import org.dispersa.testkit.Reading;
import org.dispersa.testkit.Samples;
import org.junit.jupiter.api.Test;

class FrfCollectorTest {
  private static final Path FILE = Path.of("a.csv");

  private final Task task = new Task("csv", Settings.of(List.of(), Map.of()), Progress.NONE);
  private final FrfCollector collector = new FrfCollector("csv", task);

  @Test
  void convertsMixedQuantitiesToTheFirstAndSaysSo() {
    for (Quantity quantity :
        List.of(Quantity.MOBILITY, Quantity.RECEPTANCE, Quantity.ACCELERANCE)) {
      collector.add(
          FILE,
          Samples.model(1).response(Values.of(10, 200), quantity).getFirst(),
          1,
          FrfUnit.parse(quantity.unit()).orElseThrow());
    }
    Measurement measurement = collector.finish();
    Channel mobility = Samples.model(1).response(Values.of(10, 200), Quantity.MOBILITY).getFirst();
    Samples.assertSameValues(
        List.of(mobility, mobility, mobility), measurement.channels(), 0, 1e-14);
    assertEquals(
        List.of("model 1", "model 1 (2)", "model 1 (3)"),
        measurement.channels().stream().map(Channel::name).toList());
    assertTrue(task.notes().getFirst().message().contains("mix quantities"));
  }

  @Test
  void leavesTheSourceUnplacedWhereFilesDisagree() {
    collector.add(FILE, Samples.frfs().channel(0), 1, FrfUnit.UNKNOWN);
    collector.addSourcePosition(0.1);
    collector.addSourcePosition(0.2);
    assertEquals(OptionalDouble.empty(), collector.finish().sourcePosition());
    assertEquals(Note.Level.WARNING, task.notes().getFirst().level());
  }

  @Test
  void refusesPastTheLimits() {
    Channel channel = new Channel("c", Values.of(1), Values.of(1), Values.of(1));
    for (int i = 0; i < Limits.CHANNELS; i++) {
      collector.add(FILE, channel, 1, FrfUnit.UNKNOWN);
    }
    Reading.assertRefused(
        () -> collector.add(FILE, channel, 1, FrfUnit.UNKNOWN), "a.csv", "5,000 channels");
    Limits limits = new Limits();
    limits.countValues(FILE, Limits.VALUES);
    Reading.assertRefused(() -> limits.countValues(FILE, 1), "200,000,000 values");
  }
}
