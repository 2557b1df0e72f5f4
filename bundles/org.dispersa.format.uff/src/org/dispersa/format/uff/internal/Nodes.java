package org.dispersa.format.uff.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.Task;
import org.dispersa.api.settings.Dimension;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.UnitSettings;
import org.dispersa.format.uff.internal.dataset.Dof;
import org.dispersa.format.uff.internal.dataset.UnitSystem;
import org.dispersa.format.uff.internal.dataset.UniversalFile;
import org.dispersa.format.uff.internal.dataset.Vector;

/** Where the nodes of a set of files are. A file's own geometry comes before that of the others. */
final class Nodes {
  /** No specimen is so many metres long, but many are so many millimetres. */
  private static final double SUSPICIOUS_LENGTH = 50;

  private final Optional<UnitSystem> anySystem;
  private final List<UniversalFile> withGeometry;
  private final Task task;

  private final boolean needsPositions;

  Nodes(List<UniversalFile> files, boolean needsPositions, Task task) {
    this.needsPositions = needsPositions;
    anySystem = files.stream().flatMap(file -> file.unitsAt(0).stream()).findFirst();
    this.task = task;
    withGeometry =
        task.settings().get(UffSettings.GEOMETRY)
            ? files.stream().filter(file -> file.geometry().size() > 0).toList()
            : List.of();
  }

  /** Whether the node numbers tell the points apart. Some analysers call every point node 1. */
  static boolean identifyPoints(List<Frf> frfs) {
    return frfs.stream().map(frf -> frf.moving().point()).distinct().count() > 1;
  }

  private Optional<UniversalFile> owner(Frf frf, Dof dof) {
    return withGeometry.isEmpty()
        ? Optional.empty()
        : Stream.concat(Stream.of(frf.file()), withGeometry.stream())
            .filter(file -> file.geometry().has(dof.node()))
            .findFirst();
  }

  /** The FRF with the directions of rotated nodes named after the global axes that they follow. */
  Frf inGlobalDirections(Frf frf) {
    Frf global =
        new Frf(frf.file(), frf.function(), global(frf, frf.moving()), global(frf, frf.fixed()));
    if (!global.moving().equals(frf.moving()) || !global.fixed().equals(frf.fixed())) {
      task.inform(
          "Some nodes have rotated coordinate systems; their directions and signs are those of the"
              + " global axes.");
    }
    return global;
  }

  private Dof global(Frf frf, Dof dof) {
    return owner(frf, dof)
        .map(
            file ->
                new Dof(
                    dof.name(),
                    dof.node(),
                    file.geometry().globalDirection(dof.node(), dof.direction())))
        .orElse(dof);
  }

  /** The axis along which the moving points lie, as 1 to 3; 0 if none or unknown. */
  int axisAlong(List<Frf> frfs) {
    List<Vector> places =
        frfs.stream()
            .flatMap(
                frf ->
                    owner(frf, frf.moving())
                        .map(file -> file.geometry().place(frf.moving().node()))
                        .stream())
            .toList();
    return places.isEmpty() ? 0 : Math.abs(Line.through(places).direction().direction());
  }

  /** A node's place in metres. */
  private Optional<Vector> place(Frf frf, Dof dof) {
    return owner(frf, dof)
        .map(
            file -> {
              Vector given = file.geometry().place(dof.node());
              DoubleUnaryOperator metres = toMetres(file);
              return new Vector(
                  metres.applyAsDouble(given.x()),
                  metres.applyAsDouble(given.y()),
                  metres.applyAsDouble(given.z()));
            });
  }

  /** How far along a line a node is, in metres. */
  Optional<Double> position(Optional<Line> line, Frf frf, Dof dof) {
    return line.flatMap(along -> place(frf, dof).map(along::position)).filter(Double::isFinite);
  }

  private DoubleUnaryOperator toMetres(UniversalFile file) {
    Optional<UnitSystem> system = systemOf(file);
    if (system.isEmpty() || task.settings().find(UnitSettings.POSITION).isPresent()) {
      return coordinate -> new UnitSettings("uff", task).metres(coordinate, "");
    }
    if (file.geometryUnits().isEmpty()) {
      task.inform(
          "The geometry has no units, so those of the other files are used (--set uff.position-unit"
              + " changes that).");
    }
    return coordinate -> coordinate / system.get().perMetre();
  }

  private Optional<UnitSystem> systemOf(UniversalFile file) {
    return file.geometryUnits().or(() -> anySystem);
  }

  /** The line that the moving points lie on; empty if the geometry does not place them. */
  Optional<Line> line(List<Frf> frfs) {
    if (withGeometry.isEmpty()) {
      return Optional.empty();
    }
    List<Frf> placed =
        frfs.stream()
            .filter(frf -> owner(frf, frf.moving()).isPresent())
            .sorted(Comparator.comparingLong(frf -> frf.moving().node()))
            .toList();
    List<Vector> places =
        placed.stream().map(frf -> place(frf, frf.moving()).orElseThrow()).toList();
    if (placed.size() < frfs.size()) {
      task.warn(
          "The geometry lacks nodes "
              + Phrases.list(
                  frfs.stream()
                      .filter(frf -> owner(frf, frf.moving()).isEmpty())
                      .map(frf -> frf.moving().point())
                      .distinct()
                      .toList())
              + ", so they have no position.");
    }
    if (places.isEmpty()) {
      return Optional.empty();
    }
    Path file = owner(placed.getFirst(), placed.getFirst().moving()).orElseThrow().path();
    if (places.stream().anyMatch(place -> !Double.isFinite(place.length()))) {
      throw new InputException(
          file,
          "a node's coordinates are not finite numbers; mend them, or do without with --set"
              + " uff.geometry=false");
    }
    Line line = Line.through(places);
    if (line.length() == 0 && frfs.size() > 1 && !frfs.getFirst().file().isOwn()) {
      task.warn("The geometry puts every FRF at the same place, so it gives no positions.");
      return Optional.empty();
    }
    Frf farthest =
        placed.get(
            IntStream.range(0, places.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> line.distance(places.get(i))))
                .orElseThrow());
    return isStraight(line, farthest, file) ? Optional.of(line) : Optional.empty();
  }

  private boolean isStraight(Line line, Frf farthest, Path file) {
    double distance = line.distance(place(farthest, farthest.moving()).orElseThrow());
    String offset =
        "node "
            + farthest.moving().point()
            + " lies "
            + Dimension.LENGTH.format(distance)
            + " off the line of the nodes, which is "
            + Dimension.LENGTH.format(line.length())
            + " long";
    if (distance > Line.STRAIGHT_ENOUGH * line.length()) {
      if (needsPositions) {
        throw new InputException(
            file,
            "the nodes are not on a line: "
                + offset
                + ". Choose those of one line with --set uff.nodes=1,2,3, or do without them with"
                + " --set uff.geometry=false");
      }
      task.warn(
          "The nodes are not on a line (" + offset + "), so the geometry gives no positions.");
      return false;
    }
    if (distance > Line.STRAIGHT * line.length()) {
      task.warn(
          "The nodes are not quite on a line: " + offset + ". Positions are measured along it.");
    }
    if (line.length() > SUSPICIOUS_LENGTH
        && task.settings().find(UnitSettings.POSITION).isEmpty()) {
      task.warn(
          "The nodes span "
              + Dimension.LENGTH.format(line.length())
              + ". If the coordinates are millimetres, say so with --set uff.position-unit=mm.");
    }
    return true;
  }
}
