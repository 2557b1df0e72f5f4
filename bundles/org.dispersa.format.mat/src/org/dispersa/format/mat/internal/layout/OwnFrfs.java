package org.dispersa.format.mat.internal.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.format.mat.internal.container.Variable;
import org.dispersa.format.mat.internal.container.Workspace;

/** The names of what only our own FRF files hold, and how it is read back. */
public final class OwnFrfs {
  /** The variable that holds the version of what this product puts into its MAT files. */
  public static final String VERSION_NAME = "dispersa_format_version";

  /** Version 2 has what a reader of version 1 would get wrong, and is written only for that. */
  public static final int VERSION = 2;

  public static final String PER_FORCE = "per_force";
  public static final String ADDED_DECAY = "added_decay_1_s";
  public static final String GROUPS = "groups";
  public static final String POINTS = "channel_points_m";
  public static final String SOURCE_POSITIONS = "channel_source_positions_m";
  public static final String SOURCE_POINTS = "channel_source_points_m";

  private OwnFrfs() {}

  /** Whether a file is one of ours. */
  static boolean isOurs(Workspace workspace) {
    return workspace.at(VERSION_NAME).isPresent();
  }

  /** Refuses a file of ours that is of a later version, or holds no FRFs. */
  static void check(Workspace workspace) {
    Optional<Variable> version = workspace.at(VERSION_NAME);
    if (version.isPresent() && !(version.get().first() <= VERSION)) {
      throw new InputException(
          workspace.file(), "this file has a format version that needs a later Dispersa");
    }
    if (version.isPresent()
        && Stream.of("poles_rad_s", "dispersion.frequency_hz")
            .anyMatch(path -> workspace.at(path).isPresent())
        && workspace.at("frf").isEmpty()) {
      throw new InputException(
          workspace.file(),
          "this file holds results, and no FRFs; the exporter frf-mat writes those");
    }
  }

  /** The placements with each channel's group, point and own force. */
  static List<Placement> completed(List<Placement> placements, Workspace workspace) {
    List<String> groups = workspace.textAt(GROUPS);
    int count = placements.size();
    return !isOurs(workspace)
        ? placements
        : IntStream.range(0, count)
            .mapToObj(
                c -> {
                  Placement placement =
                      groups.size() == count
                          ? placements.get(c).withGroup(groups.get(c))
                          : placements.get(c);
                  placement =
                      row(workspace, SOURCE_POSITIONS, c, count, 1)
                          .map(at -> at[0])
                          .map(placement::withSourcePosition)
                          .orElse(placement);
                  placement =
                      point(workspace, SOURCE_POINTS, c, count)
                          .map(placement::withSourcePoint)
                          .orElse(placement);
                  return point(workspace, POINTS, c, count)
                      .map(placement::withPoint)
                      .orElse(placement);
                })
            .toList();
  }

  private static Optional<Point> point(Workspace workspace, String path, int channel, int count) {
    return row(workspace, path, channel, count, 3).map(at -> new Point(at[0], at[1], at[2]));
  }

  private static Optional<double[]> row(
      Workspace workspace, String path, int channel, int count, int width) {
    return workspace
        .at(path)
        .filter(
            table ->
                table.size() == (long) count * width
                    && (table.rank() < 2 || table.shape()[0] == count))
        .map(
            table ->
                IntStream.range(0, width)
                    .mapToDouble(i -> count == 1 ? table.at(i) : table.at(channel, i))
                    .toArray())
        .filter(at -> Double.isFinite(DoubleStream.of(at).sum()));
  }

  /** How a file's values came about; the files of one set must agree on it. */
  record Origin(boolean perForce, double addedDecay) {
    static Origin of(Variable values, Workspace workspace) {
      return new Origin(
          workspace.at(PER_FORCE).map(Variable::first).orElse(1.0) != 0
              && Testlab.around(values, workspace).filter(Testlab::isSpectrum).isEmpty(),
          workspace.at(ADDED_DECAY).map(Variable::first).filter(Double::isFinite).orElse(0.0));
    }

    Measurement applyTo(Measurement measurement) {
      return (perForce ? measurement : measurement.withoutForce()).withAddedDecay(addedDecay);
    }
  }
}
