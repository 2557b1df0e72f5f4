package org.dispersa.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.junit.jupiter.api.Test;

/**
 * What every {@link Exporter} must do. Extend it and return yours from {@link #exporter()}; for one
 * that writes FRFs which a source reads back, extend {@link RoundTripContract}.
 */
public abstract class ExporterContract {
  /** The exporter under test. */
  protected abstract Exporter exporter();

  /** Its settings, as a user would type them. */
  protected Map<String, String> settings() {
    return Map.of();
  }

  /** What the exporter writes for the given results. It must leave the stream open. */
  protected final byte[] written(Results results) throws IOException {
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void close() {
            fail("The caller closes the stream");
          }
        };
    exporter().write(results, out, Task.of(exporter(), settings()));
    return out.toByteArray();
  }

  @Test
  void declaresItself() {
    Declarations.check(exporter());
    Declarations.checkFileExtensions(exporter().convertsTo());
    assertTrue(exporter().fileName().matches("\\w[\\w.-]*"), "the file's name has no folder");
    assertTrue(
        exporter().convertsTo().isEmpty() || exporter().needs() == Exporter.Needs.FRFS,
        "convert has only FRFs to give");
  }

  @Test
  void writesWithWhatItNeedsAndWithMore() throws IOException {
    for (Exporter.Needs held : EnumSet.range(exporter().needs(), Exporter.Needs.CURVES)) {
      assertTrue(written(Samples.results(held)).length > 0, "it writes results with " + held);
    }
  }

  @Test
  void passesOnAFailureToWrite() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("The disk is full");
          }
        };
    assertThrows(
        IOException.class,
        () ->
            exporter()
                .write(
                    Samples.results(Exporter.Needs.CURVES), full, Task.of(exporter(), settings())));
  }

  @Test
  void stopsWhenCancelled() {
    assertThrows(
        CancellationException.class,
        () ->
            exporter()
                .write(
                    Samples.results(Exporter.Needs.CURVES),
                    OutputStream.nullOutputStream(),
                    Cancelled.task(exporter(), settings())));
  }
}
