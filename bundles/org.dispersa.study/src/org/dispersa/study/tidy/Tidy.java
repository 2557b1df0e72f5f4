package org.dispersa.study.tidy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Note;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Values;
import org.dispersa.study.Study;

/** Applies a study's general settings to a measurement, then mends or refuses what is untidy. */
public final class Tidy {
  /** Why a curve cannot be estimated from FRFs with no positions. */
  public static final String POSITIONS_NEEDED =
      "the input does not say where the sensors stand; give --positions (or 'positions:' in the"
          + " study), such as 0:0.05:0.4";

  private Tidy() {}

  /**
   * The tidy FRFs. Nothing is dropped without a warning, unless the user asked for it.
   *
   * @param files where the measurement came from, for messages; none if it was computed
   * @param task carries the general settings and takes the notes
   */
  public static FrfSet frfs(Measurement found, List<Path> files, Task task) {
    try {
      Measurement measurement = Overrides.apply(found, task);
      List<Channel> channels = FrequencyAxes.align(measurement.channels(), task);
      channels = Gaps.close(channels, task);
      if (!files.isEmpty()) {
        requirePhase(channels);
      }
      FrfSet frfs = new FrfSet(measurement.withChannels(channels));
      if (frfs.channelCount() < found.channels().size()) {
        task.inform(
            "Results number the "
                + frfs.channelCount()
                + " channels that remain, but --exclude-channels counts all "
                + found.channels().size()
                + "; go by name or position.");
      }
      remarkOnPositions(frfs, task);
      return frfs;
    } catch (InputException e) {
      throw files.isEmpty()
          ? e
          : new InputException(
              files.getFirst()
                  + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "")
                  + ": "
                  + e.getMessage());
    }
  }

  /** An undamped FRF is real too, but it changes sign. */
  private static void requirePhase(List<Channel> channels) {
    List<Channel> magnitudes =
        channels.stream()
            .filter(
                channel ->
                    channel.imaginary().stream().allMatch(value -> value == 0)
                        && channel.real().stream().allMatch(value -> value >= 0))
            .toList();
    if (magnitudes.size() == channels.size()) {
      throw new InputException(
          "the values are magnitudes with no phase; export the FRFs as real and imaginary parts, or"
              + " with their phase");
    }
    if (!magnitudes.isEmpty()
        && channels.stream()
            .anyMatch(channel -> channel.imaginary().stream().anyMatch(value -> value != 0))) {
      throw new InputException(
          Names.of(magnitudes)
              + ": magnitudes with no phase, unlike the other channels; export again, or use"
              + " --exclude-channels");
    }
  }

  private static void remarkOnPositions(FrfSet frfs, Task task) {
    if (!frfs.hasPositions()) {
      return;
    }
    double[] x = frfs.positions().toArray();
    long distinct = distinct(frfs);
    if (distinct < x.length) {
      task.warn(
          "The "
              + x.length
              + " channels have only "
              + distinct
              + " distinct position"
              + (distinct > 1 ? "s" : "")
              + ". Repeated ones are kept as separate readings of one point; if they are not, give"
              + " --positions.");
    }
    if (IntStream.range(1, x.length).anyMatch(i -> x[i] < x[i - 1])
        && IntStream.range(1, x.length).anyMatch(i -> x[i] > x[i - 1])) {
      task.warn(
          "The positions are not sorted along the structure. Each channel is used at its own"
              + " position; check that this is meant.");
    }
  }

  private static long distinct(FrfSet frfs) {
    return frfs.positions().stream().map(x -> x + 0.0).distinct().count();
  }

  /** Checks that a curve can be estimated from where the sensors stand; returns their positions. */
  public static Values requirePositions(FrfSet frfs) {
    List<Channel> unplaced =
        frfs.channels().stream().filter(channel -> channel.position().isEmpty()).toList();
    if (!unplaced.isEmpty()) {
      throw new InputException(
          unplaced.size() == frfs.channelCount()
              ? POSITIONS_NEEDED
              : "there is no position for "
                  + Names.of(unplaced)
                  + "; give --positions for all channels, or use --exclude-channels");
    }
    if (distinct(frfs) < 2) {
      throw new InputException(
          "a dispersion curve needs FRFs at several positions, but "
              + (frfs.channelCount() == 1
                  ? "there is one channel"
                  : "all channels stand at one; give --positions")
              + "; 'fit' needs none");
    }
    return frfs.positions();
  }

  /** What a model of these FRFs has to assume. */
  public static List<Note> assumptions(FrfSet frfs) {
    return frfs.measurement().quantity().isPresent()
        ? List.of()
        : List.of(
            new Note(
                Note.Level.WARNING,
                Study.GENERAL,
                "The input does not say what it measures, so the model calls it receptance."
                    + " Wavenumbers do not depend on that; --quantity settles it."));
  }
}
