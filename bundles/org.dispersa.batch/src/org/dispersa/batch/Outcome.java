package org.dispersa.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.dispersa.api.InputException;
import org.dispersa.study.StageException;
import org.dispersa.study.results.AtomicFile;

/**
 * How a run ended.
 *
 * @param message why it failed, or else its warnings
 * @param figures its cells in the summary table by column; none unless it has results
 */
public record Outcome(Run run, State state, String message, Map<String, String> figures) {
  /** The ways to end. */
  public enum State {
    /** It ran just now. */
    DONE("done"),
    /** It had finished earlier, on the same inputs. */
    UNCHANGED("done"),
    /** Its study or files are at fault. */
    BAD_INPUT("failed"),
    /** The heap was too small for it. */
    OUT_OF_MEMORY("failed"),
    /** Anything else went wrong. */
    FAILED("failed"),
    /** A merge found no results for its present inputs. */
    MISSING("missing");

    private final String status;

    State(String status) {
      this.status = status;
    }

    /** Its word in the summary table, which does not depend on when the run was made. */
    public String status() {
      return status;
    }
  }

  /** A run with no results. */
  static Outcome without(Run run, State state, String message) {
    return new Outcome(run, state, message, Map.of());
  }

  /** A run that threw. */
  static Outcome of(Run run, Throwable fault) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return without(run, State.OUT_OF_MEMORY, StageException.outOfMemoryMessage());
      }
    }
    boolean badInput =
        fault instanceof InputException
            || fault instanceof StageException stage && stage.isBadInput();
    String message =
        fault instanceof IOException unwritten
            ? AtomicFile.explain(Path.of(run.name()), unwritten)
            : badInput || fault instanceof StageException
                ? String.valueOf(fault.getMessage())
                : "a fault in Dispersa: " + fault;
    return without(run, badInput ? State.BAD_INPUT : State.FAILED, message);
  }

  /** Whether its folder holds the results of its present inputs. */
  public boolean hasResults() {
    return state == State.DONE || state == State.UNCHANGED;
  }

  /** Its results in a few words, or why it has none. */
  public String brief() {
    if (!hasResults()) {
      return message;
    }
    String warnings = figures.getOrDefault("warnings", "0");
    String branches = figures.getOrDefault("branches", "1");
    return figures.get("rows_ok")
        + " of "
        + figures.get("rows")
        + " rows ok"
        + (branches.matches("[01]") ? "" : ", " + branches + " branches")
        + ("0".equals(warnings)
            ? ""
            : ", " + warnings + ("1".equals(warnings) ? " warning" : " warnings"));
  }
}
