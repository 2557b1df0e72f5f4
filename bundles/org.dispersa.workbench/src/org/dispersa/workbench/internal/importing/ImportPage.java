package org.dispersa.workbench.internal.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.dispersa.api.Exporter;
import org.dispersa.api.InputException;
import org.dispersa.api.NumberOrder;
import org.dispersa.api.Progress;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Setting;
import org.dispersa.study.GeneralSettings;
import org.dispersa.study.Pipeline;
import org.dispersa.study.Registry;
import org.dispersa.study.Stage;
import org.dispersa.study.Study;
import org.dispersa.study.results.Summary;
import org.dispersa.study.tidy.Tidy;
import org.dispersa.workbench.internal.form.FormTerms;
import org.dispersa.workbench.internal.form.HelpStrip;
import org.dispersa.workbench.internal.form.SettingsForm;
import org.dispersa.workbench.internal.sketch.Rig;
import org.dispersa.workbench.internal.sketch.Sketch;
import org.dispersa.workbench.internal.widgets.Controls;
import org.dispersa.workbench.internal.widgets.Failure;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.dispersa.workbench.internal.widgets.Look;
import org.dispersa.workbench.internal.widgets.Notices;
import org.dispersa.workbench.internal.widgets.ScrollPane;
import org.dispersa.workbench.internal.widgets.Worker;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * The content of the import dialog. It tries each change on a pipeline in the background, so what
 * it accepts is what a run accepts.
 */
final class ImportPage {
  private static final List<Setting<?>> ABOUT_THE_TEST =
      List.of(
          GeneralSettings.WAVE,
          GeneralSettings.QUANTITY,
          GeneralSettings.SOURCE_POSITION,
          GeneralSettings.MIN_FREQUENCY,
          GeneralSettings.MAX_FREQUENCY);

  private final Registry registry;
  private final Pipeline pipeline;
  private final Consumer<Boolean> ready;
  private final Worker reader;
  private final Worker trial;
  private final Label heading;
  private final FilesPane files;
  private final PositionsPane positions;
  private final Sketch sketch;
  private final SettingsForm test;

  private final Notices notices;
  private Study study;

