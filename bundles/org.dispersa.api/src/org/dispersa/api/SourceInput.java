package org.dispersa.api;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.dispersa.api.data.WaveType;

/** What a {@link Source} is asked to read. */
public final class SourceInput {
  private final List<Path> files;
  private final WaveType wave;
  private final boolean needsPositions;
  private final OptionalDouble sampleRateHz;

  /** Asks for the given files, which together make one set of FRFs. */
  public SourceInput(List<Path> files, WaveType wave) {
    this(files, wave, true, OptionalDouble.empty());
  }

  private SourceInput(
      List<Path> files, WaveType wave, boolean needsPositions, OptionalDouble sampleRateHz) {
    this.files = List.copyOf(files);
    this.wave = wave;
    this.needsPositions = needsPositions;
    this.sampleRateHz = sampleRateHz;
  }

  /** A copy for a user who gives the positions, or has no use for them. */
  public SourceInput withoutPositions() {
    return new SourceInput(files, wave, false, sampleRateHz);
  }

  /** A copy for a user who gives a sample rate. */
  public SourceInput withSampleRate(double hertz) {
    return new SourceInput(files, wave, needsPositions, OptionalDouble.of(hertz));
  }

  /** The sample rate that the user gave, which also says that the files hold time records. */
  public OptionalDouble sampleRateHz() {
    return sampleRateHz;
  }

  /** Whether positions are wanted of the files. If not, unusable ones are no reason to refuse. */
  public boolean needsPositions() {
    return needsPositions;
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
