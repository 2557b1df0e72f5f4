package org.dispersa.format.common;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Trace;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;

/**
 * What a file says about the unit of an FRF.
 *
 * @param toSi the factor that brings the file's values to SI
 * @param inverted whether the file holds force per motion, the reciprocal of an FRF
 * @param label the unit after conversion, where it is not a motion per force; else empty
 */
public record FrfUnit(double toSi, boolean inverted, Optional<Quantity> quantity, String label) {
  /** The file does not say. */
  public static final FrfUnit UNKNOWN = new FrfUnit(1, false, Optional.empty(), "");

  private static final String FORCE = "N";

  /** The words for each quantity, in the order of {@link Quantity}. */
  private static final List<Pattern> QUANTITY_WORDS =
      Stream.of(
              "receptances?|compliances?|displacements?|nachgiebigkeit|weg|deplacement|перемещение",
              "mobility|mobilities|velocity|velocities|mobilitat|geschwindigkeit|mobilite|vitesse|скорость",
              "accelerances?|inertances?|accelerations?|akzeleranz|beschleunigung|ускорение")
          .map(words -> Pattern.compile("\\b(?:" + words + ")\\b"))
          .toList();

  /** Reads a unit such as g/lbf, (mm/s)/N, m s⁻² N⁻¹, N/m or m/s/V; empty if it is none. */
  public static Optional<FrfUnit> parse(String text) {
    return UnitProduct.parse(text).flatMap(FrfUnit::of);
  }

  /** The same for the unit of a time record or a spectrum, which may also be a force. */
  public static Optional<FrfUnit> parseSignal(String text) {
    return UnitProduct.parse(text)
        .flatMap(
            product ->
                FORCE.equals(product.siText(1))
                    ? Optional.of(labelled(FORCE).times(product.toSi()))
                    : of(product));
  }

  /** Whether it is the unit of a force. */
  public boolean isForce() {
    return FORCE.equals(label);
  }

  /** The unit of a response in this unit, divided by a load in the given one. */
  public FrfUnit per(FrfUnit load) {
    String ratio = "(" + label + ")/(" + (load.label.isEmpty() ? FORCE : load.label) + ")";
    FrfUnit si = label.isEmpty() ? UNKNOWN : parse(ratio).orElse(labelled(ratio));
    return new FrfUnit(toSi / load.toSi, false, quantity, si.label);
  }

  /** What a response measures whose FRF is the given quantity. */
  public static String motionOf(Quantity quantity) {
    return List.of("displacement", "velocity", "acceleration").get(quantity.power());
  }

  /** A unit that is kept as it is written, with no conversion. */
  public static FrfUnit labelled(String label) {
    return new FrfUnit(1, false, Optional.empty(), label);
  }

  /** Whether a text is made of known symbols, as one side of an FRF's unit is. */
  public static boolean isUnit(String text) {
    return UnitProduct.parse(text).isPresent();
  }

  private static Optional<FrfUnit> of(UnitProduct product) {
    boolean inverted =
        product.count(UnitProduct.Base.FORCE, 1) == 1
            && product.count(UnitProduct.Base.LENGTH, -1) == 1;
    int up = inverted ? -1 : 1;
    int lengths = product.count(UnitProduct.Base.LENGTH, up);
    int motions = lengths + product.count(UnitProduct.Base.ANGLE, up);
    int arms = product.count(UnitProduct.Base.LENGTH, -up);
    int forces = product.count(UnitProduct.Base.FORCE, -up);
    int others =
        product.count(UnitProduct.Base.OTHER, 1) + product.count(UnitProduct.Base.OTHER, -1);
    int rate = product.count(UnitProduct.Base.TIME, -up) - product.count(UnitProduct.Base.TIME, up);
    if (motions + product.count(UnitProduct.Base.OTHER, up) != 1
        || forces > 1
        || arms > 1
        || Math.abs(rate) > 2
        || product.count(UnitProduct.Base.FORCE, up) > 0
        || motions == 1 && lengths + forces + others == 0) {
      return Optional.empty();
    }
    // A motion per motion is a transmissibility, which is none of the three quantities.
    boolean known = motions == 1 && rate >= 0 && arms <= forces;
    boolean standard = known && lengths == 1 && forces == 1 && arms + others == 0;
    return Optional.of(
        new FrfUnit(
            product.toSi(),
            inverted,
            known ? Optional.of(Quantity.values()[rate]) : Optional.empty(),
            standard ? "" : product.siText(up)));
  }

