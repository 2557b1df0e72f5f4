package org.dispersa.format.mat.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.settings.Setting;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.UnitSettings;
import org.dispersa.format.mat.internal.container.Variable;
import org.dispersa.format.mat.internal.container.Workspace;

/** One file's variables, and what the user has said about them. */
record ArrayRequest(Workspace workspace, String sourceId, SourceInput input, Task task) {
  <T> Optional<T> find(Setting<T> setting) {
    return task.settings().find(setting);
  }

  boolean has(Setting<?> setting) {
    return task.settings().find(setting).isPresent();
  }

  /** How a user gives a setting. */
  String option(Setting<?> setting) {
    return "--set " + sourceId + "." + setting.key();
  }

  UnitSettings units() {
    return new UnitSettings(sourceId, task);
  }

  /** The variables that a setting lists by their paths; none if it is not given. */
  List<Variable> chosen(Setting<String> setting) {
    List<Variable> found = new ArrayList<>();
    for (String path :
        find(setting).map(paths -> List.of(paths.strip().split("\\s*,\\s*"))).orElse(List.of())) {
      // The name of one of Testlab's structures stands for the values in it.
      List<Variable> matching = workspace.matching(path + Testlab.VALUES);
      matching = matching.isEmpty() ? workspace.matching(path) : matching;
      if (matching.isEmpty()) {
        throw workspace.fault(
            "%s.%s names %s, which is no numeric variable"
                .formatted(sourceId, setting.key(), Phrases.quote(path)));
      }
      found.addAll(inChannelOrder(matching));
    }
    return found;
  }

  List<Variable> inChannelOrder(List<Variable> variables) {
    return input.inChannelOrder(variables, Variable::path, "variables", task);
  }

  /**
   * What an array's channels are called. Among several files, a lone array takes its file's name.
   */
  String stemOf(Variable array, boolean only) {
    String own = array.path().replace(Testlab.VALUES, "");
    return input.files().size() == 1
        ? own
        : Phrases.stem(workspace.file()) + (only ? "" : " " + own);
  }

  /** The names that the file gives its channels; none unless there is one for each. */
  List<String> channelNames(Variable array, int count) {
    List<String> names =
        workspace.textNear(array, "(?:channel |sensor )?(?:names|labels)|channels");
    return names.size() == count ? names : List.of();
  }
}
