package org.dispersa.format.uff.internal.dataset;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dispersa.format.common.Limits;

/** The nodes of one file (datasets 15 and 2411) and its coordinate systems (18 and 2420). */
public final class Geometry {
  private static final int CYLINDRICAL = 1;
  private static final int SPHERICAL = 2;
  private static final Frame GLOBAL = new Frame(0, new Vector(0, 0, 0), Vector.AXES);

  private record Node(Vector coordinates, long definedIn, long movesIn) {}

  private record Frame(int type, Vector origin, List<Vector> axes) {
    Vector toGlobal(Vector given) {
      double second = Math.toRadians(given.y());
      double third = Math.toRadians(given.z());
      Vector local =
          switch (type) {
            case CYLINDRICAL ->
                new Vector(given.x() * Math.cos(second), given.x() * Math.sin(second), given.z());
            case SPHERICAL ->
                new Vector(
                        Math.sin(second) * Math.cos(third),
                        Math.sin(second) * Math.sin(third),
                        Math.cos(second))
                    .times(given.x());
            default -> given;
          };
      return origin
          .plus(local.x(), axes.get(0))
          .plus(local.y(), axes.get(1))
          .plus(local.z(), axes.get(2));
    }
  }

  private final Map<Long, Node> nodes = new HashMap<>();
  private final Map<Long, Frame> frames = new HashMap<>();

  /** How many nodes there are. */
  public int size() {
    return nodes.size();
  }

  /** Whether it has a node. */
  public boolean has(long node) {
    return nodes.containsKey(node);
  }

  /** Where one of its nodes is, in the global system and the file's unit. */
  public Vector place(long node) {
    Node found = nodes.get(node);
    return frames.getOrDefault(found.definedIn(), GLOBAL).toGlobal(found.coordinates());
  }

  /** The axes along which one of its nodes moves; none in a cylindrical or spherical system. */
  public Optional<List<Vector>> axes(long node) {
    Frame frame = frames.getOrDefault(nodes.get(node).movesIn(), GLOBAL);
    return frame.type() == 0 ? Optional.of(frame.axes()) : Optional.empty();
  }

  void readNodes(Datasets in) throws IOException {
    for (Optional<String> line = in.record(); line.isPresent(); line = in.record()) {
      if (line.get().isBlank()) {
        continue;
      }
      if (in.number() == 15) {
        double[] fields = Fields.of(in.lines(), line.get(), 7, 10, 10, 10, 10, 13, 13, 13);
        nodes.put(
            (long) fields[0], new Node(Vector.at(fields, 4), (long) fields[1], (long) fields[2]));
      } else {
        double[] fields = Fields.of(in.lines(), line.get(), 3, 10);
        nodes.put((long) fields[0], new Node(triple(in), -1, (long) fields[2]));
      }
      Limits.check(in.lines().file(), nodes.size(), Limits.LINES, "nodes");
    }
  }

  /** Dataset 18 gives an origin, a point on the X axis and one in the XZ plane. */
  void readFramesByPoints(Datasets in) throws IOException {
    for (Optional<String> line = in.record(); line.isPresent(); line = in.record()) {
      double[] ids = Fields.of(in.lines(), line.get(), 3, 10);
      Frame base = frames.getOrDefault((long) ids[2], GLOBAL);
      in.line();
      double[] two = Fields.of(in.lines(), in.line(), 6, 13);
      Vector inPlane = base.toGlobal(Vector.at(Fields.of(in.lines(), in.line(), 3, 13), 0));
      Vector origin = base.toGlobal(Vector.at(two, 0));
      Vector x = base.toGlobal(Vector.at(two, 3)).minus(origin).unit();
      Vector y = inPlane.minus(origin).cross(x).unit();
      add(in, (long) ids[0], new Frame((int) ids[1], origin, List.of(x, y, x.cross(y))));
    }
  }

  /** Dataset 2420 gives the three axes and then the origin. */
  void readFramesByAxes(Datasets in) throws IOException {
    if (in.record().isEmpty() || in.record().isEmpty()) {
      return;
    }
    for (Optional<String> line = in.record(); line.isPresent(); line = in.record()) {
      double[] ids = Fields.of(in.lines(), line.get(), 2, 10);
      in.line();
      List<Vector> axes = List.of(triple(in), triple(in), triple(in));
      add(in, (long) ids[0], new Frame((int) ids[1], triple(in), axes));
    }
  }

  private void add(Datasets in, long label, Frame frame) {
    if (frame.axes().stream().allMatch(axis -> axis.length() > 0)) {
      frames.put(label, frame);
    }
    Limits.check(in.lines().file(), frames.size(), Limits.LINES, "coordinate systems");
  }

  private static Vector triple(Datasets in) throws IOException {
    return Vector.at(Fields.of(in.lines(), in.line(), 3, 25), 0);
  }
}