  /** The quantity that a text names, if it names exactly one. */
  public static Optional<Quantity> quantityIn(String text) {
    String words = Phrases.words(text);
    List<Quantity> named =
        Stream.of(Quantity.values())
            .filter(quantity -> QUANTITY_WORDS.get(quantity.power()).matcher(words).find())
            .toList();
    return named.size() == 1 ? Optional.of(named.getFirst()) : Optional.empty();
  }

  /** Adds the quantity that the file names. Where the unit says otherwise, the unit is believed. */
  public FrfUnit named(Optional<Quantity> name, Task task) {
    if (quantity.isEmpty()) {
      return new FrfUnit(toSi, inverted, name, label);
    }
    if (name.isPresent() && !name.equals(quantity)) {
      task.warn(
          "quantity-contradicted",
          "The values are labelled as "
              + name.get().id()
              + " but have the unit of "
              + quantity.get().id()
              + ". The unit is believed, unless --quantity says otherwise.");
    }
    return this;
  }

  /** A copy for values that must also be multiplied by a factor. */
  public FrfUnit times(double factor) {
    return new FrfUnit(toSi * factor, inverted, quantity, label);
  }

  /** Describes a channel whose axis and values are still as they stand in its file. */
  public FileEntry entryOf(Channel raw, double hertzPerUnit) {
    Map<String, String> details = new LinkedHashMap<>();
    quantity.ifPresent(known -> details.put("quantity", known.id()));
    describe().ifPresent(text -> details.put("unit", text));
    details.put(
        "x_unit",
        hertzPerUnit == 1
            ? "Hz"
            : hertzPerUnit == 1 / (2 * Math.PI)
                ? "rad/s"
                : hertzPerUnit == 1e3 ? "kHz" : Dimension.FREQUENCY.format(hertzPerUnit));
    place(raw.placement(), details);
    Values axis = raw.frequenciesHz();
    return new FileEntry(
        raw.name(),
        "FRF",
        axis.size(),
        axis.first(),
        axis.last(),
        Channels.sumAbs(raw.real(), raw.imaginary()),
        details);
  }

  /** The same for a time record. With no times, its axis counts the samples from 0. */
  public FileEntry entryOf(Trace raw, Values times, double secondsPerUnit, boolean force) {
    Map<String, String> details = new LinkedHashMap<>();
    quantity.filter(known -> !force).ifPresent(known -> details.put("quantity", motionOf(known)));
    describe().filter(text -> !label.isEmpty()).ifPresent(text -> details.put("unit", text));
    boolean timed = times.size() > 0;
    details.put(
        "x_unit",
        timed ? Dimension.TIME.format(secondsPerUnit).replaceFirst("^1 ", "") : "samples");
    place(raw.placement(), details);
    return new FileEntry(
        raw.name(),
        force ? "force" : "time response",
        raw.size(),
        timed ? times.first() : 0,
        timed ? times.last() : raw.size() - 1,
        raw.samples().stream().filter(Double::isFinite).map(Math::abs).sum(),
        details);
  }

  private static void place(Placement placement, Map<String, String> details) {
    placement.position().ifPresent(metres -> details.put("position_m", Decimals.plain(metres)));
    placement.point().ifPresent(point -> details.put("point_m", Decimals.plain(point)));
  }

  /** Says what {@link #convert} does to the values, if anything. */
  void noteConversion(Task task) {
    if (inverted) {
      task.inform("inverted", "The values are force per motion, so their reciprocals were taken.");
    }
    if (toSi != 1) {
      task.inform(
          "unit-converted",
          "Values were multiplied by " + Dimension.NONE.format(toSi) + " to bring them to SI.");
    }
  }

  /** The unit as a multiple of its SI unit, such as "9.807 m/(s²·N)"; empty if it is unknown. */
  public Optional<String> describe() {
    return (label.isEmpty() ? quantity.map(Quantity::unit) : Optional.of(label))
        .map(
            si ->
                (toSi == 1 ? "" : Dimension.NONE.format(toSi) + " ")
                    + (inverted ? "1/(" + si + ")" : si));
  }

  /** The channel with its values in SI, as motion per load. */
  Channel convert(Channel channel) {
    return toSi == 1 && !inverted
        ? channel
        : Channels.map(
            channel,
            (hertz, value) -> {
              double scale =
                  inverted ? 1 / (toSi * (value[0] * value[0] + value[1] * value[1])) : toSi;
              value[0] *= scale;
              value[1] *= inverted ? -scale : scale;
            });
  }
}
