package org.dispersa.format.uff.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dispersa.api.Task;
import org.dispersa.format.uff.internal.dataset.Dof;
import org.dispersa.format.uff.internal.dataset.Vector;

/**
 * Names and signs the directions of all nodes after one set of axes: the global ones, or on a
 * slanted structure the local ones that most of its sensors follow.
 */
final class Directions {
  /** On a curved structure every node has its own system, and any of the first will do. */
  private static final int SYSTEMS_TRIED = 8;

  private final Nodes nodes;
  private final Task task;
  private final List<Vector> axes;

  Directions(List<Response> responses, Nodes nodes, Task task) {
    this.nodes = nodes;
    this.task = task;
    Map<Dof, Vector> measured = new HashMap<>();
    Set<List<Vector>> systems = new LinkedHashSet<>(List.of(Vector.AXES));
    for (Response response : responses) {
      for (Dof dof : List.of(response.moving(), response.fixed())) {
        nodes.axes(response, dof).ifPresent(systems::add);
        vector(response, dof).ifPresent(vector -> measured.put(dof, vector));
      }
    }
    axes =
        withGlobalNames(
            systems.stream()
                .limit(SYSTEMS_TRIED)
                .max(
                    Comparator.comparingLong(
                        system ->
                            measured.values().stream()
                                .filter(vector -> vector.directionIn(system) != 0)
                                .count()))
                .orElseThrow());
  }

  /** An axis that follows a global one takes its name and sense. */
  private static List<Vector> withGlobalNames(List<Vector> system) {
    List<Vector> named = new ArrayList<>(system);
    for (Vector axis : system) {
      int global = axis.directionIn(Vector.AXES);
      if (global != 0) {
        Collections.swap(named, named.indexOf(axis), Math.abs(global) - 1);
        named.set(Math.abs(global) - 1, axis.times(Integer.signum(global)));
      }
    }
    return named;
  }

  private Optional<Vector> vector(Response response, Dof dof) {
    return nodes
        .axes(response, dof)
        .filter(system -> dof.axis() > 0)
        .map(system -> system.get((dof.axis() - 1) % 3).times(Integer.signum(dof.direction())));
  }

  /** The same function between directions of the common axes. */
  Response aligned(Response response) {
    Response aligned =
        response.between(aligned(response, response.moving()), aligned(response, response.fixed()));
    if (!aligned.moving().equals(response.moving()) || !aligned.fixed().equals(response.fixed())) {
      task.inform(
          "local-axes",
          "Some nodes have rotated coordinate systems; their directions and signs are those of the "
              + (axes.equals(Vector.AXES) ? "global axes." : "system that most nodes follow."));
    }
    return aligned;
  }

  private Dof aligned(Response response, Dof dof) {
    return vector(response, dof)
        .map(
            vector -> {
              int direction = vector.directionIn(axes);
              if (direction == 0) {
                // A skew direction keeps its name, and takes the sense of the axis of that name.
                int own = (dof.axis() - 1) % 3;
                double cosine = vector.unit().dot(axes.get(own).unit());
                direction =
                    (own + 1)
                        * (Math.abs(cosine) > 0.01
                            ? (int) Math.signum(cosine)
                            : Integer.signum(dof.direction()));
              }
              return new Dof(
                  dof.name(),
                  dof.node(),
                  direction + (dof.axis() > 3 ? 3 * Integer.signum(direction) : 0));
            })
        .orElse(dof);
  }

  /** The axis along which the moving points lie, as 1 to 3; 0 if none or unknown. */
  int along(List<Response> responses) {
    List<Vector> places =
        responses.stream()
            .flatMap(response -> nodes.coordinates(response, response.moving()).stream())
            .toList();
    if (places.isEmpty()) {
      return 0;
    }
    Vector end = farthest(places, places.getFirst());
    Vector chord = farthest(places, end).minus(end);
    return chord.length() == 0 ? 0 : Math.abs(chord.directionIn(axes));
  }

  private static Vector farthest(List<Vector> places, Vector from) {
    return Collections.max(places, Comparator.comparingDouble(place -> place.minus(from).length()));
  }
}
