package org.dispersa.format.mat.internal.container;

import java.io.IOException;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;

/** A part of a file that is read when it is first needed, so that unrelated ones cost nothing. */
final class Deferred<T extends @NonNull Object> {
  /** Reads the part. */
  interface Reading<T extends @NonNull Object> {
    T read() throws IOException;
  }

  private final Reading<T> reading;
  private @Nullable T value;

  Deferred(Reading<T> reading) {
    this.reading = reading;
  }

  T get() throws IOException {
    @Nullable T known = value;
    if (known != null) {
      return known;
    }
    T read = reading.read();
    value = read;
    return read;
  }
}
