package org.dispersa.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.TestData;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;

/** Provides FRFs, by reading files or by computing them. */
public interface Source extends Extension {
  /** How well a file's content matches a source's format. The best match reads the file. */
  enum Match {
    /** Not this format. */
    NO,
    /** Could be: the fallback of a format with no signature, such as delimited text. */
    POSSIBLE,
    /** The file carries this format's signature. */
    CERTAIN
  }

  /** The usual file name extensions, lower case, without dots; empty if it reads no files. */
  default List<String> fileExtensions() {
    return List.of();
  }

  /** Judges a file from its first few kilobytes. */
  default Match recognise(Path file) throws IOException {
    return Match.NO;
  }

  /**
   * Reads or computes one set of FRFs. Untidy axes and values are returned as found: the platform
   * sorts, aligns and screens them for every source alike.
   *
   * @throws InputException if the input is unusable; the message names the file and line
   */
  Measurement read(SourceInput input, Task task) throws IOException;

  /**
   * Reads whichever the files hold, FRFs or time records. The platform calls this, and only a
   * source that knows time records overrides it.
   */
  default TestData acquire(SourceInput input, Task task) throws IOException {
    return read(input, task);
  }

  /** Lists every function in a file, FRF or not, in file order and before unit conversion. */
  default List<FileEntry> inspect(Path file, Task task) throws IOException {
    Measurement found = read(new SourceInput(List.of(file), WaveType.FLEXURAL), task);
    return found.channels().stream().map(channel -> FileEntry.of(channel, found)).toList();
  }

  /** The exact dispersion of a simulated structure. It is shown, but never given to estimators. */
  default Optional<Curve> exactCurve(SourceInput input, Values frequenciesHz, Task task) {
    return Optional.empty();
  }

  /**
   * The same with every wave that the structure carries. Each leg has a point at every frequency,
   * with no estimate where its wave does not travel. The platform calls this, and only a source
   * with several waves overrides it.
   */
  default Optional<Dispersion> exactBranches(SourceInput input, Values frequenciesHz, Task task) {
    return exactCurve(input, frequenciesHz, task).map(Dispersion::of);
  }
}
