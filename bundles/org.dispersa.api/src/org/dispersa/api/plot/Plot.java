package org.dispersa.api.plot;

import java.util.List;

/** Layers on one pair of axes, drawn in order. All its text is plain, never markup. */
public final class Plot {
  /** Where a plot belongs among the results. */
  public enum Topic {
    /** With the FRFs and the model's fit. */
    FRFS,
    /** With the modes. */
    MODES,
    /** With the simulated waveforms. */
    WAVEFORMS,
    /** With the dispersion curves. */
    DISPERSION,
    /** Among the other diagnostics. */
    DIAGNOSTICS
  }

  private final String title;
  private final Axis x;
  private final Axis y;
  private final List<Layer> layers;
  private final Topic topic;
  private final String variant;

  /** A plot among the diagnostics. */
  public Plot(String title, Axis x, Axis y, List<? extends Layer> layers) {
    this(title, x, y, List.copyOf(layers), Topic.DIAGNOSTICS, "");
  }

  private Plot(String title, Axis x, Axis y, List<Layer> layers, Topic topic, String variant) {
    this.title = title;
    this.x = x;
    this.y = y;
    this.layers = layers;
    this.topic = topic;
    this.variant = variant;
  }

  /** A copy under another topic. */
  public Plot withTopic(Topic value) {
    return new Plot(title, x, y, layers, value, variant);
  }

  /** A copy that is one of several with the same title, chosen by this label, such as "5 kHz". */
  public Plot withVariant(String label) {
    return new Plot(title, x, y, layers, topic, label);
  }

  /** The title. */
  public String title() {
    return title;
  }

  /** The horizontal axis. */
  public Axis x() {
    return x;
  }

  /** The vertical axis. */
  public Axis y() {
    return y;
  }

  /** What is drawn, back to front. */
  public List<Layer> layers() {
    return layers;
  }

  /** Where it belongs. */
  public Topic topic() {
    return topic;
  }

  /** Which of several like plots it is, or empty. */
  public String variant() {
    return variant;
  }
}
