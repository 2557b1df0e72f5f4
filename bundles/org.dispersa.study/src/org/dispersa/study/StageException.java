package org.dispersa.study;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.dispersa.api.InputException;

/** A stage failed. The message is complete and fit to show; it names a plug-in that is at fault. */
public final class StageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Stage stage;
  private final boolean badInput;

  private StageException(Stage stage, String message, boolean badInput, Throwable cause) {
    super(message, cause);
    this.stage = stage;
    this.badInput = badInput;
  }

  /** A step of a stage. */
  public interface Step<T> {
    /** Does the work. */
    T run() throws IOException;
  }

  /** Runs a step of the platform's own, and attributes bad input to a stage. */
  static <T> T guard(Stage stage, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw new StageException(stage, e.getMessage(), true, e);
    }
  }

  /** Runs a call into an extension, and attributes whatever it throws to it. */
  public static <T> T guard(Provider provider, Step<T> step) {
    try {
      T result = step.run();
      return Objects.requireNonNull(result, "it returned nothing");
    } catch (CancellationException | StageException e) {
      throw e;
    } catch (InputException e) {
      throw new StageException(provider.stage(), e.getMessage(), true, e);
    } catch (IOException
        | RuntimeException
        | LinkageError
        | AssertionError
        | StackOverflowError e) {
      throw new StageException(
          provider.stage(), "the " + provider.label() + " failed: " + e, false, e);
    }
  }

  /** What to tell a user whose run exhausted the heap. */
  public static String outOfMemoryMessage() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "out of memory at a limit of "
        + megabytes
        + " MB. Raise it with the environment variable DISPERSA_JAVA_OPTS=-Xmx"
        + Math.max(2, Math.ceilDiv(2 * megabytes, 1024))
        + "g, or use fewer lines or channels";
  }

  /** The stage that failed. */
  public Stage stage() {
    return stage;
  }

  /** Whether the user's input is the cause, and not a fault of the program or a plug-in. */
  public boolean isBadInput() {
    return badInput;
  }

  /** The message, never null. */
  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
