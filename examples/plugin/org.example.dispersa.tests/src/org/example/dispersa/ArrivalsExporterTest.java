package org.example.dispersa;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.dispersa.api.Exporter;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Status;
import org.dispersa.testkit.ExporterContract;
import org.dispersa.testkit.Samples;
import org.junit.jupiter.api.Test;

class ArrivalsExporterTest extends ExporterContract {
  @Override
  protected Exporter exporter() {
    return new ArrivalsExporter();
  }

  @Override
  protected Map<String, String> settings() {
    return Map.of("distance", "50 cm");
  }

  @Test
  void dividesTheDistanceByTheGroupVelocityOfTrustedRows() throws IOException {
    Curve curve =
        new Curve(List.of(CurvePoint.of(10, 1, 100), CurvePoint.missing(20, Status.ALIASED)));
    byte[] table = written(Samples.results(Exporter.Needs.MODEL).withCurve("any", curve));
    assertEquals("frequency_hz,arrival_s\n10.0,0.005\n", new String(table, StandardCharsets.UTF_8));
  }
}
