package org.dispersa.testkit;

import java.util.Map;
import org.dispersa.api.Extension;
import org.dispersa.api.Progress;
import org.dispersa.api.Task;

/** The progress of a user who has already asked to stop. */
final class Cancelled implements Progress {
  static Task task(Extension extension, Map<String, String> settings) {
    return new Task(extension.id(), Task.of(extension, settings).settings(), new Cancelled());
  }

  @Override
  public void report(double fraction, String activity) {}

  @Override
  public boolean isCancelled() {
    return true;
  }
}
