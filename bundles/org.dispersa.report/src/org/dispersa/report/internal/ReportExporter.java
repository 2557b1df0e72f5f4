package org.dispersa.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.dispersa.api.settings.Setting;
import org.osgi.service.component.annotations.Component;

/** Writes {@code report.html}. It draws nothing itself, so it needs no display and no fonts. */
@Component(service = Exporter.class)
public final class ReportExporter implements Exporter {
  static final Setting<Integer> CHANNELS =
      Setting.integer("channels", "Channels shown")
          .withHelp(
              "The most channels whose FRFs are shown one by one; more are sampled evenly. Each"
                  + " adds about 50 kB.")
          .withDefault("32")
          .atLeast(0)
          .atMost(1000)
          .advanced();

  @Override
  public String id() {
    return "report";
  }

  @Override
  public String name() {
    return "HTML report";
  }

  @Override
  public String description() {
    return "One self-contained web page with the verdict, curves, FRFs, modes and settings.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(CHANNELS);
  }

  @Override
  public Needs needs() {
    return Needs.FRFS;
  }

  @Override
  public String fileName() {
    return "report.html";
  }

  @Override
  public void write(Results results, OutputStream out, Task task) throws IOException {
    new Report(results, task).compose().write(out);
  }
}
