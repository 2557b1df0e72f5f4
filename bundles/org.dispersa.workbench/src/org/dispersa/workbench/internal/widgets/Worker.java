package org.dispersa.workbench.internal.widgets;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.dispersa.api.Progress;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/**
 * Does one piece of work at a time in a background job, and hands its outcome to the display's
 * thread. New work cancels the old, whose outcome is dropped, so nobody ever waits for it.
 */
public final class Worker {
  private static final int REPORT_MS = 120;

  private final Display display = Display.getCurrent();
  private final String name;
  private final Progress listener;
  private @Nullable Attempt current;

  /** Work that may block. It should heed its progress's cancellation. */
  public interface Work<T> {
    /** Does it. */
    T run(Progress progress) throws IOException;
  }

  /** A worker whose outcomes are dropped once a widget is disposed of. */
  public Worker(String name, Widget owner) {
    this(name, Progress.NONE);
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  /** A worker that tells its progress to a listener, on the display's thread. */
  public Worker(String name, Progress listener) {
    this.name = name;
    this.listener = listener;
  }

  /** Starts work, and later calls one of the two consumers, unless it is cancelled first. */
  public <T> void start(Work<T> work, Consumer<T> done, Consumer<Failure> failed) {
    cancel();
    Attempt attempt = new Attempt();
    current = attempt;
    ICoreRunnable job = monitor -> attempt.run(work, done, failed);
    Job.createSystem(name, job).schedule();
  }

  /** Asks the work to stop, and forgets it. */
  public void cancel() {
    Attempt attempt = current;
    current = null;
    if (attempt != null) {
      attempt.cancelled = true;
    }
  }

  /** Whether an outcome is awaited. */
  public boolean isBusy() {
    return current != null;
  }

  /** Runs something on the display's thread, from any thread, unless the display is gone. */
  public void post(Runnable action) {
    try {
      display.asyncExec(action);
    } catch (SWTException e) {
      if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
        throw e;
      }
    }
  }

  private record Report(double fraction, String activity) {}

  private final class Attempt implements Progress {
    private final AtomicReference<@Nullable Report> unseen = new AtomicReference<>();
    private volatile boolean cancelled;

    <T> void run(Work<T> work, Consumer<T> done, Consumer<Failure> failed) {
      try {
        T outcome = work.run(this);
        finish(() -> done.accept(outcome));
      } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
        finish(() -> failed.accept(Failure.of(e)));
      }
    }

    private void finish(Runnable delivery) {
      post(
          () -> {
            if (!cancelled) {
              current = null;
              delivery.run();
            }
          });
    }

    @Override
    public void report(double fraction, String activity) {
      // However fast reports come, only the latest is shown, a few times a second.
      if (unseen.getAndSet(new Report(fraction, activity)) == null) {
        post(() -> display.timerExec(REPORT_MS, this::tell));
      }
    }

    private void tell() {
      Report report = unseen.getAndSet(null);
      if (report != null && current == this) {
        listener.report(report.fraction(), report.activity());
      }
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }
  }
}
