package org.dispersa.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dispersa.api.Progress;

/** Results go to standard output; warnings, errors and the progress bar to standard error. */
final class Terminal implements Progress {
  private static final int BAR_WIDTH = 24;
  private static final int LINE_WIDTH = 78;
  private static final long REDRAW_NANOS = 80_000_000;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

  private final WatchedWriter watched;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean drawsBar;
  private boolean barShown;
  private long drawnAt;
  private String drawnActivity = "";

  Terminal(Writer out, Writer err, boolean drawsBar) {
    watched = new WatchedWriter(out);
    this.out = new PrintWriter(watched);
    this.err = new PrintWriter(err, true);
    this.drawsBar = drawsBar;
  }

  static Terminal ofProcess() {
    return new Terminal(
        writer(FileDescriptor.out, "stdout.encoding"),
        writer(FileDescriptor.err, "stderr.encoding"),
        isErrorOnTerminal());
  }

  /** UTF-8, except on a Windows console, which has its own code page. */
  private static Writer writer(FileDescriptor stream, String encodingProperty) {
    boolean windowsConsole =
        System.getProperty("os.name", "").startsWith("Windows") && System.console() != null;
    Charset charset =
        windowsConsole
            ? Charset.forName(System.getProperty(encodingProperty, "UTF-8"))
            : StandardCharsets.UTF_8;
    return new OutputStreamWriter(new FileOutputStream(stream), charset);
  }

  /** Java can only tell whether input and output are a terminal; Linux tells it of errors too. */
  private static boolean isErrorOnTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException notLinux) {
      return System.console() != null;
    }
  }

  PrintWriter out() {
    clearBar();
    return out;
  }

  PrintWriter err() {
    clearBar();
    out.flush();
    return err;
  }

  /** Prints a line of results. Control characters in users' names never reach the terminal. */
  void print(String line) {
    out().println(plain(line));
    out.flush();
  }

  void warn(String message) {
    err().println("Warning: " + plain(message));
  }

  void error(String message) {
    err().println("Error: " + plain(message));
  }

  void flush() {
    err().flush();
  }

  /** Whether all of standard output was written. If not it says why, unless the reader has left. */
  boolean confirmOutput() {
    flush();
    watched
        .failure()
        .map(failure -> String.valueOf(failure.getMessage()))
        .filter(reason -> !reason.contains("pipe"))
        .ifPresent(reason -> error("standard output could not be written: " + reason));
    return watched.failure().isEmpty();
  }

  private static String plain(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  @Override
  public synchronized void report(double fraction, String activity) {
    long now = System.nanoTime();
    if (!drawsBar || barShown && now - drawnAt < REDRAW_NANOS && activity.equals(drawnActivity)) {
      return;
    }
    int filled = (int) (Math.clamp(fraction, 0, 1) * BAR_WIDTH);
    String line =
        String.format(
            Locale.ROOT,
            "[%s%s] %3d %% %s",
            "#".repeat(filled),
            "-".repeat(BAR_WIDTH - filled),
            (int) (100 * fraction),
            plain(activity).replace('\n', ' '));
    err.printf("\r%-" + LINE_WIDTH + "." + LINE_WIDTH + "s", line);
    barShown = true;
    drawnAt = now;
    drawnActivity = activity;
  }

  private synchronized void clearBar() {
    if (barShown) {
      err.print("\r" + " ".repeat(LINE_WIDTH) + "\r");
      err.flush();
      barShown = false;
    }
  }
}
