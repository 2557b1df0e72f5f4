package org.dispersa.format.csv.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.AxisUnits;

/** What the text above a table says of its axis: the unit, and perhaps a step or a sample rate. */
final class StatedAxis {
  private static final String RATE =
      "(?:sampl(?:e|ing) ?(?:rate|frequency|freq)|fs|abtastrate)(?: in)?(?: [km]?hz| sa? s)?";
  private static final String STEP =
      "(?:delta [xt]|dt|(?:sampl(?:e|ing)|time|x|x axis) (?:interval|period|step|increment|delta))(?: in)?(?: [mnuμ]?s)?";
  private static final String AXIS_UNIT =
      "(?:x|x axis|abscissa|horizontal|freq|frequency) units?(?: label)?";
  private static final Pattern AXIS_KEY =
      Pattern.compile("x dimension|x 0|" + RATE + "|" + STEP + "|" + AXIS_UNIT);
  private static final Pattern AMOUNT = Pattern.compile("(?i)" + Place.NUMBER + " ?(\\p{L}*)");

  /** An even axis, in seconds or hertz. */
  record Steps(double start, double step) {
    Values values(int count) {
      return Values.generate(count, i -> start + i * step);
    }

    /** Whether the step is whole microseconds, below a millisecond, that give no whole rate. */
    boolean looksRounded() {
      return step < 1e-3
          && Math.abs(Math.IEEEremainder(step * 1e6, 1)) < 1e-9
          && Math.abs(Math.IEEEremainder(1 / step, 1)) > 1e-6;
    }

    /** Whether it goes on where so many rows of another end. LabVIEW rounds a step to 1 µs. */
    boolean continues(Steps before, int rows) {
      return step == before.step
          && Math.abs(start - before.start - rows * step)
              < step / 2 + rows * Math.min(5e-7, step / 100);
    }
  }

  /** Its unit or its kind, such as "kHz" or "Time"; "" if the text gives neither. */
  final String unit;

  final Optional<Steps> steps;

  StatedAxis(Preamble text) {
    unit =
        text.value(AXIS_UNIT)
            .or(() -> text.value("x dimension"))
            .map(all -> all.split("[,;\t]", 2)[0])
            .orElseGet(() -> text.stated("freq\\w*", "[km]?hz|rad s"));
    double start =
        text.statement("x 0|x axis first value")
            .flatMap(first -> amount(first, AxisUnits::secondsPer))
            .orElse(0.0);
    Optional<Double> rate =
        text.statement(RATE)
            .filter(any -> !isFrequency())
            .flatMap(stated -> amount(stated, AxisUnits::hertzPer));
    steps =
        text.statement(STEP)
            .flatMap(stated -> amount(stated, AxisUnits::secondsPer))
            .or(() -> rate.map(hertz -> 1 / hertz))
            .filter(step -> step > 0 && Double.isFinite(step + start))
            .map(step -> new Steps(start, step));
  }

  boolean isFrequency() {
    return AxisUnits.hertzPer(unit).isPresent() || "frequency".equalsIgnoreCase(unit);
  }

  /**
   * Whether a line is such a statement, and so is no row of names, though it may fit the columns.
   */
  static boolean isStatedIn(String line) {
    return Preamble.Statement.in(
            Preamble.uncommented(line.substring(0, Math.min(line.length(), Heading.LONGEST))))
        .filter(one -> AXIS_KEY.matcher(one.key()).matches())
        .filter(
            one ->
                one.key().matches(".*(?:unit|dimension).*")
                    || AMOUNT.matcher(one.value()).lookingAt())
        .isPresent();
  }

  /** A statement's first number in SI, by the unit that follows it or stands in the key. */
  private static Optional<Double> amount(
      Preamble.Statement stated, Function<String, OptionalDouble> units) {
    Matcher amount = AMOUNT.matcher(stated.value().replaceAll("Sa?/s", "Hz"));
    return amount.lookingAt()
        ? Optional.of(
            Place.number(amount) * units.apply(amount.group(2) + " " + stated.key()).orElse(1))
        : Optional.empty();
  }
}
