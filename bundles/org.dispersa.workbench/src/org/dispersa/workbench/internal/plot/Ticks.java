package org.dispersa.workbench.internal.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.dispersa.workbench.internal.widgets.Decimals;

/** Chooses an axis's ticks. SWTChart's own leave the decades of a log axis without labels. */
final class Ticks {
  private Ticks() {}

  /** A tick; a minor one has an empty label. */
  record Tick(double value, String label) {
    boolean isMajor() {
      return !label.isEmpty();
    }
  }

  /** The ascending ticks of a span that has room for about so many labels. */
  static List<Tick> of(Span span, int room) {
    int labels = Math.max(2, room);
    boolean decades = span.logarithmic() && span.high() / span.low() >= 10;
    return decades ? decades(span, labels) : even(span, labels);
  }

  private static List<Tick> decades(Span span, int room) {
    double count = Math.log10(span.high() / span.low());
    int stride = (int) Math.ceil(count / room);
    boolean labelsBetween = count < 2 || count * 4 < room;
    boolean plain = span.low() > 1e-4 && span.high() < 1e6;
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(span.low()));
        power <= Math.log10(span.high());
        power++) {
      for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
        BigDecimal value = BigDecimal.valueOf(digit, -power);
        boolean major =
            digit == 1 ? power % stride == 0 : labelsBetween && (digit == 2 || digit == 5);
        if (span.contains(value.doubleValue())) {
          ticks.add(new Tick(value.doubleValue(), major ? Decimals.text(value, plain) : ""));
        }
      }
    }
    return ticks;
  }

  private static List<Tick> even(Span span, int room) {
    double least = (span.high() - span.low()) / room;
    int power = (int) Math.floor(Math.log10(least));
    double leading = least / Math.pow(10, power);
    int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(digit, -power);
    double size = Math.max(Math.abs(span.low()), Math.abs(span.high()));
    boolean plain = size >= 1e-3 && size < 1e6;
    double lastLabel = -1;
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.floor(span.low() / step.doubleValue());
        i <= Math.ceil(span.high() / step.doubleValue());
        i++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(i));
      double place = span.fraction(value.doubleValue());
      if (span.contains(value.doubleValue())) {
        // On a log axis, even steps crowd together towards the high end.
        boolean fits = !span.logarithmic() || place - lastLabel >= 1.0 / room;
        lastLabel = fits ? place : lastLabel;
        ticks.add(new Tick(value.doubleValue(), fits ? Decimals.text(value, plain) : ""));
      }
    }
    return ticks;
  }
}
