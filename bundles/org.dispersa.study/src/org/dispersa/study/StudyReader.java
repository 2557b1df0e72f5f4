package org.dispersa.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.dispersa.api.settings.Choices;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.dispersa.study.results.Versions;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;

/** Builds a study from its file, checking each key and value against the declarations. */
final class StudyReader {
  private final YamlDocument yaml;
  private final Path folder;
  private final Registry registry;
  private Study study;

  StudyReader(Path file, Path folder, Registry registry) {
    this.yaml = new YamlDocument(file);
    this.folder = folder;
    this.registry = registry;
    this.study = Study.EMPTY.withTitle(InputFiles.stem(file));
  }

  Study read() {
    Map<String, NodeTuple> entries = yaml.entries(yaml.root(), "a study");
    NodeTuple format = entries.remove("format");
    if (format != null) {
      checkFormat(format.getValueNode());
    }
    Set<Stage> seen = EnumSet.noneOf(Stage.class);
    entries.forEach(
        (key, entry) -> {
          Optional<Stage> stage = Stage.ofKey(key);
          if (stage.isEmpty()) {
            readKey(key, entry);
          } else if (seen.add(stage.get())) {
            readStage(stage.get(), entry.getValueNode());
          } else {
            throw yaml.fault(entry.getKeyNode(), "'" + stage.get().key() + "' is given twice");
          }
        });
    return study;
  }

  private void checkFormat(Node node) {
    String text = yaml.text(node, "format");
    yaml.at(node, () -> Versions.require(Dimension.NONE.parse(text), StudyFile.FORMAT));
  }

  private void readKey(String key, NodeTuple entry) {
    Node value = entry.getValueNode();
    switch (key) {
      case "title" -> study = study.withTitle(yaml.text(value, key));
      case Study.REFERENCE -> readSettings(key, yaml.entries(value, key));
      case "sweep" -> readSweep(value);
      default -> {
        List<String> known = new ArrayList<>(List.of("format", "title", Study.REFERENCE, "sweep"));
        Arrays.stream(Stage.values()).map(Stage::key).forEach(known::add);
        GeneralSettings.ALL.stream().map(Setting::key).forEach(known::add);
        if (!known.contains(key)) {
          throw yaml.fault(
              entry.getKeyNode(),
              "unknown key '"
                  + key
                  + "'"
                  + (Study.FILES.equals(key)
                      ? "; it belongs under 'source:'"
                      : Choices.hint(key, known)));
        }
        study = changed(key, entry.getKeyNode(), value);
      }
    }
  }

  private void readStage(Stage stage, Node node) {
    List<String> ids = new ArrayList<>();
    for (Node item : YamlDocument.items(node)) {
      Map<String, NodeTuple> entries =
          item instanceof MappingNode ? yaml.entries(item, stage.key()) : new HashMap<>();
      NodeTuple files = stage == Stage.SOURCE ? entries.remove(Study.FILES) : null;
      if (files != null) {
        study = changed(Study.FILES, files.getKeyNode(), files.getValueNode());
      }
      NodeTuple named = entries.remove("id");
      Node idNode = named != null ? named.getValueNode() : item;
      boolean unnamed = named == null && item instanceof MappingNode;
      if (unnamed && stage == Stage.SOURCE && entries.isEmpty()) {
        continue;
      }
      String id =
          unnamed
              ? impliedId(stage, item, entries)
              : StudyKeys.spelling(yaml.text(idNode, "the id"));
      ids.add(id);
      study = yaml.at(idNode, () -> study.with(stage.key(), ids, registry));
      readSettings(id, entries);
    }
    if (ids.isEmpty() && stage == Stage.EXPORTER) {
      study = study.withIds(stage, ids);
    }
  }

  /** Settings with no id belong to the stage's default, or to the source that knows the files. */
  private String impliedId(Stage stage, Node item, Map<String, NodeTuple> entries) {
    if (stage == Stage.SOURCE && !study.files().isEmpty()) {
      return yaml.at(item, () -> SourceChoice.of(InputFiles.of(study, registry), registry).id());
    }
    String first = entries.keySet().stream().findFirst().orElse("");
    if (stage == Stage.SOURCE || registry.find(first).isPresent()) {
      throw yaml.fault(
          item,
          "say which "
              + stage.noun()
              + " this is with 'id:'"
              + (stage == Stage.SOURCE ? ", or give 'files:'" : "")
              + Choices.hint(first, registry.providers(stage).stream().map(Provider::id).toList()));
    }
    return stage.defaults().getFirst();
  }

  private void readSettings(String id, Map<String, NodeTuple> entries) {
    entries.forEach(
        (key, entry) -> study = changed(id + "." + key, entry.getKeyNode(), entry.getValueNode()));
  }

  private void readSweep(Node node) {
    Map<String, List<List<String>>> sweep = new LinkedHashMap<>();
    yaml.entries(node, "sweep")
        .forEach(
            (key, entry) -> {
              List<List<String>> values = new ArrayList<>();
              for (Node value : YamlDocument.items(entry.getValueNode())) {
                changed(key, entry.getKeyNode(), value);
                values.add(items(key, entry.getKeyNode(), value));
              }
              if (values.isEmpty()) {
                throw yaml.fault(
                    entry.getKeyNode(), "the sweep of '" + key + "' needs a list of values");
              }
              sweep.put(key, List.copyOf(values));
            });
    study = study.withSweep(sweep);
  }

  private Study changed(String key, Node keyNode, Node value) {
    List<String> items = items(key, keyNode, value);
    return yaml.at(value, () -> study.with(key, items, registry));
  }

  private List<String> items(String key, Node keyNode, Node value) {
    Predicate<String> isPath = yaml.at(keyNode, () -> StudyKeys.pathsAmong(key, registry));
    List<String> texts = yaml.texts(value, "'" + key + "'");
    return yaml.at(
        value,
        () ->
            texts.stream()
                .map(text -> isPath.test(text) ? InputFiles.resolve(folder, text) : text)
                .toList());
  }
}
