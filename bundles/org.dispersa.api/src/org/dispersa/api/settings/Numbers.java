package org.dispersa.api.settings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.dispersa.api.InputException;
import org.dispersa.api.data.Values;

/** Reads numbers, lists and ranges with units. Decimal arithmetic keeps 19 in at exactly 0.4826. */
final class Numbers {
  private static final int MOST_VALUES = 100_000;
  private static final Pattern NUMBER =
      Pattern.compile(
          "([-+]?(?:\\d{1,40}(?:\\.\\d{0,400})?|\\.\\d{1,400})(?:[eE][-+]?\\d{1,3})?)(?:/([1-9]\\d{0,8}))?\\s*+((?:1/s|[^-+\\d.,\\s].*)?)");

  private Numbers() {}

  private record Typed(BigDecimal number, String unit) {
    BigDecimal si(Dimension dimension, String commonUnit) {
      return number.multiply(dimension.factor(unit.isEmpty() ? commonUnit : unit));
    }
  }

  static double parse(String text, Dimension dimension) {
    return finite(split(text).si(dimension, ""), text);
  }

  /** Items are numbers or start:step:stop. A unit on the last number alone holds for all. */
  static Values parseList(String text, Dimension dimension) {
    List<List<Typed>> items = new ArrayList<>();
    for (String item : text.strip().split("\\s*[,\\n]\\s*", -1)) {
      items.add(Arrays.stream(item.split(":", -1)).map(Numbers::split).toList());
    }
    List<Typed> all = items.stream().flatMap(List::stream).toList();
    long withUnit = all.stream().filter(typed -> !typed.unit().isEmpty()).count();
    String common = all.getLast().unit();
    boolean mixed =
        all.stream().anyMatch(typed -> typed.unit().isEmpty() && typed.number().signum() != 0);
    if (mixed && withUnit > (common.isEmpty() ? 0 : 1)) {
      throw new InputException(
          "'"
              + text
              + "' mixes numbers with and without units; give one unit at the end, or one for"
              + " each");
    }
    DoubleStream.Builder values = DoubleStream.builder();
    long count = 0;
    for (List<Typed> item : items) {
      BigDecimal start = item.getFirst().si(dimension, common);
      BigDecimal step = item.size() > 1 ? item.get(1).si(dimension, common) : BigDecimal.ZERO;
      double steps =
          item.size() == 1
              ? 0
              : stepsOf(item.size(), start, step, item.getLast().si(dimension, common), text);
      count += (long) Math.min(steps, MOST_VALUES) + 1;
      if (count > MOST_VALUES) {
        throw new InputException("the list has more than " + MOST_VALUES + " values");
      }
      for (int i = 0; i <= steps; i++) {
        values.add(finite(start.add(step.multiply(BigDecimal.valueOf(i))), text));
      }
    }
    return Values.adopt(values.build().toArray());
  }

  private static double stepsOf(
      int parts, BigDecimal start, BigDecimal step, BigDecimal stop, String text) {
    if (parts != 3) {
      throw new InputException("'" + text + "' is not a range; write start:step:stop");
    }
    double steps =
        step.signum() == 0
            ? -1
            : stop.subtract(start).divide(step, MathContext.DECIMAL64).doubleValue();
    if (steps < 0) {
      throw new InputException("the step of '" + text + "' never leads from its start to its stop");
    }
    return Math.floor(steps + 1e-6);
  }

  private static Typed split(String text) {
    // Spreadsheets and word processors write no-break spaces and typographic minus signs.
    Matcher parts =
        NUMBER.matcher(
            text.replace('\u00a0', ' ').replace('\u202f', ' ').replace('−', '-').strip());
    if (!parts.matches()) {
      throw new InputException(
          "'"
              + text.strip()
              + "' is not a number"
              + (text.contains(",")
                  ? "; use '.' as the decimal mark, and no thousands separator"
                  : ""));
    }
    BigDecimal number = new BigDecimal(parts.group(1));
    String divisor = parts.group(2);
    return new Typed(
        divisor == null ? number : number.divide(new BigDecimal(divisor), MathContext.DECIMAL128),
        parts.group(3));
  }

  private static double finite(BigDecimal number, String text) {
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      throw new InputException("'" + text + "' is too large");
    }
    return value;
  }
}
