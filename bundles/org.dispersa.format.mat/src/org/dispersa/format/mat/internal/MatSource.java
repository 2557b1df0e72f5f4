package org.dispersa.format.mat.internal;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.InputException;
import org.dispersa.api.Source;
import org.dispersa.format.common.Encoding;
import org.dispersa.format.mat.internal.container.Contents;
import org.dispersa.format.mat.internal.container.Hdf5Reader;
import org.dispersa.format.mat.internal.container.Level4Reader;
import org.dispersa.format.mat.internal.container.Level5Reader;
import org.dispersa.format.mat.internal.container.Workspace;
import org.dispersa.format.mat.internal.layout.ArraySource;
import org.osgi.service.component.annotations.Component;

/** Reads MAT files of every version. */
@Component(service = Source.class)
public final class MatSource extends ArraySource {
  private static final String LEVEL_5 = "MATLAB 5.0 MAT-file";
  private static final String VERSION_7_3 = "MATLAB 7.";

  @Override
  public String id() {
    return "mat";
  }

  @Override
  public String name() {
    return "MATLAB file";
  }

  @Override
  public String description() {
    return "FRFs or time records in a MAT file (-v4 to -v7.3), found by their shapes or by name.";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("mat");
  }

  @Override
  public Match recognise(Path file) throws IOException {
    byte[] head = Encoding.head(file);
    return startsWith(head, LEVEL_5) || isVersion73(head)
        ? Match.CERTAIN
        : Level4Reader.orderOf(head).isPresent() ? Match.POSSIBLE : Match.NO;
  }

  static boolean isVersion73(byte[] head) {
    return startsWith(head, VERSION_7_3);
  }

  private static boolean startsWith(byte[] head, String signature) {
    return new String(head, StandardCharsets.ISO_8859_1).startsWith(signature);
  }

  @Override
  protected Workspace open(Contents contents) throws IOException {
    byte[] head = Encoding.head(contents.file());
    if (isVersion73(head) || Hdf5Source.hasSignature(head)) {
      return Hdf5Reader.read(contents, isVersion73(head));
    }
    // Other programs put their own text before the version and the byte order.
    if (startsWith(head, LEVEL_5)
        || head.length > 128
            && new String(head, 124, 4, StandardCharsets.ISO_8859_1).matches("\0\1IM|\1\0MI")) {
      return Level5Reader.read(contents);
    }
    Optional<ByteOrder> order = Level4Reader.orderOf(head);
    if (order.isEmpty()) {
      throw new InputException(
          contents.file(),
          (head.length == 0 ? "the file is empty" : "this is not a binary MAT file")
              + ". Save it in MATLAB or Octave with save('-v7', …), or with scipy.io.savemat");
    }
    return Level4Reader.read(contents, order.get());
  }
}
