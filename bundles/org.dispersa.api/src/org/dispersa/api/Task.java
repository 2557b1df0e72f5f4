package org.dispersa.api;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.dispersa.api.plot.Plot;
import org.dispersa.api.settings.Settings;

/**
 * One call of an extension: its settings, progress and cancellation, and the place to leave notes
 * and plots. Thread-safe.
 */
public final class Task {
  private final String origin;
  private final Settings settings;
  private final Progress progress;
  private final Set<Notice> notices = new LinkedHashSet<>();
  private final List<Plot> plots = new ArrayList<>();

  /** Starts a task whose notes are attributed to {@code origin}, an extension's id. */
  public Task(String origin, Settings settings, Progress progress) {
    this.origin = origin;
    this.settings = settings;
    this.progress = progress;
  }

  /** A task with settings as a user would type them, which reports its progress to nobody. */
  public static Task of(Extension extension, Map<String, String> settings) {
    return new Task(extension.id(), Settings.of(extension.settings(), settings), Progress.NONE);
  }

  /** The validated settings. */
  public Settings settings() {
    return settings;
  }

  /**
   * Tells how much is done, from 0 to 1, and what is under way.
   *
   * @throws CancellationException if the user has asked to stop
   */
  public void progress(double fraction, String activity) {
    checkCancelled();
    progress.report(Math.clamp(fraction, 0, 1), activity);
  }

  /**
   * Cheap enough for loops. Call it, or {@link #progress}, at least twice a second.
   *
   * @throws CancellationException if the user has asked to stop
   */
  public void checkCancelled() {
    if (progress.isCancelled()) {
      throw new CancellationException("Cancelled");
    }
  }

  /** Like {@link #warn(String, String)}, with no code of its own. */
  public synchronized void warn(String message) {
    notices.add(Notice.of(new Note(Note.Level.WARNING, origin, message)));
  }

  /**
   * Says, in a plain sentence, what puts the result in doubt and what would help.
   *
   * @param code how scripts know this kind of {@link Notice}
   */
  public synchronized void warn(String code, String message) {
    notices.add(new Notice(code, new Note(Note.Level.WARNING, origin, message)));
  }

  /** Like {@link #inform(String, String)}, with no code of its own. */
  public synchronized void inform(String message) {
    notices.add(Notice.of(new Note(Note.Level.INFO, origin, message)));
  }

  /**
   * Says, in a plain sentence, what was assumed or found.
   *
   * @param code how scripts know this kind of {@link Notice}
   */
  public synchronized void inform(String code, String message) {
    notices.add(new Notice(code, new Note(Note.Level.INFO, origin, message)));
  }

  /** Leaves a diagnostic plot for the workbench and the report. Keep it to some 10⁴ values. */
  public synchronized void plot(Plot plot) {
    plots.add(plot);
  }

  /** The notes so far, in order, without repeats. */
  public synchronized List<Note> notes() {
    return notices.stream().map(Notice::note).distinct().toList();
  }

  /** The same with their codes. */
  public synchronized List<Notice> notices() {
    return List.copyOf(notices);
  }

  /** The plots so far, in order. */
  public synchronized List<Plot> plots() {
    return List.copyOf(plots);
  }
}
