package org.dispersa.study;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * The keys and list items of a study's text, each under a path that is the same however the study
 * spells it, such as {@code [estimators, fk, window]}.
 */
final class StudyOutline {
  /** The node that begins a key or item, and its value. */
  private record Entry(Node start, Node value) {}

  private final Map<List<String>, Entry> entries = new LinkedHashMap<>();
  private final Map<Node, List<String>> paths = new HashMap<>();

  StudyOutline(Node root) {
    add(root, List.of());
  }

  private void add(Node node, List<String> parent) {
    // An alias repeats a node, perhaps within itself.
    if (paths.containsKey(node)) {
      return;
    }
    paths.put(node, parent);
    Optional<Stage> stage = parent.size() == 1 ? Stage.ofKey(parent.getFirst()) : Optional.empty();
    boolean extension = stage.filter(one -> one != Stage.SOURCE).isPresent();
    if (node instanceof MappingNode mapping) {
      List<String> path = parent;
      if (extension) {
        path = put(parent, id(mapping).orElse(stage.get().defaults().getFirst()), node, node);
      }
      for (NodeTuple tuple : mapping.getValue()) {
        String key = key(tuple);
        key = parent.isEmpty() ? Stage.ofKey(key).map(Stage::key).orElse(key) : key;
        List<String> own = put(path, key, tuple.getKeyNode(), tuple.getValueNode());
        paths.put(tuple.getKeyNode(), own);
        add(tuple.getValueNode(), own);
      }
    } else if (node instanceof SequenceNode list) {
      for (Node item : list.getValue()) {
        if (item instanceof ScalarNode scalar) {
          // A file's folder is spelled anew when the study moves.
          put(parent, scalar.getValue().replaceFirst("(?s).*[/\\\\]", ""), item, item);
        } else {
          add(item, parent);
        }
      }
    }
  }

  private List<String> put(List<String> parent, String name, Node start, Node value) {
    List<String> path = Stream.concat(parent.stream(), Stream.of(name)).toList();
    entries.putIfAbsent(path, new Entry(start, value));
    return path;
  }

  private static String key(NodeTuple tuple) {
    return tuple.getKeyNode() instanceof ScalarNode key ? StudyKeys.spelling(key.getValue()) : "";
  }

  private static Optional<String> id(MappingNode extension) {
    for (NodeTuple tuple : extension.getValue()) {
      if ("id".equals(key(tuple)) && tuple.getValueNode() instanceof ScalarNode id) {
        return Optional.of(StudyKeys.spelling(id.getValue()));
      }
    }
    return Optional.empty();
  }

  /** The line on which a path begins, counted from 0. */
  Optional<Integer> line(List<String> path) {
    return Optional.ofNullable(entries.get(path)).map(one -> one.start().getStartMark().getLine());
  }

  /** The outermost path that begins on each line. */
  Map<Integer, List<String>> byLine() {
    Map<Integer, List<String>> byLine = new HashMap<>();
    entries.forEach((path, one) -> byLine.putIfAbsent(one.start().getStartMark().getLine(), path));
    return byLine;
  }

  /** Gives these nodes the order of keys, and the lists with a line for each item, of a model. */
  void arrangeLike(StudyOutline model) {
    paths.forEach(
        (node, path) -> {
          if (node instanceof MappingNode mapping) {
            sort(mapping.getValue(), model);
          } else if (node instanceof SequenceNode list
              && model.entries.get(path) instanceof Entry(Node start, SequenceNode earlier)
              && earlier.getEndMark().getLine() > earlier.getStartMark().getLine()) {
            list.setFlowStyle(FlowStyle.BLOCK);
          }
        });
  }

  /** A key that the model lacks stays behind the one before it. */
  private void sort(List<NodeTuple> tuples, StudyOutline model) {
    Map<NodeTuple, Integer> ranks = new HashMap<>();
    int rank = -1;
    for (NodeTuple tuple : tuples) {
      rank = model.line(paths.getOrDefault(tuple.getKeyNode(), List.of())).orElse(rank);
      ranks.put(tuple, rank);
    }
    tuples.sort(Comparator.comparing(ranks::get));
  }
}
