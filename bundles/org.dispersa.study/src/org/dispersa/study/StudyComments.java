package org.dispersa.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.yaml.snakeyaml.nodes.Node;

/**
 * The comments and blank lines of a study's file, to carry over into the text that replaces it.
 * Each stays above or behind its key. Those of a key that has gone stay where it stood.
 */
final class StudyComments {
  private final List<String> lines;
  private final Map<Integer, String> comments;
  private final StudyOutline outline;

  StudyComments(YamlDocument file) {
    String text = file.text();
    lines = List.of(text.split("\\R"));
    outline = new StudyOutline(file.root());
    comments = YamlDocument.comments(text);
  }

  /** Puts the keys of a new text in the file's order, so that a heading keeps its section. */
  void arrange(Node root) {
    new StudyOutline(root).arrangeLike(outline);
  }

  /** A new text, none of whose values runs over several lines, with the comments in it. */
  String addTo(String text) {
    List<String> fresh = new ArrayList<>(text.lines().toList());
    StudyOutline target = new StudyOutline(YamlDocument.compose(text).orElseThrow());
    Map<Integer, List<String>> old = outline.byLine();
    Map<Integer, List<String>> leading = target.byLine();
    Map<Integer, List<String>> above = new HashMap<>();
    List<String> waiting = new ArrayList<>();
    boolean heading = true;
    for (int line = 0; line < lines.size(); line++) {
      List<String> path = old.getOrDefault(line, List.of());
      String comment = comments.getOrDefault(line, "");
      if (path.isEmpty()) {
        String whole = lines.get(line).stripTrailing();
        if (whole.strip().equals(comment)) {
          waiting.add(whole);
        } else if (!comment.isEmpty()) {
          waiting.add(comment);
        }
        continue;
      }
      if (heading) {
        move(waiting, above, 0);
        heading = false;
      }
      Optional<Integer> now = target.line(path);
      if (now.isPresent() && path.equals(leading.get(now.get()))) {
        fresh.set(now.get(), (fresh.get(now.get()) + "  " + comment).stripTrailing());
      } else if (!comment.isEmpty()) {
        waiting.add("# " + path.getLast().replaceAll("\\R", " ") + ":" + comment.substring(1));
      }
      now.ifPresent(at -> move(waiting, above, at));
    }
    List<String> all = new ArrayList<>();
    for (int line = 0; line < fresh.size(); line++) {
      all.addAll(above.getOrDefault(line, List.of()));
      all.add(fresh.get(line));
    }
    all.addAll(waiting);
    return String.join("\n", all) + "\n";
  }

  private static void move(List<String> waiting, Map<Integer, List<String>> above, int line) {
    above.computeIfAbsent(line, first -> new ArrayList<>()).addAll(waiting);
    waiting.clear();
  }
}
