package org.example.dispersa;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dispersa.api.InputException;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Values;
import org.osgi.service.component.annotations.Component;

/** Reads the transfer function S21 from Touchstone 1 two-port files, one for each sensor. */
@Component(service = Source.class)
public final class TouchstoneSource implements Source {
  private static final List<String> UNITS = List.of("HZ", "KHZ", "MHZ", "GHZ");
  private static final Pattern OPTION_LINE = Pattern.compile("(?im)^# *[kmg]?hz +s +(ri|ma|db)\\b");

  @Override
  public String id() {
    return "touchstone";
  }

  @Override
  public String name() {
    return "Touchstone";
  }

  @Override
  public String description() {
    return "S21 from a network analyser's .s2p files, one file for each sensor.";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("s2p");
  }

  @Override
  public Match recognise(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(4096), StandardCharsets.ISO_8859_1);
      return OPTION_LINE.matcher(head).find() ? Match.CERTAIN : Match.NO;
    }
  }

  @Override
  public Measurement read(SourceInput input, Task task) throws IOException {
    List<Channel> channels = new ArrayList<>();
    for (Path file : input.files()) {
      task.progress((double) channels.size() / input.files().size(), "Reading " + file);
      channels.add(read(file));
    }
    return new Measurement(channels).withUnit("V/V");
  }

  private static Channel read(Path file) throws IOException {
    List<String> options = List.of();
    List<double[]> rows = new ArrayList<>();
    int number = 0;
    for (String line : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
      number++;
      String text = line.split("!", -1)[0].strip().toUpperCase(Locale.ROOT);
      if (text.startsWith("#")) {
        options = options.isEmpty() ? List.of(text.substring(1).split("\\s+")) : options;
      } else if (!text.isEmpty()) {
        rows.add(row(text, options, file, number));
      }
    }
    if (rows.isEmpty()) {
      throw new InputException(file, "It holds no data.");
    }
    return new Channel(
        String.valueOf(file.getFileName()), column(rows, 0), column(rows, 1), column(rows, 2));
  }

  /** Turns f, S11, S21, S12, S22 into hertz and the real and imaginary parts of S21. */
  private static double[] row(String text, List<String> options, Path file, int line) {
    if (options.isEmpty() || options.stream().anyMatch(word -> word.matches("[YZHG]"))) {
      throw new InputException(file, line, "An option line such as '# HZ S RI' must come first.");
    }
    double[] cells;
    try {
      cells = Arrays.stream(text.split("\\s+")).mapToDouble(Double::parseDouble).toArray();
    } catch (NumberFormatException e) {
      throw new InputException(file, line, "Not all of it is numbers.");
    }
    if (cells.length != 9) {
      throw new InputException(file, line, "It has " + cells.length + " numbers, and not 9.");
    }
    // Unless the options say otherwise, a file is in GHz, magnitude and degrees.
    String unit = UNITS.stream().filter(options::contains).findFirst().orElse("GHZ");
    double hertz = cells[0] * Math.pow(1000, UNITS.indexOf(unit));
    if (options.contains("RI")) {
      return new double[] {hertz, cells[3], cells[4]};
    }
    double size = options.contains("DB") ? Math.pow(10, cells[3] / 20) : cells[3];
    double phase = Math.toRadians(cells[4]);
    return new double[] {hertz, size * Math.cos(phase), size * Math.sin(phase)};
  }

  private static Values column(List<double[]> rows, int index) {
    return Values.generate(rows.size(), i -> rows.get(i)[index]);
  }
}