  /** Builds the page. It tells {@code ready} whether the study, as it stands, can be run. */
  ImportPage(
      Composite area,
      Study given,
      Registry registry,
      FilePrompts prompts,
      Consumer<Boolean> ready) {
    this.registry = registry;
    this.ready = ready;
    study = given;
    pipeline = new Pipeline(registry);
    reader = new Worker("Read", area);
    trial = new Worker("Try", area);
    GridLayoutFactory.fillDefaults().extendedMargins(12, 12, 10, 0).applyTo(area);
    Composite top = Controls.grid(area, 2);
    heading = Controls.paragraph(top, "");
    Controls.button(
        top,
        SWT.PUSH,
        "Choose Files…",
        () -> choose(MeasurementFiles.ask(area.getShell(), prompts, registry)));
    Composite sides = Controls.grid(area, 1);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(sides);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sides);
    Composite foot = Controls.grid(area, 1);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(foot);
    ScrollPane messages = new ScrollPane(foot, 6);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 92).applyTo(messages);
    notices = new Notices(messages.column());
    HelpStrip help = new HelpStrip(foot);
    GridDataFactory narrow =
        GridDataFactory.fillDefaults().hint((int) (48 * Look.characterWidth()), 92);
    narrow.applyTo(help.control());
    files = new FilesPane(sides, registry, prompts, help, () -> study, this::read, this::update);
    Composite right = Controls.grid(sides, 1);
    narrow.applyTo(right);
    positions = new PositionsPane(right, general(GeneralSettings.POSITIONS), prompts, this::update);
    sketch = new Sketch(right);
    Controls.heading(right, "The test", 1);
    test = new SettingsForm(right, ABOUT_THE_TEST, (key, text, gesture) -> set(key, text), help);
  }

  /** The study as the user has set it up. */
  Study study() {
    return study.title().isBlank() ? study.withTitle(MeasurementFiles.title(study.files())) : study;
  }

  private String general(Setting<?> setting) {
    return study.settings(Study.GENERAL).getOrDefault(setting.key(), "");
  }

  private <T> Optional<@NonNull T> valid(Setting<T> setting) {
    try {
      return setting.parse(general(setting));
    } catch (InputException notValid) {
      return Optional.empty();
    }
  }

  private void set(String key, String text) {
    study = study.withSetting(Study.GENERAL, key, text);
    update();
  }

  private void choose(List<String> chosen) {
    if (!chosen.isEmpty()) {
      read(
          study
              .withFiles(chosen)
              .withIds(Stage.SOURCE, List.of())
              .withSetting(Study.GENERAL, GeneralSettings.EXCLUDE_CHANNELS.key(), ""));
    }
  }

  /** Reads the study's files. */
  void read() {
    read(study);
  }

  private void read(Study changed) {
    study = changed;
    trial.cancel();
    test.show(study.settings(Study.GENERAL));

    String names =
        MeasurementFiles.describe(
            valid(GeneralSettings.KEEP_ORDER).orElse(false)
                ? study.files()
                : NumberOrder.mended(study.files(), name -> name));
    Controls.setText(heading, names);
    refuse(
        new Notices.Notice(
            Notices.Level.INFO,
            study.files().isEmpty()
                ? "Choose the files that hold the FRFs or time records."
                : "Reading…"));
    if (study.files().isEmpty()) {
      return;
    }
    // The other general settings cannot keep the files from being read, however they are mistyped.
    Map<String, String> reading = new HashMap<>(study.settings(Study.GENERAL));
    reading.keySet().retainAll(FilesPane.READING.stream().map(Setting::key).toList());
    Study bare = study.withSettings(Study.GENERAL, reading);
    reader.start(
        progress -> pipeline.source(bare),
        source -> {
          Controls.setText(heading, names + "  (" + source.name() + ")");
          files.showOptions(Optional.of(source));
          reader.start(progress -> measure(bare, progress), this::show, this::unreadable);
        },
        failure -> {
          files.showOptions(Optional.empty());
          unreadable(failure);
        });
  }

  private FilesPane.Channels measure(Study bare, Progress progress) {
    return new FilesPane.Channels(
        pipeline.measurement(bare, progress), pipeline.records(bare, progress));
  }

  private void unreadable(Failure failure) {
    files.show(new FilesPane.Channels(new Measurement(List.of()), Optional.empty()), Values.EMPTY);
    files.offerOptions();
    refuse(failure.notice());
  }

  private void refuse(Notices.Notice why) {
    notices.show(FormTerms.of(List.of(why), registry));
    ready.accept(false);
  }

  private void show(FilesPane.Channels found) {
    List<Channel> channels = found.spectra().channels();
    files.show(found, valid(GeneralSettings.EXCLUDE_CHANNELS).orElse(Values.EMPTY));
    positions.setInFiles(
        channels.stream()
            .anyMatch(c -> c.position().isPresent() || c.placement().point().isPresent()));
    if (channels.isEmpty()) {
      refuse(new Notices.Notice(Notices.Level.ERROR, "These files hold no FRF or time record."));
    }
    update();
  }

  private void update() {
    test.show(study.settings(Study.GENERAL));
    ChannelTable channels = files.channels();
    if (reader.isBusy() || channels.channels().isEmpty()) {
      return;
    }
    trial.cancel();
    study =
        study.withSetting(
            Study.GENERAL, GeneralSettings.EXCLUDE_CHANNELS.key(), channels.leftOut());
    try {
      String text = positions.setting(channels.channels().size());
      study = study.withSetting(Study.GENERAL, GeneralSettings.POSITIONS.key(), text);
      GeneralSettings.POSITIONS.parse(text);
      tryOut();
    } catch (InputException e) {
      draw(Optional.empty());
      refuse(
          positions.isBlank()
              ? new Notices.Notice(
                  Notices.Level.WARNING,
                  "The sensors' positions are needed: enter the step from one to the next, paste a column of them, or choose their table.")
              : new Notices.Notice(Notices.Level.ERROR, "Positions: " + e.getMessage()));
    }
  }

  private void draw(Optional<FrfSet> frfs) {
    files.channels().place(frfs.map(FrfSet::channels).orElse(List.of()));
    sketch.show(Rig.of(study, Optional.empty(), frfs));
  }

  private void tryOut() {
    Study tried = study;
    ready.accept(false);
    trial.start(
        progress -> pipeline.run(tried, Exporter.Needs.FRFS, progress),
        results -> {
          FrfSet frfs = results.frfs();
          draw(Optional.of(frfs));
          try {
            Tidy.requirePositions(frfs);
          } catch (InputException unplaced) {
            refuse(Failure.of(unplaced).notice());
            return;
          }
          List<Notices.Notice> all =
              new ArrayList<>(results.notes().stream().map(Notices.Notice::of).toList());
          all.addFirst(
              new Notices.Notice(Notices.Level.INFO, "Ready: " + Summary.describe(frfs) + "."));
          notices.show(FormTerms.of(all, registry));
          ready.accept(true);
        },
        failure -> {
          draw(Optional.empty());
          refuse(failure.notice());
        });
  }
}
