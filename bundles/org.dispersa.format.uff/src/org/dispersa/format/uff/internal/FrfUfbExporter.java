package org.dispersa.format.uff.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.osgi.service.component.annotations.Component;

/** Writes FRFs as binary datasets 58b. */
@Component(service = Exporter.class)
public final class FrfUfbExporter implements Exporter {
  @Override
  public String id() {
    return "frf-ufb";
  }

  @Override
  public String name() {
    return "FRFs (binary UFF 58b)";
  }

  @Override
  public String description() {
    return "The FRFs, their coherence and the sensors' nodes as a binary universal file, with every"
        + " bit of the values.";
  }

  @Override
  public Needs needs() {
    return Needs.FRFS;
  }

  @Override
  public String fileName() {
    return "frfs.ufb";
  }

  @Override
  public List<String> convertsTo() {
    return List.of("ufb");
  }

  @Override
  public void write(Results results, OutputStream out, Task task) throws IOException {
    new FrfDatasets(results, out, true, task).write();
  }
}
