package org.dispersa.cli.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Keeps the first failure to write, whose cause a {@link java.io.PrintWriter} would drop. */
final class WatchedWriter extends Writer {
  private final Writer target;
  private volatile Optional<IOException> failure = Optional.empty();

  WatchedWriter(Writer target) {
    this.target = target;
  }

  Optional<IOException> failure() {
    return failure;
  }

  @Override
  @NonNullByDefault({})
  public void write(char[] text, int offset, int length) {
    try {
      target.write(text, offset, length);
    } catch (IOException e) {
      failure = failure.or(() -> Optional.of(e));
    }
  }

  @Override
  public void flush() {
    try {
      target.flush();
    } catch (IOException e) {
      failure = failure.or(() -> Optional.of(e));
    }
  }

  @Override
  public void close() throws IOException {
    target.close();
  }
}
