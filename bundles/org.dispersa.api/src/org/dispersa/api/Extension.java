package org.dispersa.api;

import java.util.List;
import org.dispersa.api.settings.Setting;

/**
 * What every stage's provider declares about itself. A provider is registered as an OSGi service
 * under {@link Source}, {@link Fitter}, {@link Simulator}, {@link Estimator} or {@link Exporter}.
 * It keeps no state between calls and may be called from several threads at once.
 */
public interface Extension {
  /**
   * The name by which studies choose it: lower-case letters, digits and hyphens, starting with a
   * letter. It is unique across all stages and never changes.
   */
  String id();

  /** A short name for people, such as "Vector fitting". */
  String name();

  /** One or two sentences on what it does and when to choose it. */
  String description();

  /** Its settings. Validation, help and forms all derive from this declaration. */
  default List<Setting<?>> settings() {
    return List.of();
  }
}
