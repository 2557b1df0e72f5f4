package org.dispersa.format.mat.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dispersa.api.Exporter;
import org.dispersa.api.Results;
import org.dispersa.api.Task;
import org.dispersa.api.data.FrfSet;
import org.osgi.service.component.annotations.Component;

/** Writes the FRFs as a frequency vector and a complex matrix with one column for each channel. */
@Component(service = Exporter.class)
public final class FrfMatExporter implements Exporter {
  @Override
  public String id() {
    return "frf-mat";
  }

  @Override
  public String name() {
    return "FRFs (MAT)";
  }

  @Override
  public String description() {
    return "The FRFs as a complex matrix, with frequencies, positions and coherence, for MATLAB,"
        + " Octave and SciPy.";
  }

  @Override
  public Needs needs() {
    return Needs.FRFS;
  }

  @Override
  public String fileName() {
    return "frfs.mat";
  }

  @Override
  public List<String> convertsTo() {
    return List.of("mat");
  }

  @Override
  public void write(Results results, OutputStream out, Task task) throws IOException {
    FrfSet frfs = results.frfs();
    MatWriter mat = new MatWriter(frfs, task);
    mat.add("frequency_hz", mat.column(frfs.frequenciesHz()));
    mat.add(
        "frf",
        mat.complex(
            frfs.lineCount(),
            frfs.channelCount(),
            (line, c) -> frfs.channel(c).real().get(line),
            (line, c) -> frfs.channel(c).imaginary().get(line)));
    if (frfs.channels().stream().anyMatch(channel -> channel.coherence().isPresent())) {
      mat.add(
          "coherence",
          mat.real(
              frfs.lineCount(),
              frfs.channelCount(),
              (line, c) ->
                  frfs.channel(c).coherence().map(all -> all.get(line)).orElse(Double.NaN)));
    }
    frfs.measurement()
        .quantity()
        .ifPresent(quantity -> mat.add("quantity", MatWriter.text(quantity.id())));
    frfs.measurement().unit().ifPresent(unit -> mat.add("unit", MatWriter.text(unit)));
    mat.writeTo(out);
  }
}
