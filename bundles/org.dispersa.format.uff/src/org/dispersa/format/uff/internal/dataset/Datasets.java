package org.dispersa.format.uff.internal.dataset;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dispersa.api.Task;
import org.dispersa.format.common.Lines;
import org.dispersa.format.common.Phrases;
import org.eclipse.jdt.annotation.Nullable;

/** Steps through the datasets of a file, each of which stands between two lines of -1. */
final class Datasets {
  private static final Pattern DELIMITER =
      Pattern.compile("\\x00*+[ \\t]{0,6}-1(\\s++(?:\u00ef\u00bb\u00bf)?\\s*+-1)?[\\s\\x1a]*+");
  private static final Pattern TYPE = Pattern.compile("\\s*+(\\d{1,6})(?:([bB])(.*)|(?:\\s.*)?)");

  /** What only a dataset holds: its number in six columns, or a row of numbers in their fields. */
  private static final Pattern DATA =
      Pattern.compile(
          "(?:  [ \\d]{2}\\d\\d(?:[bB].*|\\s*+)|(?=.*\\d(?:\\.\\d*+[eEdD][-+]\\d|\\s{3,}+-?\\d))[-+.\\deEdD\\s]++)");

  /** The start of a dataset that is read, in the standard's own columns. */
  private static final Pattern STANDARD_START =
      Pattern.compile(
          "(?m)^    -1 *+\\R++(?:    (?:15|18|58b?)|   (?:151|164)|  (?:2411|2420))\\s");

  private static final int BLOCK = 65_536;

  private final Lines lines;
  private final Task task;
  private final double size;
  private long characters;
  private int number;
  private double[] binary = new double[0];
  private boolean opened;
  private boolean remarks;

  Datasets(Lines lines, Task task) throws IOException {
    this.lines = lines;
    this.task = task;
    size = Files.size(lines.file());
  }

  /** Whether a text has a -1 and then a dataset's number; after long remarks, only in due form. */
  static boolean isStart(String head) {
    List<String> first =
        head.replace("\ufeff", "")
            .replace("\u00ef\u00bb\u00bf", "")
            .lines()
            .filter(line -> !line.isBlank())
            .limit(20)
            .toList();
    return STANDARD_START.matcher(head).find()
        || IntStream.range(1, first.size())
            .anyMatch(
                i ->
                    DELIMITER.matcher(first.get(i - 1)).matches()
                        && TYPE.matcher(first.get(i)).matches());
  }

  Lines lines() {
    return lines;
  }

  /** The number of the current dataset. */
  int number() {
    return number;
  }

  /** For a binary dataset: byte order, number format, text lines and bytes. Else nothing. */
  double[] binary() {
    return binary;
  }

  /** Whether there was other text between or after the datasets so far. */
  boolean hasRemarks() {
    return remarks;
  }

  /** Moves into the next dataset, past any remarks, and tells whether there is one. */
  boolean advance() throws IOException {
    boolean enclosed = false;
    for (String line = next(); line != null; line = next()) {
      Matcher type = TYPE.matcher(line);
      if (DELIMITER.matcher(line).matches()) {
        opened = true;
      } else if (opened && type.matches()) {
        opened = false;
        number = Integer.parseInt(type.group(1));
        binary =
            type.group(2) == null
                ? new double[0]
                : Fields.of(lines, type.group(3), 4, 6, 6, 12, 12, 6, 6, 12, 12);
        return true;
      } else if (!line.trim().isEmpty() && (opened || number > 0)) {
        if (DATA.matcher(line).matches()) {
          throw lines.fault(
              Phrases.quote(line) + " stands outside any dataset; the file is damaged");
        }
        remarks = true;
        enclosed |= opened;
        opened = false;
      }
    }
    if (opened && !enclosed) {
      throw lines.fault("the file is cut short: it ends where a dataset begins");
    }
    return false;
  }

  private @Nullable String next() throws IOException {
    String line = lines.next();
    advanceBy(line == null ? 0 : line.length() + 1);
    return line;
  }

  private void advanceBy(int count) {
    if ((characters + count) / BLOCK > characters / BLOCK) {
      task.progress(characters / size, "Reading " + lines.file().getFileName());
    }
    characters += count;
  }

  /** The next line, whatever it looks like. */
  String line() throws IOException {
    return required(next());
  }

  /** The last line before binary data. */
  String lineBeforeBinary() throws IOException {
    return required(lines.nextBeforeBinary());
  }

  private String required(@Nullable String line) {
    if (line == null) {
      throw lines.fault("the file is cut short: it ends inside dataset " + number);
    }
    return line;
  }

  /** The next line of the dataset; empty at its end. */
  Optional<String> record() throws IOException {
    return unlessEnd(line());
  }

  /** The same, but empty too at the end of the file. */
  Optional<String> nextOrEnd() throws IOException {
    String line = next();
    return line == null ? Optional.empty() : unlessEnd(line);
  }

  private Optional<String> unlessEnd(String line) {
    Matcher delimiter = DELIMITER.matcher(line);
    if (!delimiter.matches()) {
      return Optional.of(line);
    }
    // Files joined without a final line end have the next dataset's -1 on the same line.
    opened = delimiter.group(1) != null;
    return Optional.empty();
  }

  /** The next bytes; fewer only at the end of the file. */
  ByteBuffer bytes(int count) throws IOException {
    char[] read = new char[count];
    int filled = 0;
    for (int got = 0; got >= 0 && filled < count; filled += Math.max(got, 0)) {
      got = lines.read(read, filled, count - filled);
    }
    advanceBy(filled);
    return ByteBuffer.wrap(new String(read, 0, filled).getBytes(StandardCharsets.ISO_8859_1));
  }

  /** Passes over a dataset of which nothing has been read, or the rest of one of text. */
  void skip() throws IOException {
    for (int line = 1; binary.length > 0 && line <= binary[2]; line++) {
      required(line < binary[2] ? next() : lines.nextBeforeBinary());
    }
    skipData();
  }

  /** Passes over the rest of the dataset, from the start of any binary data. */
  void skipData() throws IOException {
    long left = binary.length > 0 ? (long) binary[3] : 0;
    while (left > 0 && bytes((int) Math.min(left, BLOCK)).hasRemaining()) {
      left -= BLOCK;
    }
    Optional<String> line = record();
    while (line.isPresent()) {
      line = record();
    }
  }
}
