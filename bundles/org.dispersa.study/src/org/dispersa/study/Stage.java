package org.dispersa.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dispersa.api.Estimator;
import org.dispersa.api.Exporter;
import org.dispersa.api.Extension;
import org.dispersa.api.Fitter;
import org.dispersa.api.Simulator;
import org.dispersa.api.Source;

/** The five stages, in the order in which data flows. */
public enum Stage {
  /** Reads or computes FRFs. With none chosen, the files' content decides. */
  SOURCE(Source.class, "source", List.of()),
  /** Fits the model. */
  FITTER(Fitter.class, "fitter", List.of("vf")),
  /** Simulates the model, for the estimators that ask. */
  SIMULATOR(Simulator.class, "simulator", List.of("modal")),
  /** Estimates curves. A study may have several. */
  ESTIMATOR(Estimator.class, "estimators", List.of("wave-fit")),
  /** Writes further files into the results folder. A study may have any number. */
  EXPORTER(Exporter.class, "exporters", List.of("report"));

  private final Class<? extends Extension> type;
  private final String key;
  private final List<String> defaults;

  Stage(Class<? extends Extension> type, String key, List<String> defaults) {
    this.type = type;
    this.key = key;
    this.defaults = defaults;
  }

  /** The stage that a study key names. A stage that takes several has a singular key too. */
  public static Optional<Stage> ofKey(String key) {
    return Arrays.stream(values())
        .filter(stage -> stage.key.equals(key) || stage.noun().equals(key))
        .findFirst();
  }

  /** The service interface of its providers. */
  public Class<? extends Extension> type() {
    return type;
  }

  /** Its key in a study file. */
  public String key() {
    return key;
  }

  /** What one of its providers is called, in lower case. */
  public String noun() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The ids used where a study names none. */
  public List<String> defaults() {
    return defaults;
  }

  /** Whether a study may choose more than one provider. */
  public boolean takesSeveral() {
    return this == ESTIMATOR || this == EXPORTER;
  }
}
