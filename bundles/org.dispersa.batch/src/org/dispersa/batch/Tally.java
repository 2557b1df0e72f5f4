package org.dispersa.batch;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.dispersa.api.Progress;

/** Joins the progress and outcomes of parallel runs, and passes them on one at a time. */
final class Tally {
  private final int total;
  private final Progress whole;
  private final Consumer<Outcome> listener;
  private final Map<String, Double> underWay = new HashMap<>();
  private int finished;

  Tally(int total, Progress whole, Consumer<Outcome> listener) {
    this.total = total;
    this.whole = whole;
    this.listener = listener;
  }

  Progress progress(Run run) {
    return new Progress() {
      @Override
      public void report(double fraction, String activity) {
        advance(run, fraction);
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }

  private synchronized void advance(Run run, double fraction) {
    underWay.put(run.name(), fraction);
    double partly = underWay.values().stream().mapToDouble(Double::doubleValue).sum();
    whole.report((finished + partly) / total, finished + " of " + total + " runs finished");
  }

  synchronized Outcome finish(Outcome outcome) {
    underWay.remove(outcome.run().name());
    finished++;
    listener.accept(outcome);
    return outcome;
  }
}
