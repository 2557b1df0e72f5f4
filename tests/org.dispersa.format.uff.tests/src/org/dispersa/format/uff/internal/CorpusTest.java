package org.dispersa.format.uff.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.Source;
import org.dispersa.api.Task;
import org.dispersa.api.data.FileEntry;
import org.dispersa.testkit.Corpus;
import org.dispersa.testkit.Reading;
import org.junit.jupiter.api.Test;

/** Files of real writers. */
class CorpusTest {
  private final Source source = new UffSource();

  private List<FileEntry> inspect(Path file) throws IOException {
    return source.inspect(file, Task.of(source, Map.of()));
  }

  @Test
  void everyRecordIsAsItsPublishedSummarySays() throws IOException {
    String summary = Files.readString(Corpus.path("uff/expected.json")).replaceAll("\\s", "");
    try (Stream<Path> files = Files.list(Corpus.path("uff"))) {
      for (Path file :
          files.filter(path -> !path.toString().matches(".*(\\.json|milestone.*)")).toList()) {
        Matcher listed =
            Pattern.compile(Pattern.quote(file.getFileName() + "\":[") + "([^]]*)")
                .matcher(summary);
        double[] expected =
            Pattern.compile(":([^,}]+)")
                .matcher(listed.find() ? listed.group(1) : "")
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group(1)))
                .toArray();
        double[] found =
            inspect(file).stream()
                .flatMapToDouble(
                    entry ->
                        DoubleStream.of(
                            entry.points(), entry.xFirst(), entry.xLast(), entry.sumAbs()))
                .toArray();
        assertEquals(Source.Match.CERTAIN, source.recognise(file));
        assertEquals(expected.length, found.length, file.toString());
        for (int i = 0; i < expected.length; i++) {
          assertEquals(expected[i], found[i], 1e-9 * expected[i], file.toString());
        }
      }
    }
  }

  @Test
  void aFileThatDeclaresMoreThanItHoldsIsCutShort() {
    Path file = Corpus.path("uff/pyuff_milestone_in_header.uff");
    Reading.assertRefused(() -> inspect(file), "cut short", "2508876", "42");
  }

  @Test
  void thePinnedBeamIsNinePointsOfUnknownQuantityAndPlace() {
    Reading reading =
        Reading.of(
            source,
            IntStream.rangeClosed(1, 9)
                .mapToObj(n -> Corpus.path("pinned-beam/" + n + ".uff"))
                .toList());
    assertEquals(List.of("123456789".split("")), reading.names());
    assertEquals(Optional.empty(), reading.measurement().quantity());
    assertTrue(Uff.points(reading).stream().allMatch(String::isEmpty));
    assertEquals(3.99290e-4, reading.channels().get(1).imaginary().get(1));
    assertEquals(2000, reading.channels().get(1).frequenciesHz().last());
  }

  @Test
  void oneRowOfTheDamIsALine() {
    List<Path> files =
        List.of(Corpus.path("uff/matlab_dam0.unv"), Corpus.path("uff/matlab_coords.unv"));
    Reading row = Reading.of(source, files, "nodes=1:1:4", "position-unit=cm");
    assertArrayEquals(new double[] {0, 3.9, 7.81, 11.72}, row.positions());
    assertEquals(OptionalDouble.of(7.81), row.measurement().sourcePosition());
  }
}
