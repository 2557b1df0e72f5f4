package org.dispersa.format.mat.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Source;
import org.dispersa.format.common.Encoding;
import org.dispersa.format.mat.internal.container.Contents;
import org.dispersa.format.mat.internal.container.Hdf5Reader;
import org.dispersa.format.mat.internal.container.Workspace;
import org.dispersa.format.mat.internal.layout.ArraySource;
import org.osgi.service.component.annotations.Component;

/** Reads HDF5 files. It names no class of jHDF, which so is loaded only when one is read. */
@Component(service = Source.class)
public final class Hdf5Source extends ArraySource {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1A, '\n'};

  @Override
  public String id() {
    return "hdf5";
  }

  @Override
  public String name() {
    return "HDF5 file";
  }

  @Override
  public String description() {
    return "FRFs or time records in the datasets of an HDF5 file, found by their shapes or by name.";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("h5", "hdf5", "hdf");
  }

  @Override
  public Match recognise(Path file) throws IOException {
    byte[] head = Encoding.head(file);
    return hasSignature(head) && !MatSource.isVersion73(head) ? Match.CERTAIN : Match.NO;
  }

  /** The signature stands at the start, or after a user's block of 512, 1024, … bytes. */
  static boolean hasSignature(byte[] head) {
    int length = SIGNATURE.length;
    return IntStream.iterate(0, at -> at + length <= head.length, at -> Math.max(512, 2 * at))
        .anyMatch(at -> Arrays.equals(head, at, at + length, SIGNATURE, 0, length));
  }

  @Override
  protected Workspace open(Contents contents) throws IOException {
    byte[] head = Encoding.head(contents.file());
    if (!hasSignature(head)) {
      throw new InputException(contents.file(), "this is not an HDF5 file");
    }
    return Hdf5Reader.read(contents, MatSource.isVersion73(head));
  }
}
