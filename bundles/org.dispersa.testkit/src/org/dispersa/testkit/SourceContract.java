package org.dispersa.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.WaveType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What every {@link Source} must do. Extend it for a source that computes its FRFs, and {@link
 * FileSourceContract} for one that reads them.
 */
public abstract class SourceContract {
  /** The source under test. */
  protected abstract Source source();

  /** Its settings, as a user would type them. Keep the case small. */
  protected Map<String, String> settings() {
    return Map.of();
  }

  /** What it is asked to read. Any files go into the given empty folder. */
  @SuppressWarnings("unused")
  protected SourceInput input(Path folder) throws IOException {
    return new SourceInput(List.of(), WaveType.FLEXURAL);
  }

  final Measurement read(SourceInput input) throws IOException {
    return source().read(input, Task.of(source(), settings()));
  }

  @Test
  void declaresItself() {
    Declarations.check(source());
    Declarations.checkFileExtensions(source().fileExtensions());
  }

  @Test
  void givesNamedChannelsWithValues(@TempDir Path folder) throws IOException {
    List<Channel> channels = read(input(folder)).channels();
    assertFalse(channels.isEmpty(), "there are channels");
    assertEquals(
        channels.size(),
        channels.stream().map(Channel::name).filter(name -> !name.isBlank()).distinct().count(),
        "each has a name of its own");
    assertTrue(
        channels.stream()
            .allMatch(channel -> channel.frequenciesHz().stream().anyMatch(hertz -> hertz > 0)),
        "each has frequencies");
    assertTrue(
        channels.stream()
            .anyMatch(
                channel ->
                    DoubleStream.concat(channel.real().stream(), channel.imaginary().stream())
                        .anyMatch(value -> Math.abs(value) > 0)),
        "not all values are zero");
  }

  @Test
  void givesTheSameValuesToCallersAtOnce(@TempDir Path folder) throws IOException {
    SourceInput input = input(folder);
    CompletableFuture<Measurement> other =
        CompletableFuture.supplyAsync(() -> assertDoesNotThrow(() -> read(input)));
    Samples.assertSameValues(read(input).channels(), other.join().channels(), 0, 0);
  }

  @Test
  void stopsWhenCancelled(@TempDir Path folder) throws IOException {
    SourceInput input = input(folder);
    assertThrows(
        CancellationException.class,
        () -> source().read(input, Cancelled.task(source(), settings())));
  }
}
