package org.dispersa.format.common;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells how a text file is encoded. */
public final class Encoding {
  /** What Windows programs mean by Latin-1. */
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private static final int HEAD_BYTES = 65_536;

  private Encoding() {}

  /** The first bytes of a file, enough to recognise it. */
  public static byte[] head(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(HEAD_BYTES);
    }
  }

  /**
   * The encoding that a byte-order mark or zero bytes show, else UTF-8 if valid, else a code page.
   */
  public static Charset of(byte[] head) {
    if (head.length >= 4) {
      int mark = ByteBuffer.wrap(head).getInt();
      if (mark == 0xFFFE0000 || mark == 0x0000FEFF) {
        return Charset.forName(mark < 0 ? "UTF-32LE" : "UTF-32BE");
      }
      if (mark >>> 16 == 0xFFFE || (mark & 0x00FF00FF) == 0 && head[0] != 0) {
        return StandardCharsets.UTF_16LE;
      }
      if (mark >>> 16 == 0xFEFF || (mark & 0xFF00FF00) == 0 && head[1] != 0) {
        return StandardCharsets.UTF_16BE;
      }
      if (mark >>> 8 == 0xEFBBBF) {
        return StandardCharsets.UTF_8;
      }
    }
    return ofBytes(head, head.length < HEAD_BYTES);
  }

  /** Decodes a line that was read with one character for each byte, as UTF-8 or else Latin-1. */
  public static String decode(String raw) {
    if (raw.chars().allMatch(c -> c < 0x80) || raw.chars().anyMatch(c -> c > 0xFF)) {
      return raw;
    }
    byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
    return new String(bytes, ofBytes(bytes, true));
  }

  private static Charset ofBytes(byte[] bytes, boolean whole) {
    boolean invalid =
        StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), whole)
            .isError();
    if (!invalid) {
      return StandardCharsets.UTF_8;
    }
    // No Western word has the letters that stand for Гц (hertz) or Время (time) in that code page.
    String western = new String(bytes, WESTERN);
    return western.contains("Ãö") || western.contains("ðåìÿ")
        ? Charset.forName("windows-1251")
        : WESTERN;
  }
}
