package org.dispersa.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dispersa.api.InputException;
import org.dispersa.api.Note;
import org.dispersa.api.Notice;
import org.dispersa.api.Progress;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.settings.Setting;
import org.dispersa.api.settings.Settings;

/** A study bound to its files and providers, with every setting spelled out. */
final class Plan {
  private final Study study;
  private final Registry registry;
  private final Provider source;
  private final List<Path> files;
  private final boolean placesSensors;

  /** Finds the files and their source; a fault is the source stage's. */
  static Plan of(Study study, Registry registry) {
    return of(study, registry, true);
  }

  /** The same; without {@code placesSensors} the source need not know where the sensors stand. */
  static Plan of(Study study, Registry registry, boolean placesSensors) {
    return StageException.guard(Stage.SOURCE, () -> new Plan(study, registry, placesSensors));
  }

  private Plan(Study given, Registry registry, boolean placesSensors) {
    this.placesSensors = placesSensors;
    this.registry = registry;
    Optional<Provider> named =
        given.ids(Stage.SOURCE).stream().findFirst().map(id -> registry.require(Stage.SOURCE, id));
    boolean computed = named.filter(Provider::isComputedSource).isPresent();
    files = computed ? List.of() : InputFiles.of(given, registry);
    source =
        named.isPresent() && (computed || !files.isEmpty())
            ? named.get()
            : SourceChoice.of(files, registry);
    study = computed ? handOver(given, source) : given;
  }

  /**
   * A computed source that has a setting like a general one should compute that, not be relabelled.
   */
  private static Study handOver(Study given, Provider source) {
    Study study = given;
    for (Setting<?> own : source.settings()) {
      String text = given.settings(Study.GENERAL).getOrDefault(own.key(), Setting.AUTO);
      if (!Setting.AUTO.equalsIgnoreCase(text) && !"unknown".equalsIgnoreCase(text)) {
        study =
            study
                .withSetting(source.id(), own.key(), text)
                .withSetting(Study.GENERAL, own.key(), "");
      }
    }
    return study;
  }

  Provider source() {
    return source;
  }

  List<Path> files() {
    return files;
  }

  Settings general() {
    return StageException.guard(Stage.SOURCE, study::general);
  }

  SourceInput sourceInput() {
    SourceInput input = GeneralSettings.sourceInput(files, general());
    return needsPositions() ? input : input.withoutPositions();
  }

  /** Whether the source must give positions. It decides what is refused, not what is read. */
  boolean needsPositions() {
    return files.isEmpty() || placesSensors && general().find(GeneralSettings.POSITIONS).isEmpty();
  }

  /** Whether the user stated the wave type. A resolved study says "auto" if not. */
  boolean isWaveStated() {
    return general().find(GeneralSettings.WAVE).isPresent();
  }

  /** Notes on files that are reordered or left out. */
  List<Notice> noticesOnFiles() {
    return files.isEmpty() ? List.of() : InputFiles.noticesOnFiles(study);
  }

  String title() {
    if (!study.title().isBlank() || files.isEmpty()) {
      return study.title().isBlank() ? source.name() : study.title();
    }
    return files.getFirst().getFileName()
        + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
  }

  List<Provider> providers(Stage stage) {
    return stage == Stage.SOURCE
        ? List.of(source)
        : StageException.guard(
            stage, () -> study.ids(stage).stream().map(id -> registry.require(stage, id)).toList());
  }

  Provider provider(Stage stage) {
    return providers(stage).getFirst();
  }

  Task task(Provider provider, Progress progress) {
    return StageException.guard(
        provider.stage(), () -> new Task(provider.id(), settings(provider.id()), progress));
  }

  Settings settings(String id) {
    try {
      return Settings.of(registry.settings(id), study.settings(id));
    } catch (InputException e) {
      throw new InputException(id + ": " + e.getMessage());
    }
  }

  /** Whether a run for curves fits a model: for FRFs unless declined, for spectra if asked. */
  boolean wantsModel(FrfSet frfs) {
    return providers(Stage.ESTIMATOR).stream().anyMatch(Provider::needsModel)
        || general()
            .find(GeneralSettings.MODEL)
            .orElseGet(
                () ->
                    frfs.measurement().isPerForce()
                        || isCustomised(Stage.FITTER)
                        || study.ids(Stage.EXPORTER).stream()
                            .flatMap(id -> registry.find(id).stream())
                            .anyMatch(Provider::needsModel));
  }

  /** Whether a stage differs from its default. Spelling the default out is no difference. */
  private boolean isCustomised(Stage stage) {
    Provider chosen = provider(stage);
    Settings given = task(chosen, Progress.NONE).settings();
    return !stage.defaults().contains(chosen.id())
        || chosen.settings().stream().anyMatch(setting -> !isDefault(setting, given));
  }

  private static <T> boolean isDefault(Setting<T> setting, Settings given) {
    return given.find(setting).equals(setting.parse(setting.defaultText().orElse(Setting.AUTO)));
  }

  /** A warning if the study sets up a processor, for input that holds no time records. */
  List<Notice> unusedProcessor() {
    return isCustomised(Stage.PROCESSOR)
        ? List.of(
            new Notice(
                "unused-setting",
                new Note(
                    Note.Level.WARNING,
                    provider(Stage.PROCESSOR).id(),
                    "The processor and its settings have no effect: the input holds no time records.")))
        : List.of();
  }

  boolean hasReference() {
    return !study.settings(Study.REFERENCE).isEmpty();
  }

