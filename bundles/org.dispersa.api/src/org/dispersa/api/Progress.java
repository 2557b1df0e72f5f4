package org.dispersa.api;

/** Where a running operation reports to. Both methods may be called from any thread. */
public interface Progress {
  /** Reports to nobody and never cancels. */
  Progress NONE = (fraction, activity) -> {};

  /** Tells how much is done, from 0 to 1, and what is under way. */
  void report(double fraction, String activity);

  /** Whether the user has asked to stop. */
  default boolean isCancelled() {
    return false;
  }

  /** A view whose range of 0 to 1 covers {@code from} to {@code to} of this one. */
  default Progress part(double from, double to) {
    Progress whole = this;
    return new Progress() {
      @Override
      public void report(double fraction, String activity) {
        whole.report(from + (to - from) * fraction, activity);
      }

      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }
    };
  }
}
