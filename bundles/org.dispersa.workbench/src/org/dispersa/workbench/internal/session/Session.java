package org.dispersa.workbench.internal.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.dispersa.api.Progress;
import org.dispersa.study.Registry;
import org.dispersa.study.Study;
import org.dispersa.workbench.internal.widgets.Worker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** What one window works on: a study, its file, its undo history and its runs. */
public final class Session {
  private final Registry registry;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final List<Runnable> openListeners = new ArrayList<>();
  private final Archive archive = new Archive();
  private History history = new History(Study.EMPTY);
  private Study saved = Study.EMPTY;
  private Optional<Path> file = Optional.empty();
  private Optional<Path> origin = Optional.empty();
  private Runs runs;
  private boolean open;

  /** A session with no study, which follows the extensions as they come and go. */
  public Session(Registry registry) {
    this.registry = registry;
    runs = new Runs(this);
    Worker relay = new Worker("Extensions", Progress.NONE);
    Display.getCurrent().disposeExec(registry.onChange(() -> relay.post(this::recheck)));
  }

  /** Calls a listener now, and after every change for as long as a widget lives. */
  public void follow(Widget owner, Runnable listener) {
    Runnable guarded =
        () -> {
          if (!owner.isDisposed()) {
            listener.run();
          }
        };
    listeners.add(guarded);
    owner.addListener(SWT.Dispose, event -> listeners.remove(guarded));
    listener.run();
  }

  /** Calls a listener each time that a study has been opened. */
  public void onOpen(Runnable listener) {
    openListeners.add(listener);
  }

  void announce() {
    listeners.forEach(Runnable::run);
  }

  /** The installed extensions. */
  public Registry registry() {
    return registry;
  }

  /** The runs of the open study. Opening another gives another object. */
  public Runs runs() {
    return runs;
  }

  /** The curves of all runs so far, of whichever study. */
  public Archive archive() {
    return archive;
  }

  /** Whether any study has been opened. */
  public boolean isOpen() {
    return open;
  }

  /** The study as it now stands. */
  public Study study() {
    return history.present();
  }

  /** Its title, or a stand-in. */
  public String title() {
    return study().title().isBlank() ? "Untitled" : study().title();
  }

  /** Where Save writes, if that is settled. */
  public Optional<Path> file() {
    return file;
  }

  /** The file whose comments a saved study keeps: its own, or the example that it was made from. */
  public Optional<Path> origin() {
    return file.or(() -> origin);
  }

  /** Records the file that the open study was read from. */
  public void cameFrom(Path read) {
    origin = Optional.of(read);
  }

  /** Whether closing would lose anything that the user has entered. */
  public boolean isDirty() {
    return !study().equals(saved);
  }

  /** Replaces the study by one that is stored as it is, or costs nothing to make again. */
  public void open(Study study, Optional<Path> storedIn) {
    runs.abandon();
    runs = new Runs(this);
    history = new History(study);
    saved = study;
    file = storedIn;
    origin = Optional.empty();
    open = true;
    recheck();
    openListeners.forEach(Runnable::run);
  }

  /** Replaces the study by one that the user has put together and not saved. */
  public void openUnsaved(Study study) {
    open(study, Optional.empty());
    savedAs(Study.EMPTY, Optional.empty());
  }

  /** Records that a state of the study is in a file. */
  public void savedAs(Study state, Optional<Path> storedIn) {
    saved = state;
    file = storedIn;
    announce();
  }

  /** Changes the study as one step of undo. */
  public void edit(Study changed) {
    edit(changed, new Object());
  }

  /** Changes the study. Successive changes of one gesture are one step of undo. */
  public void edit(Study changed, Object gesture) {
    if (!changed.equals(study())) {
      history.change(changed, gesture);
      recheck();
    }
  }

  /** Whether there is a change to take back. */
  public boolean canUndo() {
    return history.canUndo();
  }

  /** Whether a change was taken back. */
  public boolean canRedo() {
    return history.canRedo();
  }

  /** Takes back the last change. */
  public void undo() {
    history.undo();
    recheck();
  }

  /** Makes the last change taken back again. */
  public void redo() {
    history.redo();
    recheck();
  }

  /** Finds out anew which results are stale, since files or extensions may have changed too. */
  public void recheck() {
    runs.check();
    announce();
  }
}
