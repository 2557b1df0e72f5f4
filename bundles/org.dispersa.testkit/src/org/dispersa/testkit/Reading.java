package org.dispersa.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.WaveType;
import org.junit.jupiter.api.function.Executable;

/**
 * What a source made of some files, for tests of its formats.
 *
 * @param notes all that it said, one note on each line
 */
public record Reading(Measurement measurement, String notes) {
  /** Reads flexural FRFs, with settings written as {@code key=value}. */
  public static Reading of(Source source, List<Path> files, String... settings) {
    return of(source, new SourceInput(files, WaveType.FLEXURAL), settings);
  }

  /** Reads any input, with settings written as {@code key=value}. */
  public static Reading of(Source source, SourceInput input, String... settings) {
    Map<String, String> typed = new HashMap<>();
    Stream.of(settings)
        .map(setting -> setting.split("=", 2))
        .forEach(parts -> typed.put(parts[0], parts[1]));
    Task task = Task.of(source, typed);
    try {
      Measurement measurement = source.read(input, task);
      return new Reading(
          measurement,
          task.notes().stream()
              .map(note -> note.level() + ": " + note.message())
              .collect(Collectors.joining("\n")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Asserts that an attempt is refused with a message that has all the given pieces. */
  public static void assertRefused(Executable attempt, String... pieces) {
    assertHas(assertThrows(InputException.class, attempt).getMessage(), pieces);
  }

  /** Asserts that the notes have all the given pieces. */
  public Reading assertSays(String... pieces) {
    assertHas(notes, pieces);
    return this;
  }

  private static void assertHas(String text, String... pieces) {
    for (String piece : pieces) {
      assertTrue(text.contains(piece), "'" + piece + "' should be in: " + text);
    }
  }

  /** The channels. */
  public List<Channel> channels() {
    return measurement.channels();
  }

  /** Their names. */
  public List<String> names() {
    return channels().stream().map(Channel::name).toList();
  }

  /** Their positions in metres; NaN where there is none. */
  public double[] positions() {
    return channels().stream()
        .mapToDouble(channel -> channel.position().orElse(Double.NaN))
        .toArray();
  }
}
