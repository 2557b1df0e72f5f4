package org.dispersa.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dispersa.api.data.WaveType;

/** What a {@link Source} is asked to read. */
public final class SourceInput {
  private final List<Path> files;
  private final WaveType wave;
  private final boolean needsPositions;
  private final OptionalDouble sampleRateHz;
  private final boolean keepsOrder;

  /** Asks for the given files, which together make one set of FRFs. */
  public SourceInput(List<Path> files, WaveType wave) {
    this(files, wave, true, OptionalDouble.empty(), false);
  }

  private SourceInput(
      List<Path> files,
      WaveType wave,
      boolean needsPositions,
      OptionalDouble sampleRateHz,
      boolean keepsOrder) {
    this.files = List.copyOf(files);
    this.wave = wave;
    this.needsPositions = needsPositions;
    this.sampleRateHz = sampleRateHz;
    this.keepsOrder = keepsOrder;
  }

  /** A copy for a user who gives the positions, or has no use for them. */
  public SourceInput withoutPositions() {
    return new SourceInput(files, wave, false, sampleRateHz, keepsOrder);
  }

  /** A copy for a user who gives a sample rate. */
  public SourceInput withSampleRate(double hertz) {
    return new SourceInput(files, wave, needsPositions, OptionalDouble.of(hertz), keepsOrder);
  }

  /** A copy for a user who wants files and variables in the order given. */
  public SourceInput withOrderKept() {
    return new SourceInput(files, wave, needsPositions, sampleRateHz, true);
  }

  /**
   * Named items that each give channels, such as a file's variables, in channel order: {@link
   * NumberOrder#mended mended} with a note, unless the user wants them as given.
   *
   * @param what the items in the plural, such as "variables"
   */
  public <T> List<T> inChannelOrder(
      List<T> items, Function<T, String> name, String what, Task task) {
    List<T> ordered = keepsOrder ? items : NumberOrder.mended(items, name);
    IntStream.range(0, items.size())
        .filter(i -> !Objects.equals(ordered.get(i), items.get(i)))
        .findFirst()
        .ifPresent(
            i ->
                task.inform(
                    "number-order",
                    "The %s were sorted as text, and are taken in number order: '%s' before '%s' (--keep-order takes them as given)."
                        .formatted(what, name.apply(ordered.get(i)), name.apply(items.get(i)))));
    return ordered;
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
