package org.dispersa.format.uff.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.osgi.service.component.annotations.Component;

/** Writes FRFs as text datasets 58. */
@Component(service = Exporter.class)
public final class FrfUffExporter implements Exporter {
  @Override
  public String id() {
    return "frf-uff";
  }

  @Override
  public String name() {
    return "FRFs (UFF 58)";
  }

  @Override
  public String description() {
    return "The FRFs, their coherence and the sensors' nodes as a text universal file, with 13"
        + " digits.";
  }

  @Override
  public Needs needs() {
    return Needs.FRFS;
  }

  @Override
  public String fileName() {
    return "frfs.uff";
  }

  @Override
  public List<String> convertsTo() {
    return List.of("uff", "unv");
  }

  @Override
  public void write(Results results, OutputStream out, Task task) throws IOException {
    new FrfDatasets(results, out, false, task).write();
  }
}
