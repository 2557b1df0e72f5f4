package org.dispersa.format.uff.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dispersa.api.Task;
import org.dispersa.api.data.Quantity;
import org.dispersa.format.common.AxisUnits;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.uff.internal.dataset.DataAxis;
import org.dispersa.format.uff.internal.dataset.Dof;
import org.dispersa.format.uff.internal.dataset.FunctionHeader;
import org.dispersa.format.uff.internal.dataset.UnitSystem;

/** The units of a function, from its unit labels where it has them and else from dataset 164. */
final class FunctionUnits {
  private static final List<String> RATES = List.of("", "/s", "/s^2");

  /** The SI units that exponents of length and force fix, whatever the data type. */
  private static final Map<List<Integer>, String> LOADS =
      Map.of(List.of(0, 1), "N", List.of(1, 1), "N m", List.of(-2, 1), "Pa");

  /**
   * A unit in symbols, which may be none, and the factor by which the file's values differ from it.
   */
  private record Side(String symbols, double toSi) {
    FrfUnit unit() {
      return FrfUnit.parseSignal(symbols).orElse(FrfUnit.labelled(symbols)).times(toSi);
    }
  }

  private FunctionUnits() {}

  static FrfUnit ofValues(FunctionHeader header, UnitSystem system, Task task) {
    DataAxis above = header.numerator();
    DataAxis below = header.denominator();
    // Some writers put the whole ratio in the numerator's label.
    Optional<FrfUnit> whole =
        FrfUnit.parse(above.unit())
            .filter(
                unit ->
                    unit.label().isEmpty()
                        || below.unit().isEmpty() && unit.label().matches(".*/.*(?:N|Pa|V|EU).*"));
    if (whole.isPresent()) {
      return whole.get().named(quantity(above), task);
    }
    Side response = side(above, header.response(), system, task);
    Side load = side(below, header.reference(), system, task);
    if (below.quantity().isPresent() && !above.isForce() && !isForceUnit(below.unit())) {
      task.inform(
          "reference-not-force",
          "The reference is typed as a motion rather than a force, so the values may be ratios of"
              + " motions.");
      load = new Side("", load.unit().toSi());
    }
    if (response.symbols().isEmpty()) {
      boolean unknown =
          above.type() == 0
              && above.exponents(header.response()).equals(List.of(0, 0))
              && quantity(above).isEmpty();
      return FrfUnit.UNKNOWN
          .times(unknown ? 1 : response.toSi() / load.unit().toSi())
          .named(quantity(above), task);
    }
    double factor = response.toSi() / load.toSi();
    FrfUnit apart =
        load.symbols().isEmpty()
            ? response.unit().times(1 / load.toSi())
            : response.unit().per(load.unit());
    return FrfUnit.parse("(" + response.symbols() + ")/(" + load.symbols() + ")")
        .map(unit -> unit.times(factor))
        .orElse(apart)
        .named(quantity(above), task);
  }

  /** The unit of a time record. */
  static FrfUnit ofSignal(FunctionHeader header, UnitSystem system, Task task) {
    DataAxis axis = header.numerator();
    return side(axis, header.response(), system, task).unit().named(quantity(axis), task);
  }

  private static Optional<Quantity> quantity(DataAxis axis) {
    return axis.quantity().or(() -> FrfUnit.quantityIn(axis.label()));
  }

  private static Side side(DataAxis axis, Dof dof, UnitSystem system, Task task) {
    if (FrfUnit.isUnit(axis.unit())) {
      return new Side(axis.unit(), 1);
    }
    List<Integer> exponents = axis.exponents(dof);
    Optional<Quantity> motion = exponents.get(1) == 0 ? quantity(axis) : Optional.empty();
    int length = motion.isPresent() ? (dof.axis() > 3 ? 0 : 1) : exponents.getFirst();
    String symbols =
        motion
            .map(known -> (length == 0 ? "rad" : "m") + RATES.get(known.power()))
            .orElse(LOADS.getOrDefault(exponents, ""));
    boolean typed = axis.type() > DataAxis.GENERAL && !symbols.isEmpty();
    if (!axis.unit().isEmpty()) {
      task.inform(
          "unit-unknown",
          "The unit "
              + Phrases.quote(axis.unit())
              + " is not known, so the values are taken "
              + (typed ? "to be in the file's system of units" : "as they stand")
              + " (--set uff.unit changes that).");
    }
    return axis.unit().isEmpty() || typed
        ? new Side(symbols, system.toSi(length, exponents.get(1)))
        : new Side(axis.unit(), 1);
  }

  /** Whether a function is a force per force, as analysers give for the reference channel. */
  static boolean isForceRatio(FunctionHeader header) {
    return Stream.of(header.numerator(), header.denominator())
        .allMatch(axis -> axis.unit().isEmpty() ? axis.isForce() : isForceUnit(axis.unit()));
  }

  private static boolean isForceUnit(String text) {
    return FrfUnit.parseSignal(text).filter(FrfUnit::isForce).isPresent();
  }

  /** A label from which the abscissa's unit can be told; "" if there is none. */
  static String ofAxis(FunctionHeader header) {
    DataAxis axis = header.abscissa();
    boolean time = header.isTimeRecord();
    return Stream.of(axis.unit(), axis.label())
        .filter(text -> (time ? AxisUnits.secondsPer(text) : AxisUnits.hertzPer(text)).isPresent())
        .findFirst()
        .orElse(
            time
                ? "s"
                : axis.type() == DataAxis.FREQUENCY
                    ? "Hz"
                    : axis.type() == DataAxis.RPM ? "rpm" : "");
  }
}
