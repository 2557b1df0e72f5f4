package org.dispersa.study;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dispersa.api.InputException;
import org.dispersa.api.settings.Setting;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Writes a study as the YAML that {@link StudyReader} reads. */
final class StudyWriter {
  private static final Pattern LINE_BREAK = Pattern.compile("\\R");

  private final Resolver resolver = new Resolver();
  private final Study study;
  private final Path folder;
  private final Registry registry;

  StudyWriter(Study study, Path folder, Registry registry) {
    this.study = study;
    this.folder = folder;
    this.registry = registry;
  }

  String text() {
    return text(root());
  }

  /** The same with the order of keys and the comments of an earlier file. */
  String text(StudyComments earlier) {
    Node root = root();
    earlier.arrange(root);
    return earlier.addTo(text(root));
  }

  private Node root() {
    List<NodeTuple> top = new ArrayList<>();
    top.add(entry("format", scalar(Integer.toString(StudyFile.FORMAT))));
    top.add(entry("title", scalar(study.title())));
    top.addAll(settings(Study.GENERAL));
    top.add(entry(Stage.SOURCE.key(), source()));
    for (Stage stage : EnumSet.complementOf(EnumSet.of(Stage.SOURCE))) {
      List<Node> chosen = study.ids(stage).stream().map(this::extension).toList();
      if (stage != Stage.PROCESSOR || !isUntouched(stage)) {
        top.add(entry(stage.key(), stage.takesSeveral() ? list(chosen) : chosen.getFirst()));
      }
    }
    if (!study.settings(Study.REFERENCE).isEmpty()) {
      top.add(entry(Study.REFERENCE, mapping(settings(Study.REFERENCE))));
    }
    if (!study.sweep().isEmpty()) {
      top.add(entry("sweep", sweep()));
    }
    return mapping(top);
  }

  /** A study of FRFs has no use for a processor, and still opens in release 1 without its key. */
  private boolean isUntouched(Stage stage) {
    return study.ids(stage).equals(stage.defaults())
        && study.settings(stage.defaults().getFirst()).isEmpty();
  }

  private static String text(Node root) {
    DumperOptions options = new DumperOptions();
    options.setSplitLines(false);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
    StringWriter text = new StringWriter();
    new Yaml(options).serialize(root, text);
    return text.toString();
  }

  private Node source() {
    List<NodeTuple> entries = new ArrayList<>();
    Optional<String> id = study.ids(Stage.SOURCE).stream().findFirst().or(this::sourceWithSettings);
    id.ifPresent(value -> entries.add(entry("id", scalar(value))));
    if (!study.files().isEmpty()) {
      entries.add(
          entry(
              Study.FILES,
              new SequenceNode(Tag.SEQ, values(Study.FILES, study.files()), FlowStyle.BLOCK)));
    }
    id.ifPresent(value -> entries.addAll(settings(value)));
    return mapping(entries);
  }

  /** A source that the files choose must be named if its settings are to be kept. */
  private Optional<String> sourceWithSettings() {
    List<String> candidates =
        registry.providers(Stage.SOURCE).stream()
            .filter(source -> !source.isComputedSource() && !study.settings(source.id()).isEmpty())
            .map(Provider::id)
            .toList();
    try {
      return candidates.isEmpty()
          ? Optional.empty()
          : Optional.of(SourceChoice.of(InputFiles.of(study, registry), registry).id())
              .filter(candidates::contains);
    } catch (InputException filesMissing) {
      return candidates.stream().findFirst();
    }
  }

  private Node extension(String id) {
    List<NodeTuple> entries = settings(id);
    entries.addFirst(entry("id", scalar(id)));
    return entries.size() == 1 ? scalar(id) : mapping(entries);
  }

  private List<NodeTuple> settings(String id) {
    List<NodeTuple> entries = new ArrayList<>();
    study
        .settings(id)
        .forEach(
            (key, text) ->
                entries.add(entry(key, values(id + "." + key, List.of(text)).getFirst())));
    return entries;
  }

  private Node sweep() {
    List<NodeTuple> entries = new ArrayList<>();
    study
        .sweep()
        .forEach(
            (key, cases) ->
                entries.add(
                    entry(
                        key,
                        list(
                            cases.stream()
                                .map(
                                    items ->
                                        items.size() == 1
                                            ? values(key, items).getFirst()
                                            : list(values(key, items)))
                                .toList()))));
    return mapping(entries);
  }

  private List<Node> values(String key, List<String> texts) {

    return texts.stream()
        .map(
            text ->
                scalar(
                    isPath(key, text) && !Setting.AUTO.equals(text)
                        ? InputFiles.relative(folder, text)
                        : text))
        .toList();
  }

  private boolean isPath(String key, String text) {
    try {
      return StudyKeys.pathsAmong(key, registry).test(text);
    } catch (InputException uninstalled) {
      // The settings of a plug-in that has gone since the study was opened are saved as they are.
      return false;
    }
  }

  private NodeTuple entry(String key, Node value) {
    return new NodeTuple(scalar(key), value);
  }

  /** Tagged as it would be read, so that numbers and flags go without quotes. */
  private Node scalar(String text) {
    Tag tag = resolver.resolve(NodeId.scalar, text, true);
    ScalarStyle style =
        LINE_BREAK.matcher(text).find() ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN;
    return new ScalarNode(Tag.NULL.equals(tag) ? Tag.STR : tag, text, null, null, style);
  }

  private static Node list(List<Node> items) {
    boolean flat = items.stream().noneMatch(MappingNode.class::isInstance);
    return new SequenceNode(Tag.SEQ, items, flat ? FlowStyle.FLOW : FlowStyle.BLOCK);
  }

  private static Node mapping(List<NodeTuple> entries) {
    return new MappingNode(Tag.MAP, entries, FlowStyle.BLOCK);
  }
}
