package org.dispersa.study;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dispersa.api.Estimator;
import org.dispersa.api.Exporter;
import org.dispersa.api.Extension;
import org.dispersa.api.Source;
import org.dispersa.api.settings.Setting;

/**
 * An installed extension with its declarations, which were read once and found sound.
 *
 * @param bundle the symbolic name of the bundle that provides it
 */
public record Provider(
    Stage stage,
    String id,
    String name,
    String description,
    List<Setting<?>> settings,
    String bundle,
    Extension extension) {
  /** Reads an extension's declarations; throws if they are faulty. */
  static Provider of(Stage stage, Extension extension, String bundle) {
    String id = extension.id();
    if (!id.matches("[a-z][a-z0-9-]*")) {
      throw new IllegalArgumentException("its id '" + id + "' is not lower-case words and hyphens");
    }
    List<Setting<?>> settings = List.copyOf(extension.settings());
    Set<String> keys = new HashSet<>();
    for (Setting<?> setting : settings) {
      if (!keys.add(setting.key())) {
        throw new IllegalArgumentException("it declares the setting '" + setting.key() + "' twice");
      }
      setting.defaultText().ifPresent(setting::parse);
    }
    return new Provider(
        stage,
        id,
        extension.name().strip(),
        extension.description().strip(),
        settings,
        bundle,
        extension);
  }

  /** Whether it is a source that computes its FRFs and reads no files. */
  public boolean isComputedSource() {
    return stage == Stage.SOURCE && ((Source) extension).fileExtensions().isEmpty();
  }

  /** Whether it is an estimator or an exporter that cannot do without the model. */
  public boolean needsModel() {
    return StageException.guard(
        this,
        () ->
            switch (stage) {
              case ESTIMATOR -> ((Estimator) extension).needsModel();
              case EXPORTER -> ((Exporter) extension).needsModel();
              default -> false;
            });
  }

  /** How messages name it. */
  public String label() {
    return stage.noun() + " '" + id + "' (" + bundle + ")";
  }
}
