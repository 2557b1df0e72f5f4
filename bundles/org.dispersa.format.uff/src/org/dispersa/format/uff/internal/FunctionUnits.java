package org.dispersa.format.uff.internal;

import java.util.List;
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

  /** A unit in symbols, and the factor by which the file's unit system differs from it. */
  private record Side(String symbols, double toSi) {}

  private FunctionUnits() {}

  static FrfUnit ofValues(FunctionHeader header, UnitSystem system, Task task) {
    DataAxis above = header.numerator();
    DataAxis below = header.denominator();
    Optional<Quantity> typed = above.quantity();
    Optional<Quantity> named = typed.or(() -> FrfUnit.quantityIn(above.label()));
    // Some writers put the whole ratio in the numerator's label.
    Optional<FrfUnit> whole =
        FrfUnit.parse(above.unit())
            .filter(unit -> unit.label().isEmpty() || below.unit().isEmpty() && !isForce(below));
    if (whole.isPresent() && (whole.get().label().isEmpty() || below.quantity().isEmpty())) {
      return whole.get().named(named, task);
    }
    Side numerator = side(above, header.response(), system);
    Side denominator = side(below, header.reference(), system);
    if (below.quantity().isPresent() && !isForce(above) && !isForceUnit(below.unit())) {
      task.inform(
          "The reference is typed as a motion rather than a force, so the values may be ratios of"
              + " motions.");
      denominator = new Side("", 1);
    }
    Side load = denominator;
    return FrfUnit.parse("(" + numerator.symbols() + ")/(" + load.symbols() + ")")
        .map(unit -> unit.times(numerator.toSi() / load.toSi()))
        .or(() -> FrfUnit.parse(numerator.symbols()).map(unit -> unit.times(numerator.toSi())))
        .orElseGet(() -> unknown(above, below, system, task))
        .named(named, task);
  }

  private static FrfUnit unknown(DataAxis above, DataAxis below, UnitSystem system, Task task) {
    if (above.unit().isEmpty()) {
      return FrfUnit.UNKNOWN.times(
          system.toSi(
              above.lengthExponent() - below.lengthExponent(),
              above.forceExponent() - below.forceExponent()));
    }
    task.inform(
        "The unit "
            + Phrases.quote(above.unit())
            + " is not known, so the values are taken as they stand (--set uff.unit changes"
            + " that).");
    return FrfUnit.labelled(above.unit() + (below.unit().isEmpty() ? "" : "/" + below.unit()));
  }

  private static Side side(DataAxis axis, Dof dof, UnitSystem system) {
    boolean rotation = dof.axis() > 3;
    if (!axis.unit().isEmpty() && FrfUnit.isUnit(axis.unit())) {
      return new Side(axis.unit(), 1);
    }
    if (isForce(axis)) {
      boolean moment = rotation || dof.axis() == 0 && axis.lengthExponent() == 1;
      return new Side(moment ? "N m" : "N", system.toSi(moment ? 1 : 0, 1));
    }
    return axis.quantity()
        .map(
            quantity ->
                new Side(
                    (rotation ? "rad" : "m") + RATES.get(quantity.power()),
                    system.toSi(rotation ? 0 : 1, 0)))
        .orElse(new Side("", 1));
  }

  /** Whether a function is a force per force, as analysers give for the reference channel. */
  static boolean isForceRatio(FunctionHeader header) {
    return Stream.of(header.numerator(), header.denominator())
        .allMatch(axis -> axis.unit().isEmpty() ? isForce(axis) : isForceUnit(axis.unit()));
  }

  private static boolean isForceUnit(String text) {
    return FrfUnit.parse("m/(" + text + ")").filter(unit -> unit.label().isEmpty()).isPresent();
  }

  private static boolean isForce(DataAxis axis) {
    return axis.type() == DataAxis.FORCE || axis.type() == DataAxis.REACTION;
  }

  /** A label from which the abscissa's unit can be told; "" if there is none. */
  static String ofAxis(FunctionHeader header) {
    DataAxis axis = header.abscissa();
    return Stream.of(axis.unit(), axis.label())
        .filter(text -> AxisUnits.hertzPer(text).isPresent())
        .findFirst()
        .orElse(
            axis.type() == DataAxis.FREQUENCY ? "Hz" : axis.type() == DataAxis.RPM ? "rpm" : "");
  }
}