  /** Every setting that applies, with defaults and automatic values written out. */
  Map<String, String> spelledOut(String id) {
    List<Setting<?>> declared = registry.settings(id);
    Map<String, String> given = study.settings(id);
    Map<String, String> all = new LinkedHashMap<>();
    for (Setting<?> setting : declared) {
      if (Settings.applies(setting, declared, given)) {
        all.put(
            setting.key(),
            given.getOrDefault(
                setting.key(),
                setting.defaultText().orElse(setting.isAutomatic() ? Setting.AUTO : "")));
      }
    }
    all.values().removeIf(String::isEmpty);
    return all;
  }

  /** The study that reproduces this run whatever the defaults become. */
  Study resolved() {
    Study resolved =
        Study.EMPTY
            .withTitle(title())
            .withFiles(files.stream().map(Path::toString).toList())
            .withSettings(Study.GENERAL, spelledOut(Study.GENERAL));
    for (Stage stage : Stage.values()) {
      List<String> ids = stage == Stage.SOURCE ? List.of(source.id()) : study.ids(stage);
      resolved = resolved.withIds(stage, ids);
      for (String id : ids) {
        resolved =
            resolved.withSettings(
                id, registry.find(id).isPresent() ? spelledOut(id) : study.settings(id));
      }
    }
    return hasReference()
        ? resolved.withSettings(Study.REFERENCE, spelledOut(Study.REFERENCE))
        : resolved;
  }

  /** A sentence for each setting that was given but has no effect on this run. */
  List<String> unusedSettings() {
    Study resolved = resolved();
    List<String> unused = new ArrayList<>();
    study
        .values()
        .forEach(
            (id, given) ->
                given.keySet().stream()
                    .filter(key -> !resolved.settings(id).containsKey(key))
                    .forEach(
                        key ->
                            unused.add(
                                "The setting "
                                    + id
                                    + "."
                                    + key
                                    + " has no effect: "
                                    + (resolved.settings(id).isEmpty()
                                        ? "this run does not use '" + id + "'."
                                        : "it does not apply with the other settings; see 'dispersa"
                                            + " list "
                                            + id
                                            + "'."))));
    return unused;
  }

  /** What reading depends on; equal keys give equal results. */
  List<Object> readKey() {
    return List.of(
        key(source),
        GeneralSettings.wave(general()),
        general().find(GeneralSettings.SAMPLE_RATE),
        general().get(GeneralSettings.KEEP_ORDER),
        stamps(files));
  }

  /** What the tidy time records depend on. */
  List<Object> recordsKey() {
    return List.of(
        readKey(),
        needsPositions(),
        general().find(GeneralSettings.EXCLUDE_CHANNELS),
        general().find(GeneralSettings.REPEATS),
        positionCountKey());
  }

  /** How many positions there are decides which records are repeats. */
  private Object positionCountKey() {
    return general()
        .find(GeneralSettings.POSITIONS)
        .<Object>map(
            given ->
                switch (given) {
                  case Positions.Listed list -> list.metres().size();
                  case Positions.Tabulated table -> stamps(List.of(table.file()));
                })
        .orElse(0);
  }

  /** What the spectra of time records depend on. */
  List<Object> spectraKey() {
    return List.of(recordsKey(), key(provider(Stage.PROCESSOR)));
  }

  /** What the tidy FRFs depend on. */
  List<Object> frfKey() {
    return List.of(
        readKey(),
        key(provider(Stage.PROCESSOR)),
        generalExcept(GeneralSettings.ROWS_PER_DECADE, GeneralSettings.MODEL));
  }

  /** What the fit depends on: not where anything stands. */
  List<Object> fitKey() {
    return List.of(
        readKey(),
        key(provider(Stage.PROCESSOR)),
        key(provider(Stage.FITTER)),
        generalExcept(
            GeneralSettings.ROWS_PER_DECADE,
            GeneralSettings.MODEL,
            GeneralSettings.POSITIONS,
            GeneralSettings.SOURCE_POSITION));
  }

  /** What one estimator's curve depends on. */
  List<Object> curveKey(Provider estimator) {
    return List.of(
        frfKey(),
        general().get(GeneralSettings.ROWS_PER_DECADE),
        key(estimator),
        estimator.needsModel() ? List.of(fitKey(), key(provider(Stage.SIMULATOR))) : List.of());
  }

  /** What the results of the source, the fitter or the estimators depend on. */
  List<Object> key(Stage stage) {
    return switch (stage) {
      case SOURCE -> frfKey();
      case FITTER -> List.of(fitKey(), general().find(GeneralSettings.MODEL));
      default ->
          List.of(
              providers(Stage.ESTIMATOR).stream().map(this::curveKey).toList(),
              study.settings(Study.REFERENCE));
    };
  }

  private List<Object> key(Provider provider) {
    Map<String, String> values = spelledOut(provider.id());
    return List.of(
        provider.extension(), values, stamps(SettingFiles.of(provider.settings(), values)));
  }

  private List<Object> generalExcept(Setting<?>... ignored) {
    Map<String, String> values = spelledOut(Study.GENERAL);
    Arrays.stream(ignored).map(Setting::key).forEach(values::remove);
    return List.of(values, stamps(SettingFiles.of(GeneralSettings.ALL, values)));
  }

  private static List<Object> stamps(List<Path> files) {
    return files.stream()
        .<Object>map(file -> List.of(file, file.toFile().length(), file.toFile().lastModified()))
        .toList();
  }
}
