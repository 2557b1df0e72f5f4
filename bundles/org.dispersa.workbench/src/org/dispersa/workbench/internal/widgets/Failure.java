package org.dispersa.workbench.internal.widgets;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.dispersa.api.InputException;
import org.dispersa.study.Stage;
import org.dispersa.study.StageException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/**
 * What went wrong, in a sentence for the user.
 *
 * @param stage the stage at fault, if one is
 */
public record Failure(Optional<Stage> stage, String message) {
  /** Words a throwable. One that no input explains is also logged with its stack. */
  public static Failure of(Throwable cause) {
    String message =
        switch (cause) {
          case StageException e -> e.getMessage();
          case InputException e -> e.getMessage();
          case OutOfMemoryError e -> StageException.outOfMemoryMessage();
          case CancellationException e -> "cancelled";
          case AccessDeniedException e -> e.getFile() + ": permission is denied";
          case NoSuchFileException e -> e.getFile() + ": there is no such file or folder";
          case IOException e -> String.valueOf(e.getMessage());
          default -> {
            ILog.of(Failure.class).error("Unexpected failure", cause);
            yield "something unexpected went wrong: " + cause;
          }
        };
    Optional<Stage> stage =
        cause instanceof StageException e ? Optional.of(e.stage()) : Optional.empty();
    return new Failure(stage, sentence(message));
  }

  /** Starts a message with a capital, unless it starts with a file's name or a setting's key. */
  public static String sentence(String message) {
    return message.matches("(?s)\\p{Ll}+ .*")
        ? Character.toUpperCase(message.charAt(0)) + message.substring(1)
        : message;
  }

  /** As an entry in a list of notices. */
  public Notices.Notice notice() {
    return new Notices.Notice(Notices.Level.ERROR, message);
  }

  /** Shows it in a dialog, under a title that says what was being done. */
  public void report(Shell parent, String title) {
    MessageDialog.openError(parent, title, Controls.plain(message));
  }
}
