package org.example.dispersa;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.osgi.service.component.annotations.Component;

/** Tabulates when a narrow burst arrives, from the trusted rows of the main curve. */
@Component(service = Exporter.class)
public final class ArrivalsExporter implements Exporter {
  private static final Setting<Double> DISTANCE =
      Setting.number("distance", "Distance", Dimension.LENGTH)
          .withDefault("1 m")
          .above(0)
          .withHelp("How far the burst travels.");

  @Override
  public String id() {
    return "arrivals";
  }

  @Override
  public String name() {
    return "Times of arrival";
  }

  @Override
  public String description() {
    return "The time that a burst at each frequency takes over a distance, for setting a gate.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(DISTANCE);
  }

  @Override
  public Needs needs() {
    return Needs.CURVES;
  }

  @Override
  public boolean needsModel() {
    return false;
  }

  @Override
  public String fileName() {
    return "arrivals.csv";
  }

  @Override
  public void write(Results results, OutputStream out, Task task) throws IOException {
    task.checkCancelled();
    double distance = task.settings().get(DISTANCE);
    StringBuilder table = new StringBuilder("frequency_hz,arrival_s\n");
    for (CurvePoint point : results.curves().values().iterator().next().okPoints()) {
      table.append(point.frequencyHz() + "," + distance / point.groupVelocity() + "\n");
    }
    out.write(table.toString().getBytes(StandardCharsets.UTF_8));
  }
}
