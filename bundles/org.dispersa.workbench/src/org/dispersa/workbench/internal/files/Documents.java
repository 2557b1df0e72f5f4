package org.dispersa.workbench.internal.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dispersa.api.Exporter;
import org.dispersa.api.InputException;
import org.dispersa.api.Progress;
import org.dispersa.api.settings.Settings;
import org.dispersa.study.InputFiles;
import org.dispersa.study.Provider;
import org.dispersa.study.Registry;
import org.dispersa.study.Stage;
import org.dispersa.study.Study;
import org.dispersa.study.StudyFile;
import org.dispersa.study.results.AtomicFile;
import org.dispersa.study.results.Destination;
import org.dispersa.study.results.ResultsFolder;
import org.dispersa.workbench.internal.importing.ImportDialog;
import org.dispersa.workbench.internal.importing.MeasurementFiles;
import org.dispersa.workbench.internal.session.Session;
import org.dispersa.workbench.internal.widgets.Controls;
import org.dispersa.workbench.internal.widgets.Failure;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.dispersa.workbench.internal.widgets.Worker;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;

/** The commands of the File menu. None of them drops unsaved changes without asking. */
public final class Documents {
  private static final FilePrompts.Kind STUDIES =
      new FilePrompts.Kind("Studies", List.of("yaml", "yml"));

  private final Session session;
  private final Memory memory;
  private final FilePrompts prompts;
  private final Supplier<Shell> window;
  private final Worker reader = new Worker("Open", Progress.NONE);

  /** When the study's file was last changed, as of its opening or saving here. */
  private long modified;

  /** Commands whose dialogs belong to the given window. */
  public Documents(Session session, Memory memory, FilePrompts prompts, Supplier<Shell> window) {
    this.session = session;
    this.memory = memory;
    this.prompts = prompts;
    this.window = window;
  }

  /** Starts a study of a computed structure, with every setting at its default. */
  public void create() {
    if (mayDiscard()) {
      List<String> computed =
          session.registry().providers(Stage.SOURCE).stream()
              .filter(Provider::isComputedSource)
              .sorted(Comparator.comparing(source -> !source.bundle().startsWith("org.dispersa.")))
              .map(Provider::id)
              .limit(1)
              .toList();
      session.open(Study.EMPTY.withIds(Stage.SOURCE, computed), Optional.empty());
    }
  }

  /** Asks for a study, and opens it. */
  public void chooseStudy() {
    open(names(prompts.open(window.get(), "Open Study", List.of(STUDIES))));
  }

  /** Asks for measurement files, and imports them. */
  public void chooseMeasurements() {
    open(MeasurementFiles.ask(window.get(), prompts, session.registry()));
  }

  /** Asks for a results folder, and opens it. */
  public void chooseResults() {
    prompts.folder(window.get(), "Open Results Folder").ifPresent(this::openResults);
  }

  private static List<String> names(List<Path> paths) {
    return paths.stream().map(Path::toString).toList();
  }

  /** Opens a study or a results folder, or imports measurement files: whichever the inputs are. */
  public void open(List<String> inputs) {
    if (inputs.stream().anyMatch(StudyFile::isStudy)) {
      openStudy(inputs);
    } else if (inputs.size() == 1 && isResults(inputs.getFirst())) {
      openResults(Path.of(inputs.getFirst()));
    } else if (!inputs.isEmpty()) {
      importFiles(inputs);
    }
  }

  private static boolean isResults(String input) {
    return new File(input).isDirectory() && ResultsFolder.isResults(Path.of(input));
  }

  /** Opens an entry of the recent list, or takes it off the list if it is gone. */
  public void openRecent(String path) {
    if (new File(path).exists()) {
      open(List.of(path));
    } else {
      memory.removeRecent(path);
      session.recheck();
      Failure.of(new NoSuchFileException(path)).report(window.get(), "Cannot open");
    }
  }

  private void openStudy(List<String> inputs) {
    read(
        progress -> StudyFile.ofInputs(inputs, session.registry()),
        study -> {
          Path file = InputFiles.real(Path.of(inputs.getFirst()));
          // Saving must not change the product's own examples.
          boolean example = file.startsWith(Example.folder());
          if (!example) {
            memory.addRecent(file);
          }
          modified = file.toFile().lastModified();
          session.open(study, example ? Optional.empty() : Optional.of(file));
          session.cameFrom(file);
        });
  }

  private void openResults(Path folder) {
    read(
        progress -> ResultsFolder.read(folder, session.registry()),
        stored -> {
          memory.addRecent(folder);
          Study stand = Study.EMPTY.withTitle(stored.results().title());
          session.open(stored.study().orElse(stand), Optional.empty());
          session.runs().restore(stored.results());
        });
  }

