package org.dispersa.workbench.internal.sketch;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.dispersa.api.InputException;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.dispersa.api.settings.Settings;
import org.dispersa.study.GeneralSettings;
import org.dispersa.study.Positions;
import org.dispersa.study.Provider;
import org.dispersa.study.Study;
import org.eclipse.jdt.annotation.NonNull;

/**
 * What is known of a test's layout, in metres along the beam.
 *
 * @param length known only for a computed beam, which then starts at 0
 * @param patch how far a pair of actuators reaches to the left of the load; 0 for a force
 */
public record Rig(
    WaveType wave,
    List<Double> sensors,
    Optional<Double> load,
    double patch,
    Optional<Double> length,
    String leftEnd,
    String rightEnd) {

  /** The layout of a measurement, which says nothing of the beam's ends. */
  public static Rig measured(WaveType wave, List<Double> sensors, Optional<Double> load) {
    return new Rig(wave, sensors, load.filter(Double::isFinite), 0, Optional.empty(), "", "");
  }

  /**
   * The layout that a study describes. Any source that computes its FRFs is drawn if it declares
   * settings with the keys used here.
   *
   * @param frfs the study's FRFs, if they have been read
   */
  public static Rig of(Study study, Optional<Provider> source, Optional<FrfSet> frfs) {
    Typed general = new Typed(GeneralSettings.ALL, study.settings(Study.GENERAL));
    Typed own =
        source
            .filter(Provider::isComputedSource)
            .map(provider -> new Typed(provider.settings(), study.settings(provider.id())))
            .orElse(new Typed(List.of(), Map.of()));
    Optional<Values> positions =
        frfs.filter(FrfSet::hasPositions)
            .map(FrfSet::positions)
            .or(
                () ->
                    general
                        .value(GeneralSettings.POSITIONS.key(), Positions.Listed.class)
                        .map(Positions.Listed::metres))
            .or(() -> own.value("sensors", Values.class));
    Optional<Double> load =
        general
            .value(GeneralSettings.SOURCE_POSITION.key(), Placement.class)
            .filter(force -> force.point().isEmpty())
            .map(force -> force.position().orElse(Double.NaN))
            .or(() -> own.value("load-position", Double.class))
            .or(() -> frfs.flatMap(set -> set.sourcePosition().stream().boxed().findFirst()));
    return new Rig(
        general.value(GeneralSettings.WAVE.key(), WaveType.class).orElse(WaveType.FLEXURAL),
        positions.orElse(Values.EMPTY).stream().boxed().toList(),
        load.filter(Double::isFinite),
        own.value("actuator-length", Double.class).orElse(0.0),
        own.value("length", Double.class),
        own.word("left-end"),
        own.word("right-end"));
  }

  /** The layout in a few words. */
  public String caption() {
    if (sensors.isEmpty()) {
      return "Sensor positions are not known yet";
    }
    return "%d sensor%s, %s to %s"
        .formatted(
            sensors.size(),
            sensors.size() == 1 ? "" : "s",
            Dimension.LENGTH.format(Collections.min(sensors)),
            Dimension.LENGTH.format(Collections.max(sensors)));
  }

  /** Settings that may be half typed: whatever is missing or not valid is left out. */
  private record Typed(List<Setting<?>> declared, Map<String, String> texts) {
    <T> Optional<@NonNull T> value(String key, Class<T> type) {
      try {
        return declared.stream()
            .filter(setting -> setting.key().equals(key))
            .filter(setting -> Settings.applies(setting, declared, texts))
            .findFirst()
            .flatMap(one -> one.parse(texts.getOrDefault(key, one.defaultText().orElse(""))))
            .filter(type::isInstance)
            .map(type::cast);
      } catch (InputException notValid) {
        return Optional.empty();
      }
    }

    String word(String key) {
      return value(key, Object.class).map(Object::toString).orElse("").toLowerCase(Locale.ROOT);
    }
  }
}
