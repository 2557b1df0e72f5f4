package org.dispersa.workbench.internal.study;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dispersa.api.Results;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.settings.Setting;
import org.dispersa.figures.RecordFigures;
import org.dispersa.study.GeneralSettings;
import org.dispersa.study.Provider;
import org.dispersa.study.Stage;
import org.dispersa.study.Study;
import org.dispersa.workbench.internal.files.Documents;
import org.dispersa.workbench.internal.form.HelpStrip;
import org.dispersa.workbench.internal.importing.MeasurementFiles;
import org.dispersa.workbench.internal.session.Runs;
import org.dispersa.workbench.internal.session.Session;
import org.dispersa.workbench.internal.sketch.Rig;
import org.dispersa.workbench.internal.sketch.Sketch;
import org.dispersa.workbench.internal.widgets.Controls;
import org.dispersa.workbench.internal.widgets.ScrollPane;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The study: a sketch, then each stage with its choice, notes and forms, and help at the foot. */
public final class StudyView {

  /** A form with more everyday settings than this starts folded, to keep all stages in sight. */
  private static final int MOST_UNFOLDED = 4;

  private final Session session;
  private final ScrollPane pane;
  private final Text title;
  private final Sketch sketch;
  private final HelpStrip help;
  private final Map<Stage, Section> sections = new EnumMap<>(Stage.class);
  private final List<Chooser> choosers = new ArrayList<>();
  private final Composite files;
  private final Label fileNames;
  private final Section theory;
  private final Button withTheory;
  private @Nullable Runs shownRuns;
  private Object typing = new Object();

  /** Builds the view. */
  @Inject
  public StudyView(Composite parent, Session session, Documents documents) {
    this.session = session;
    Controls.prepare(parent);
    pane = new ScrollPane(parent, 10);
    help = new HelpStrip(parent);
    Composite column = pane.column();
    title = createTitle(column);
    sketch = new Sketch(column);
    files = Controls.grid(add(column, Stage.SOURCE).controls(), 2);
    fileNames = Controls.aside(files, "");
    Controls.button(files, SWT.PUSH, "Channels…", documents::editChannels);
    EnumSet.complementOf(EnumSet.of(Stage.SOURCE, Stage.EXPORTER))
        .forEach(stage -> add(column, stage));
    theory = new Section(column, "Theory", session, help);
    withTheory =
        Controls.button(theory.controls(), SWT.CHECK, "Compare with a given section", this::toggle);
    help.explain(
        withTheory,
        () ->
            "Give the section and density to get a reference curve, and Young's modulus from the"
                + " measured curve.");
    add(column, Stage.EXPORTER);
    session.follow(parent, this::refresh);
  }

  private Text createTitle(Composite column) {
    Text text = new Text(column, SWT.BORDER);
    text.setMessage("Title");
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(text);
    text.addListener(
        SWT.Modify, event -> session.edit(session.study().withTitle(text.getText()), typing));
    text.addListener(SWT.FocusOut, event -> typing = new Object());
    return text;
  }

  private Section add(Composite column, Stage stage) {
    Section section = new Section(column, stage.title(), session, help);
    sections.put(stage, section);
    choosers.add(new Chooser(stage, session, section.controls(), help));
    return section;
  }

  /** A study has a reference as soon as any of its settings is given. */
  private void toggle() {
    Map<String, String> start = new HashMap<>();
    if (withTheory.getSelection()) {
      Setting<?> first = session.registry().settings(Study.REFERENCE).getFirst();
      start.put(first.key(), first.defaultText().orElseThrow());
    }
    session.edit(session.study().withSettings(Study.REFERENCE, start));
  }

  private void refresh() {
    Study study = session.study();
    Runs runs = session.runs();
    if (runs != shownRuns) {
      shownRuns = runs;
      pane.setOrigin(0, 0);
    }
    if (!title.getText().equals(study.title())) {
      title.setText(study.title());
    }
    Optional<Provider> source = source();
    Optional<FrfSet> frfs =
        runs.results(Stage.SOURCE).filter(read -> !runs.isStale(Stage.SOURCE)).map(Results::frfs);
    sketch.show(Rig.of(study, source, frfs));
    Controls.show(files, source.filter(Provider::isComputedSource).isEmpty());
    Controls.setText(fileNames, MeasurementFiles.describe(study.files()));
    choosers.forEach(Chooser::refresh);
    StageNotes notes = new StageNotes(session);
    sections.forEach(
        (stage, section) -> {
          section.setVisible(stage != Stage.PROCESSOR || hasRecords(notes));
          section.showNotices(notes.of(stage), false);
          section.showForms(stage == Stage.SOURCE ? sourceForms(source) : forms(stage));
          if (Runs.WITH_RESULTS.contains(stage)) {
            boolean skipped =
                stage == Stage.FITTER
                    && runs.results(stage).filter(done -> done.fit().isEmpty()).isPresent();
            Runs.State state = runs.state(stage);
            section.showState(skipped && state == Runs.State.CURRENT ? Runs.State.NOT_RUN : state);
          }
        });
    withTheory.setSelection(!study.settings(Study.REFERENCE).isEmpty());
    theory.showNotices(notes.ofTheory(), true);
    theory.showForms(
        withTheory.getSelection()
            ? List.of(
                new Section.Form(Study.REFERENCE, "", session.registry().settings(Study.REFERENCE)))
            : List.of());
  }

  /** The processor's section is shown once it has had something to do, or has been set up. */
  private boolean hasRecords(StageNotes notes) {
    Study study = session.study();
    return session.runs().results(Stage.SOURCE).stream()
            .anyMatch(read -> !RecordFigures.in(read).isEmpty())
        || !notes.of(Stage.PROCESSOR).isEmpty()
        || study.choices().containsKey(Stage.PROCESSOR)
        || study.ids(Stage.PROCESSOR).stream()
            .anyMatch(
                id ->
                    !study.settings(id).isEmpty()
                        && session.runs().results(Stage.SOURCE).isEmpty());
  }

  /** The source that the study names, or else the one that knows its files. */
  private Optional<Provider> source() {
    List<String> named = session.study().ids(Stage.SOURCE);
    return named.isEmpty()
        ? session.runs().source().filter(found -> !found.isComputedSource())
        : session.registry().find(named.getFirst());
  }

  private List<Section.Form> sourceForms(Optional<Provider> source) {
    List<Section.Form> forms = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    source.ifPresent(
        provider -> {
          boolean computed = provider.isComputedSource();
          String name = computed ? "Structure and recording" : "Reading: " + provider.name();
          forms.add(new Section.Form(provider.id(), name, provider.settings()));
          provider.settings().stream().filter(own -> computed).forEach(own -> taken.add(own.key()));
        });
    // What a computed source has a setting of its own for is not asked twice.
    taken.removeAll(session.study().settings(Study.GENERAL).keySet());
    List<Setting<?>> general =
        GeneralSettings.ALL.stream().filter(setting -> !taken.contains(setting.key())).toList();
    forms.add(new Section.Form(Study.GENERAL, "Wave, positions and range", general));
    return forms;
  }

  private List<Section.Form> forms(Stage stage) {
    List<String> ids = session.study().ids(stage);
    return ids.stream()
        .flatMap(id -> session.registry().find(id).stream())
        .map(
            provider -> {
              long everyday = provider.settings().stream().filter(one -> !one.isAdvanced()).count();
              boolean folded =
                  everyday > MOST_UNFOLDED || ids.size() > 1 || stage == Stage.EXPORTER;
              return new Section.Form(
                  provider.id(), folded ? "Settings: " + provider.name() : "", provider.settings());
            })
        .toList();
  }
}
