package org.dispersa.format.csv.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.api.data.FrfSet;
import org.dispersa.testkit.Reading;
import org.dispersa.testkit.Samples;
import org.junit.jupiter.api.io.TempDir;

/** Writes the sample FRFs as text in any layout, and reads them back. */
abstract class Texts {
  static final FrfSet FRFS = Samples.frfs();
  static final double[] POSITIONS = {0.25, 0.5, 0.75};
  static final String NAMES = "frequency_hz,re@0.25m,im@0.25m,re@0.5m,im@0.5m,re@0.75m,im@0.75m\n";
  static final String PAIRS = "{f}[,{re},{im}]";

  private static final Pattern EACH_CHANNEL = Pattern.compile("\\[([^]]*)]");
  private static final Pattern FIELD = Pattern.compile("\\{([^}]+)}");

  @TempDir Path folder;

  /** One row for each line. A part in square brackets is repeated for every channel. */
  static String rows(String template) {
    return rows(template, 0);
  }

  /** The same, with the fields outside the brackets taken from the given channel. */
  static String rows(String template, int channel) {
    return IntStream.range(0, FRFS.lineCount())
        .mapToObj(line -> row(template, channel, line) + "\n")
        .collect(Collectors.joining());
  }

  static String row(String template, int channel, int line) {
    return fill(
        EACH_CHANNEL
            .matcher(template)
            .replaceAll(
                part ->
                    IntStream.range(0, 3)
                        .mapToObj(c -> fill(part.group(1), c, line))
                        .collect(Collectors.joining())),
        channel,
        line);
  }

  /** A row of names, of which the second part is repeated for every channel. */
  static String names(String first, String each) {
    return row(first + "[" + each.replace('[', '<').replace(']', '>') + "]", 0, 0)
            .replace('<', '[')
            .replace('>', ']')
        + "\n";
  }

  private static String fill(String template, int channel, int line) {
    double f = FRFS.frequenciesHz().get(line);
    double re = FRFS.channel(channel).real().get(line);
    double im = FRFS.channel(channel).imaginary().get(line);
    return FIELD
        .matcher(template)
        .replaceAll(
            field ->
                ""
                    + switch (field.group(1)) {
                      case "n" -> line;
                      case "n1" -> line + 1;
                      case "c" -> channel + 1;
                      case "x" -> POSITIONS[channel];
                      case "mm" -> 250 * (channel + 1);
                      case "f" -> f;
                      case "kHz" -> f / 1000;
                      case "w" -> 2 * Math.PI * f;
                      case "re" -> re;
                      case "im" -> im;
                      case "+im" -> (im < 0 ? "" : "+") + im;
                      case "+ im" -> (im < 0 ? "- " : "+ ") + Math.abs(im);
                      case "abs" -> Math.hypot(re, im);
                      case "dB" -> 20 * Math.log10(Math.hypot(re, im));
                      case "rad" -> Math.atan2(im, re);
                      case "deg" -> Math.toDegrees(Math.atan2(im, re));
                      case "-re" -> -re;
                      case "-im" -> -im;
                      case "lag" -> -Math.toDegrees(Math.atan2(im, re));
                      case "coh" -> 0.5 + 0.1 * channel + 0.001 * line;
                      default -> throw new IllegalArgumentException(field.group());
                    });
  }

  Path file(String name, byte[] content) {
    return assertDoesNotThrow(() -> Files.write(folder.resolve(name), content));
  }

  Path file(String name, String text) {
    return file(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Reading read(String text, String... settings) {
    return Reading.of(new CsvSource(), List.of(file("table.csv", text)), settings);
  }

  /** Asserts that a text gives the sample's values. */
  Reading same(String text, String... settings) {
    return same(read(text, settings));
  }

  static Reading same(Reading reading) {
    Samples.assertSameValues(FRFS.channels(), reading.channels(), 1e-14, 1e-12);
    return reading;
  }

  /** Asserts that a text gives the sample's values and positions. */
  Reading placed(String text, String... settings) {
    Reading reading = same(text, settings);
    assertArrayEquals(POSITIONS, reading.positions(), 1e-15, text.substring(0, 200));
    return reading;
  }

  Reading read(List<Path> files, String... settings) {
    return Reading.of(new CsvSource(), files, settings);
  }

  void refused(String text, String... pieces) {
    Reading.assertRefused(() -> read(text), pieces);
  }
}