  /** Asks about unsaved changes only once it is clear that there is something to open. */
  private <T> void read(Worker.Work<T> reading, Consumer<T> opening) {
    reader.start(
        reading,
        found -> {
          if (mayDiscard()) {
            opening.accept(found);
          }
        },
        failure -> failure.report(window.get(), "Cannot open"));
  }

  private void importFiles(List<String> inputs) {
    if (mayDiscard()) {
      new ImportDialog(window.get(), Study.EMPTY.withFiles(inputs), session.registry(), prompts)
          .ask()
          .ifPresent(
              study -> {
                session.openUnsaved(study);
                session.runs().start(Exporter.Needs.CURVES);
              });
    }
  }

  /** Lets the user change the open study's files, channels and positions. */
  public void editChannels() {
    new ImportDialog(window.get(), session.study(), session.registry(), prompts)
        .ask()
        .ifPresent(
            study -> {
              session.edit(study);
              session.runs().start(Exporter.Needs.CURVES);
            });
  }

  /** Saves the study, asking where if that is not settled; false if it was not saved. */
  public boolean save() {
    Optional<Path> file = session.file();
    return file.isPresent() ? isSound() && mayReplace(file.get()) && write(file.get()) : saveAs();
  }

  /** Studies are also edited as text, perhaps while they are open here. */
  private boolean mayReplace(Path file) {
    return !Files.exists(file)
        || file.toFile().lastModified() == modified
        || Replacement.isAgreed(
            window.get(),
            "Save Study",
            file.getFileName() + " has been changed by another program. Replace it?");
  }

  /** Saves the study under a name that it asks for; false if it was not saved. */
  public boolean saveAs() {
    String name = FilePrompts.fileName(session.title()) + ".yaml";
    return isSound()
        && prompts.save(window.get(), "Save Study", STUDIES, name).filter(this::write).isPresent();
  }

  /** A study with a faulty setting would not open again, so it is not saved. */
  private boolean isSound() {
    Study study = session.study();
    Registry registry = session.registry();
    List<String> ids = new ArrayList<>(List.of(Study.GENERAL));
    Arrays.stream(Stage.values()).forEach(stage -> ids.addAll(study.ids(stage)));
    ids.addAll(study.values().keySet().stream().filter(Study.REFERENCE::equals).toList());
    session.runs().source().ifPresent(source -> ids.add(source.id()));
    try {
      ids.forEach(id -> Settings.of(registry.settings(id), study.settings(id)));
      return true;
    } catch (InputException e) {
      new Failure(Optional.empty(), "Correct this first: " + e.getMessage())
          .report(window.get(), "Cannot save");
      return false;
    }
  }

  private boolean write(Path file) {
    try {
      StudyFile.write(session.study(), file, session.origin(), session.registry());
    } catch (IOException e) {
      new Failure(Optional.empty(), Failure.sentence(AtomicFile.explain(file, e)))
          .report(window.get(), "Cannot save");
      return false;
    }
    memory.addRecent(file);
    modified = file.toFile().lastModified();
    session.savedAs(session.study(), Optional.of(file));
    return true;
  }

  /** Asks for a folder, and writes up-to-date results into it. */
  public void export() {
    prompts.folder(window.get(), "Export Results to Folder").ifPresent(this::export);
  }

  private void export(Path folder) {
    Study study = session.study();
    Destination any = new Destination(folder, session.file(), name -> true);
    reader.start(
        progress -> ResultsFolder.check(study, Exporter.Needs.CURVES, any, session.registry()),
        foreign -> {
          if (mayExport(folder, foreign)) {
            Destination agreed = new Destination(folder, session.file(), foreign::contains);
            session.runs().export(agreed, () -> memory.addRecent(folder));
          }
        },
        failure -> failure.report(window.get(), "Cannot export"));
  }

  private boolean mayExport(Path folder, List<String> foreign) {
    String question =
        foreign.isEmpty()
            ? folder + " holds earlier results. Replace them?"
            : "These files in "
                + folder
                + " are not the results of an earlier run:\n\n"
                + String.join(", ", foreign)
                + "\n\nReplace them? They cannot be brought back.";
    return foreign.isEmpty() && !ResultsFolder.isResults(folder)
        || Replacement.isAgreed(window.get(), "Export Results", question);
  }

  /** Whether the open study may be closed: it has no unsaved changes, or the user has decided. */
  public boolean mayDiscard() {
    if (!session.isDirty()) {
      return true;
    }
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            window.get(),
            "Unsaved changes",
            Controls.plain("Save the changes to “" + session.title() + "”?"),
            SWT.NONE,
            "Save",
            "Don't Save",
            "Cancel");
    return answer == 1 || answer == 0 && save();
  }
}
