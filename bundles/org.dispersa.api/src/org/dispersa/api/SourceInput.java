package org.dispersa.api;

import java.nio.file.Path;
import java.util.List;
import org.dispersa.api.data.WaveType;

/** What a {@link Source} is asked to read. */
public final class SourceInput {
  private final List<Path> files;
  private final WaveType wave;

  /** Asks for the given files, which together make one set of FRFs. */
  public SourceInput(List<Path> files, WaveType wave) {
    this.files = List.copyOf(files);
    this.wave = wave;
  }

  /** Existing files in channel order, with folders and wildcards already expanded. */
  public List<Path> files() {
    return files;
  }

  /** The wave type under study. */
  public WaveType wave() {
    return wave;
  }
}
