package org.dispersa.format.uff.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dispersa.api.Task;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.uff.internal.dataset.Dof;

/** Sorts functions into groups that each have one fixed point and one pair of directions. */
final class Groups {
  private Groups() {}

  /**
   * The functions group by group, each with its group's name; as they are if they make one.
   *
   * @param fixed what tells one fixed point from another
   * @param fixedRole what stands at the fixed point: the force or the sensor
   */
  static List<Response> of(
      List<Response> responses, Function<Response, String> fixed, String fixedRole, Task task) {
    boolean directions =
        responses.stream().map(response -> response.moving().axis()).distinct().count() > 1;
    boolean references = responses.stream().map(fixed).distinct().count() > 1;
    Map<String, List<Response>> groups = new LinkedHashMap<>();
    for (Response response : responses) {
      StringJoiner name = new StringJoiner(", ");
      if (directions) {
        name.add(Dof.AXES.get(response.moving().axis()).toUpperCase(Locale.ROOT));
      }
      if (references) {
        name.add(fixedRole + " " + fixed.apply(response));
      }
      String group = Remarks.group(response.header()).orElse(name.toString());
      groups.computeIfAbsent(group, key -> new ArrayList<>()).add(response.inGroup(group));
    }
    if (groups.size() > 1) {
      task.inform(
          "groups",
          "The channels make "
              + groups.size()
              + " groups, which share their wavenumbers: "
              + Phrases.list(groups.keySet().stream().map(Phrases::quote).toList())
              + " (--set uff.direction and uff.reference choose one).");
    }
    return groups.values().stream().flatMap(List::stream).toList();
  }

  /** Whether some value of a trait is found at several points, so that it samples a wave. */
  static boolean canForm(List<Response> responses, Function<Response, String> trait) {
    return responses.stream().collect(Collectors.groupingBy(trait)).values().stream()
        .anyMatch(Nodes::identifyPoints);
  }
}
