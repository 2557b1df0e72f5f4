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
import org.dispersa.api.SpectralProcessor;

/** The stages, in the order in which data flows. Study files, lists and forms follow from this. */
public enum Stage {
  /** Reads or computes FRFs or time records. With none chosen, the files' content decides. */
  SOURCE(Source.class, "source", "Measurement", List.of()),
  /** Turns time records into FRFs or spectra. A source of FRFs passes it by. */
  PROCESSOR(SpectralProcessor.class, "processor", "Spectra of time records", List.of("spectra")),
  /** Fits the model. */
  FITTER(Fitter.class, "fitter", "Model", List.of("vf")),
  /** Simulates the model, for the estimators that ask. */
  SIMULATOR(Simulator.class, "simulator", "Simulation", List.of("modal")),
  /** Estimates curves. A study may have several. */
  ESTIMATOR(Estimator.class, "estimators", "Dispersion curve", List.of("wave-fit")),
  /** Writes further files into the results folder. A study may have any number. */
  EXPORTER(Exporter.class, "exporters", "Export", List.of("report"));

  private final Class<? extends Extension> type;
  private final String key;
  private final String title;
  private final List<String> defaults;

  Stage(Class<? extends Extension> type, String key, String title, List<String> defaults) {
    this.type = type;
    this.key = key;
    this.title = title;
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

  /** What it yields, as the heading of its form. */
  public String title() {
    return title;
  }

  /** What one of its providers is called, in lower case. */
  public String noun() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The ids used where a study names none. */
  public List<String> defaults() {
    return defaults;
  }

  /** Whether a study may choose more than one provider. Its key is then a plural. */
  public boolean takesSeveral() {
    return !key.equals(noun());
  }
}
