package org.dispersa.format.csv.internal.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dispersa.api.InputException;
import org.dispersa.format.common.Encoding;

/** What a file is, as far as its first bytes tell. */
public final class FileKind {
  /** How files begin that are easily taken for tables, and what they are. */
  private static final Map<String, String> SIGNATURES =
      Map.of(
          "\u00d0\u00cf\u0011\u00e0", "an Excel 97 workbook or one with a password",
          "PK\u0003\u0004", "a zip archive, or a damaged workbook",
          "\u001f\u008b", "a gzip archive",
          "TDSm", "a TDMS file",
          "RIFF", "a WAV file",
          "%PDF", "a PDF document");

  private static final Pattern NASTRAN =
      Pattern.compile("(?m)^\\$(?:TITLE|SUBTITLE|LABEL|SUBCASE ID) *=|^-CONT- |N A S T R A N");

  private FileKind() {}

  /** Whether it is an .xlsx or .xlsm workbook. This loads nothing of the workbook library. */
  public static boolean isWorkbook(Path file) throws IOException {
    if (!bytesOf(file).startsWith("PK")) {
      return false;
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.stream()
          .map(String::valueOf)
          .anyMatch(name -> name.matches("(?i)xl/workbook\\d*\\.xml"));
    } catch (ZipException | IllegalArgumentException damaged) {
      return false;
    }
  }

  /** Whether it is text in the encoding that it shows. */
  public static boolean isText(Path file) throws IOException {
    byte[] head = Encoding.head(file);
    String text = new String(head, Encoding.of(head));
    long controls =
        text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c) && c != 0x1a).count();
    return controls * 100 <= text.length();
  }

  /** Refuses, as what it is, a file that cannot be a text table. */
  static void requireText(Path file) throws IOException {
    String bytes = bytesOf(file);
    Optional<String> known =
        SIGNATURES.keySet().stream().filter(bytes::startsWith).findFirst().map(SIGNATURES::get);
    if (known.isPresent() || !isText(file)) {
      throw new InputException(
          file,
          "this is a binary file%s, and not a table. Export the data as text, .xlsx, a universal file or a MAT file"
              .formatted(known.map(kind -> " (" + kind + ")").orElse("")));
    }
    if (NASTRAN.matcher(bytes).find()) {
      throw new InputException(
          file,
          "this is a Nastran punch or print file, which is not read. Export the FRFs from the"
              + " post-processor as a table or a universal file");
    }
  }

  private static String bytesOf(Path file) throws IOException {
    return new String(Encoding.head(file), StandardCharsets.ISO_8859_1);
  }
}
