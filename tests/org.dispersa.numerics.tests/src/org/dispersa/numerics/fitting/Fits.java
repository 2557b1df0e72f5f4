package org.dispersa.numerics.fitting;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.Fitter;
import org.dispersa.api.Note;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.model.FitError;
import org.dispersa.api.model.FitResult;
import org.dispersa.testkit.Services;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Runs one of the built-in engines, and keeps what it said. */
final class Fits {
  private final Fitter fitter;
  private List<Note> notes = List.of();

  private Fits(String id) {
    fitter = Services.find(Fitter.class, id);
  }

  static Stream<DynamicTest> withEachEngine(ThrowingConsumer<Fits> test) {
    return Stream.of("vf", "aaa")
        .map(id -> DynamicTest.dynamicTest(id, () -> test.accept(new Fits(id))));
  }

  FitResult of(FrfSet frfs) {
    return of(frfs, Map.of("stabilisation", "0"));
  }

  FitResult of(FrfSet frfs, Map<String, String> settings) {
    Task task = Task.of(fitter, settings);
    FitResult result = fitter.fit(frfs, task);
    notes = task.notes();
    assertTrue(result.model().terms().stream().allMatch(term -> term.poleReal() < 0), "Stable");
    return result;
  }

  /** The last fit's warnings as one text. */
  String warnings() {
    return String.join(
        "\n",
        notes.stream()
            .filter(note -> note.level() == Note.Level.WARNING)
            .map(Note::message)
            .toList());
  }

  static FitError error(FitResult result, FrfSet truth) {
    return FitResult.assess(result.model(), truth, Values.EMPTY).error();
  }

  static void assertAtMost(double limit, double value, String what) {
    assertTrue(value <= limit, what + " is " + value + ", above " + limit);
  }

  static FrfSet simulate(WaveType wave, Map<String, String> settings) {
    return read("sem", List.of(), wave, settings);
  }

  /** What a source gives, less any line at 0 Hz. */
  static FrfSet read(String id, List<Path> files, WaveType wave, Map<String, String> settings) {
    Source source = Services.find(Source.class, id);
    try {
      Measurement found = source.read(new SourceInput(files, wave), Task.of(source, settings));
      Values axis = found.channels().getFirst().frequenciesHz();
      int[] lines = IntStream.range(0, axis.size()).filter(line -> axis.get(line) > 0).toArray();
      List<Channel> channels =
          found.channels().stream().map(channel -> channel.select(lines)).toList();
      return new FrfSet(found.withChannels(channels));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
