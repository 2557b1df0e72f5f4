package org.dispersa.format.common;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dispersa.api.InputException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Streams a file as numbered lines of bounded length, ended by LF, CR LF or CR. Between lines it
 * may be read as plain characters.
 */
public final class Lines extends Reader {
  private static final String UTF_8_MARK_AS_BYTES = "\u00ef\u00bb\u00bf";

  private final Path file;
  private final Reader in;
  private final char[] buffer = new char[65_536];
  private int position;
  private int limit;
  private long number;
  private long passed;
  private boolean afterBareReturn;
  private char lastCharacter;

  /** Opens a file. */
  public Lines(Path file, Charset charset) throws IOException {
    this(file, new InputStreamReader(Files.newInputStream(file), charset));
  }

  /** Reads a text that stands for a file, or for a part of one. */
  public Lines(Path file, Reader text) {
    this.file = file;
    in = text;
  }

  /** The file that is being read. */
  public Path file() {
    return file;
  }

  /** The number of the line that was returned last, counted from 1. */
  public long number() {
    return number;
  }

  /** How many characters have been taken from the file. */
  public long offset() {
    return passed + position;
  }

  /** A refusal that names the file and the line that was returned last. */
  public InputException fault(String message) {
    return new InputException(file, number, message);
  }

  /** The next line without its end or a byte-order mark; null at the end of the file. */
  public @Nullable String next() throws IOException {
    return next(true);
  }

  /** The same, where the byte after the line may be data that merely looks like a line feed. */
  public @Nullable String nextBeforeBinary() throws IOException {
    return next(!afterBareReturn);
  }

  private @Nullable String next(boolean feedMayFollow) throws IOException {
    if (!fill()) {
      return null;
    }
    number++;
    StringBuilder line = new StringBuilder(82);
    while (fill()) {
      int start = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      line.append(buffer, start, position - start);
      if (line.length() > Limits.LINE_LENGTH) {
        throw fault(Limits.exceeded(Limits.LINE_LENGTH, "characters on the line"));
      }
      if (position < limit) {
        afterBareReturn = buffer[position++] == '\r';
        if (afterBareReturn && feedMayFollow && fill() && buffer[position] == '\n') {
          position++;
          afterBareReturn = false;
        }
        break;
      }
    }
    String text = line.toString();
    return text.startsWith("\ufeff")
        ? text.substring(1)
        : text.startsWith(UTF_8_MARK_AS_BYTES) ? text.substring(3) : text;
  }

  /** Whether what has been read from the file so far ends with a line end. */
  public boolean endsWithLineEnd() {
    return lastCharacter == '\n' || lastCharacter == '\r';
  }

  private boolean fill() throws IOException {
    if (position == limit) {
      passed += limit;
      position = 0;
      limit = Math.max(0, in.read(buffer));
      if (limit > 0) {
        lastCharacter = buffer[limit - 1];
      }
    }
    return position < limit;
  }

  @Override
  @NonNullByDefault({})
  public int read(char[] target, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, limit - position);
    System.arraycopy(buffer, position, target, offset, count);
    position += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
