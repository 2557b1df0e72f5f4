package org.dispersa.numerics.fitting;

import java.util.List;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;

/** The settings of every fitter that is built on {@link TwoStepFit}. */
public final class FitSettings {
  /** The largest model; the time grows with the cube of the order. */
  static final int MOST_POLES = 2400;

  static final Setting<Integer> ORDER =
      Setting.integer("order", "Number of poles")
          .withHelp(
              "Counts both poles of each pair, and those that stand for modes outside the range."
                  + " Left automatic, every pole that stands out of the noise is kept.")
          .atLeast(1)
          .atMost(MOST_POLES);

  static final Setting<Values> BANDS =
      Setting.numbers("bands", "Band edges", Dimension.FREQUENCY)
          .withHelp(
              "Where one band ends and the next begins, such as 1, 5, 10 kHz. Poles are first"
                  + " sought, and the error is reported, band by band. Left automatic, a band holds"
                  + " about eight peaks.")
          .above(0);

  static final Setting<Double> TOLERANCE =
      Setting.number("tolerance", "Tolerance", Dimension.RATIO)
          .withHelp(
              "The relative error that is good enough, where the noise is lower still. A larger"
                  + " value gives fewer poles.")
          .withDefault("1e-6")
          .atLeast(1e-9)
          .atMost(0.1)
          .advanced();

  static final Setting<Boolean> COHERENCE =
      Setting.flag("coherence", "Weight by coherence")
          .withHelp("Trusts lines of low coherence less, in channels that carry it.")
          .withDefault("true")
          .advanced();

  static final Setting<Integer> STABILISATION =
      Setting.integer("stabilisation", "Stabilisation trials")
          .withHelp(
              "How many trial orders the stabilisation diagram shows; 0 leaves it out. They do not"
                  + " change the model.")
          .withDefault("6")
          .atLeast(0)
          .atMost(40)
          .advanced();

  /** All of them, in the order of a form. */
  public static final List<Setting<?>> ALL =
      List.of(ORDER, BANDS, TOLERANCE, COHERENCE, STABILISATION);

  private FitSettings() {}
}
