package org.dispersa.format.mat.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dispersa.api.Source;
import org.dispersa.format.common.Encoding;
import org.dispersa.format.mat.internal.container.Contents;
import org.dispersa.format.mat.internal.container.NumpyReader;
import org.dispersa.format.mat.internal.container.Workspace;
import org.dispersa.format.mat.internal.layout.ArraySource;
import org.osgi.service.component.annotations.Component;

/** Reads NumPy's files. */
@Component(service = Source.class)
public final class NumpySource extends ArraySource {
  @Override
  public String id() {
    return "numpy";
  }

  @Override
  public String name() {
    return "NumPy file";
  }

  @Override
  public String description() {
    return "FRFs or time records in a .npy or .npz file, found by their shapes or by name. Pickles"
        + " are never opened.";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("npz", "npy");
  }

  @Override
  public Match recognise(Path file) throws IOException {
    byte[] head = Encoding.head(file);
    return NumpyReader.isArray(head) || NumpyReader.isArchive(head) ? Match.CERTAIN : Match.NO;
  }

  @Override
  protected Workspace open(Contents contents) throws IOException {
    return NumpyReader.read(contents);
  }
}
