package org.dispersa.format.uff.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.dispersa.api.Task;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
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

  Nodes(List<UniversalFile> files, Task task) {
    anySystem = files.stream().flatMap(file -> file.unitsAt(0).stream()).findFirst();
    this.task = task;
    withGeometry =
        task.settings().get(UffSettings.GEOMETRY)
            ? files.stream().filter(file -> file.geometry().size() > 0).toList()
            : List.of();
  }

  /** Whether the node numbers tell the points apart. Some analysers call every point node 1. */
  static boolean identifyPoints(List<Response> responses) {
    return responses.stream().map(response -> response.moving().point()).distinct().count() > 1;
  }

  private Optional<UniversalFile> owner(Response response, Dof dof) {
    return withGeometry.isEmpty()
        ? Optional.empty()
        : Stream.concat(Stream.of(response.file()), withGeometry.stream())
            .filter(file -> file.geometry().has(dof.node()))
            .findFirst();
  }

  /** The axes along which a node moves, if they are known and Cartesian. */
  Optional<List<Vector>> axes(Response response, Dof dof) {
    return owner(response, dof).flatMap(file -> file.geometry().axes(dof.node()));
  }

  /** A node's place in its file's unit. */
  Optional<Vector> coordinates(Response response, Dof dof) {
    return owner(response, dof).map(file -> file.geometry().place(dof.node()));
  }

  /** A node's place in metres, if it has a finite one. */
  Optional<Point> point(Response response, Dof dof) {
    return owner(response, dof)
        .flatMap(
            file -> {
              Vector given = file.geometry().place(dof.node());
              if (!Double.isFinite(given.length())) {
                return Optional.empty();
              }
              DoubleUnaryOperator metres = toMetres(file);
              return Optional.of(
                  new Point(
                      metres.applyAsDouble(given.x()),
                      metres.applyAsDouble(given.y()),
                      metres.applyAsDouble(given.z())));
            });
  }

  private DoubleUnaryOperator toMetres(UniversalFile file) {
    Optional<UnitSystem> system = file.geometryUnits().or(() -> anySystem);
    if (system.isEmpty() || task.settings().find(UnitSettings.POSITION).isPresent()) {
      return coordinate -> new UnitSettings("uff", task).metres(coordinate, "");
    }
    if (file.geometryUnits().isEmpty()) {
      task.inform(
          "unit-assumed",
          "The geometry has no units, so those of the other files are used (--set uff.position-unit"
              + " changes that).");
    }
    return coordinate -> coordinate / system.get().perMetre();
  }

  /** Each function's file and group, and the points of its two nodes. */
  List<Placement> placements(List<Response> responses) {
    boolean usable = isUsable(responses);
    List<Placement> placements = new ArrayList<>();
    for (Response response : responses) {
      Placement place =
          Placement.UNKNOWN
              .withFile(Phrases.name(response.file().path()))
              .withGroup(response.group());
      if (usable) {
        place = point(response, response.moving()).map(place::withPoint).orElse(place);
        place = point(response, response.fixed()).map(place::withSourcePoint).orElse(place);
      }
      placements.add(place);
    }
    // This product writes positions as X, and points only where there are none.
    boolean positions =
        responses.stream().allMatch(response -> response.file().isOwn())
            && placements.stream()
                .flatMap(place -> place.point().stream())
                .allMatch(point -> point.y() == 0 && point.z() == 0);
    return positions ? placements.stream().map(Nodes::alongX).toList() : placements;
  }

  private static Placement alongX(Placement place) {
    Placement placed = place.point().map(Point::x).map(place::withPosition).orElse(place);
    return place.sourcePoint().map(Point::x).map(placed::withSourcePosition).orElse(placed);
  }

  private boolean isUsable(List<Response> responses) {
    if (withGeometry.isEmpty()) {
      return false;
    }
    Set<Point> points = new HashSet<>();
    Set<String> lacking = new LinkedHashSet<>();
    for (Response response : responses) {
      point(response, response.moving())
          .ifPresentOrElse(points::add, () -> lacking.add(response.moving().point()));
    }
    if (!lacking.isEmpty()) {
      task.warn(
          "nodes-missing",
          "The geometry lacks nodes "
              + Phrases.list(lacking)
              + ", or finite coordinates for them, so they have no position.");
    }
    if (points.size() == 1 && responses.size() > 1 && !responses.getFirst().file().isOwn()) {
      task.warn(
          "nodes-coincide",
          "The geometry puts every channel at the same place, so it gives no positions.");
      return false;
    }
    double span =
        Stream.<ToDoubleFunction<Point>>of(Point::x, Point::y, Point::z)
            .map(axis -> points.stream().mapToDouble(axis).summaryStatistics())
            .mapToDouble(extent -> extent.getMax() - extent.getMin())
            .reduce(0, Math::hypot);
    if (points.size() > 1
        && span > SUSPICIOUS_LENGTH
        && task.settings().find(UnitSettings.POSITION).isEmpty()) {
      task.warn(
          "position-unit",
          "The nodes span "
              + Dimension.LENGTH.format(span)
              + ". If the coordinates are millimetres, say so with --set uff.position-unit=mm.");
    }
    return !points.isEmpty();
  }
}
