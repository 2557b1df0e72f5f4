package org.dispersa.products;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** How a process ended, and what it printed. */
record Outcome(int status, String out, String err) {
  /** Runs a command with nothing on its standard input, and waits for it. */
  static Outcome of(ProcessBuilder command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("dispersa", ".out");
    Path err = Files.createTempFile("dispersa", ".err");
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      return new Outcome(process.waitFor(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
      Files.delete(out);
      Files.delete(err);
    }
  }

  Outcome succeeded() {
    assertEquals(0, status, this::toString);
    return this;
  }

  /** Asserts that the input was refused, in words that hold the given ones. */
  void refused(String reason) {
    assertEquals(2, status, this::toString);
    assertTrue(err.contains(reason), this::toString);
  }
}
