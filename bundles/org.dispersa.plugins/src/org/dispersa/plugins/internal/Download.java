package org.dispersa.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.dispersa.api.InputException;
import org.dispersa.api.Progress;

/** Fetches one file over HTTPS. Java follows no redirection to another protocol. */
final class Download {
  private static final int TIMEOUT_MILLIS = 30_000;
  private static final long MOST_BYTES = 2L << 30;

  private Download() {}

  static Path of(URI address, Path file, Progress progress) {
    progress.report(0, "Fetching " + address);
    try {
      HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      try {
        int status = connection.getResponseCode();
        if (status != HttpURLConnection.HTTP_OK) {
          throw new IOException(
              status / 100 == 3
                  ? "the server sends it on to an address that is not HTTPS"
                  : "the server answers with status " + status);
        }
        save(connection, file, progress);
        return file;
      } finally {
        connection.disconnect();
      }
    } catch (IOException | IllegalArgumentException e) {
      String reason = e instanceof UnknownHostException ? "the host is not known" : e.getMessage();
      throw new InputException(address + " cannot be fetched: " + reason);
    }
  }

  private static void save(HttpURLConnection connection, Path file, Progress progress)
      throws IOException {
    long length = connection.getContentLengthLong();
    long done = 0;
    try (InputStream in = connection.getInputStream();
        OutputStream out = Files.newOutputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        if (progress.isCancelled()) {
          throw new CancellationException("Cancelled");
        }
        done += count;
        if (Math.max(done, length) > MOST_BYTES) {
          throw new IOException("it is larger than " + (MOST_BYTES >> 30) + " GB");
        }
        out.write(buffer, 0, count);
        progress.report(length > 0 ? (double) done / length : 0, "Fetching " + connection.getURL());
      }
    }
    if (done < length) {
      throw new IOException("it broke off after " + done + " of " + length + " bytes");
    }
  }
}
