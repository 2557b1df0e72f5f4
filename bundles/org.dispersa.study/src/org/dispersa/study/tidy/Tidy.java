package org.dispersa.study.tidy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.Note;
import org.dispersa.api.Notice;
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
          + " study), such as 0:0.05:0.4 or the name of a table";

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

  /** Each group samples the structure anew, so only a group's own positions can repeat. */
  private static void remarkOnPositions(FrfSet frfs, Task task) {
    if (!frfs.hasPositions()) {
      return;
    }
    List<double[]> groups = positionsByGroup(frfs);
    long distinct = groups.stream().mapToLong(Tidy::distinct).sum();
    if (distinct < frfs.channelCount()) {
      task.warn(
          "positions-repeated",
          "The "
              + frfs.channelCount()
              + " channels have only "
              + distinct
              + " distinct position"
              + (distinct > 1 ? "s" : "")
              + (groups.size() > 1 ? ", counted group by group" : "")
              + ". Repeated ones are kept as separate readings of one point; if they are not, give"
              + " --positions.");
    }
    if (groups.stream().anyMatch(Tidy::turnsBack)) {
      task.warn(
          "positions-unsorted",
          "The positions are not sorted along the structure. Each channel is used at its own"
              + " position; check that this is meant.");
    }
  }

  private static List<double[]> positionsByGroup(FrfSet frfs) {
    return frfs.channels().stream()
        .collect(Collectors.groupingBy(channel -> channel.placement().group()))
        .values()
        .stream()
        .map(
            group ->
                group.stream().mapToDouble(channel -> channel.position().orElseThrow()).toArray())
        .toList();
  }

  private static boolean turnsBack(double[] x) {
    return IntStream.range(1, x.length).anyMatch(i -> x[i] < x[i - 1])
        && IntStream.range(1, x.length).anyMatch(i -> x[i] > x[i - 1]);
  }

  private static long distinct(double[] positions) {
    return Arrays.stream(positions).map(x -> x + 0.0).distinct().count();
  }

  /** Checks that a curve can be estimated from where the sensors stand; returns their positions. */
  public static Values requirePositions(FrfSet frfs) {
    List<Channel> unplaced =
        frfs.channels().stream().filter(channel -> channel.position().isEmpty()).toList();
    if (!unplaced.isEmpty()) {
      throw new InputException(
          Projection.offLine(frfs.channels())
              .map(
                  fault ->
                      "the sensors are not on a line: "
                          + fault
                          + ". Keep those of one line with --exclude-channels, or give --positions along it")
              .orElse(
                  unplaced.size() == frfs.channelCount()
                      ? POSITIONS_NEEDED
                      : "there is no position for "
                          + Names.of(unplaced)
                          + "; give --positions for all channels, or use --exclude-channels"));
    }
    if (positionsByGroup(frfs).stream().allMatch(group -> distinct(group) < 2)) {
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
  public static List<Notice> assumptions(FrfSet frfs) {
    return frfs.measurement().quantity().isPresent()
        ? List.of()
        : List.of(
            new Notice(
                "quantity-unstated",
                new Note(
                    Note.Level.WARNING,
                    Study.GENERAL,
                    "The input does not say what it measures, so the model calls it receptance."
                        + " Wavenumbers do not depend on that; --quantity settles it.")));
  }
}
