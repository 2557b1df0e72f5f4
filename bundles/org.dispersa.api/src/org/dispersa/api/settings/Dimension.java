package org.dispersa.api.settings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dispersa.api.InputException;

/** What a number measures, with the units in which users may give it. The first is the SI unit. */
public enum Dimension {
  /** A plain number. */
  NONE(""),
  /** A fraction, which may be given in per cent. */
  RATIO("", "%=0.01"),
  /** A length. */
  LENGTH("m", "cm=1e-2", "mm=1e-3", "um=1e-6", "in=0.0254", "ft=0.3048"),
  /** An area. */
  AREA("m^2", "cm^2=1e-4", "mm^2=1e-6", "in^2=6.4516e-4"),
  /** A second moment of area. */
  SECOND_MOMENT("m^4", "cm^4=1e-8", "mm^4=1e-12", "in^4=4.162314256e-7"),
  /** A frequency. */
  FREQUENCY("Hz", "kHz=1e3", "MHz=1e6", "rad/s=0.15915494309189535"),
  /** A time. */
  TIME("s", "ms=1e-3", "us=1e-6", "ns=1e-9"),
  /** A rate of decay. */
  RATE("1/s", "/s=1"),
  /** A stress or an elastic modulus. */
  PRESSURE(
      "Pa",
      "kPa=1e3",
      "MPa=1e6",
      "GPa=1e9",
      "N/mm^2=1e6",
      "psi=6894.757293168361",
      "ksi=6894757.293168361"),
  /** A mass density. */
  DENSITY("kg/m^3", "g/cm^3=1e3", "lb/in^3=27679.904710203125", "lb/ft^3=16.018463373960138"),
  /** A speed. */
  VELOCITY("m/s", "km/s=1e3", "mm/s=1e-3", "in/s=0.0254", "ft/s=0.3048"),
  /** A wavenumber. */
  WAVENUMBER("rad/m", "rad/mm=1e3", "rad/in=39.37007874015748");

  private final String siUnit;
  private final Map<String, BigDecimal> factors = new LinkedHashMap<>();

  Dimension(String siUnit, String... others) {
    this.siUnit = siUnit;
    if (!siUnit.isEmpty()) {
      factors.put(siUnit, BigDecimal.ONE);
    }
    for (String other : others) {
      String[] parts = other.split("=");
      factors.put(parts[0], new BigDecimal(parts[1]));
    }
  }

  /** The unit of a number given without one; empty for a plain number. */
  public String siUnit() {
    return siUnit;
  }

  /** The units that may follow a number. */
  public List<String> units() {
    return List.copyOf(factors.keySet());
  }

  /**
   * Reads a number with an optional unit, such as {@code 48 in} or {@code 1/8 in}, into SI.
   *
   * @throws InputException if it is not one
   */
  public double parse(String text) {
    return Numbers.parse(text, this);
  }

  /** An SI value for messages: four significant digits and a fitting unit, such as "12.5 kHz". */
  public String format(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    double size = Math.abs(value);
    String unit =
        switch (this) {
          case RATIO -> "%";
          case FREQUENCY -> size >= 1e6 ? "MHz" : size >= 1e3 ? "kHz" : siUnit;
          case PRESSURE -> size >= 1e9 ? "GPa" : size >= 1e6 ? "MPa" : siUnit;
          case LENGTH -> size > 0 && size < 0.1 ? "mm" : siUnit;
          case TIME -> size == 0 || size >= 1 ? siUnit : size >= 1e-3 ? "ms" : "µs";
          default -> siUnit;
        };
    BigDecimal scaled =
        BigDecimal.valueOf(value).divide(factor(unit), new MathContext(4)).stripTrailingZeros();
    int exponent = scaled.precision() - scaled.scale() - 1;
    String number =
        exponent < -4 || exponent > 6
            ? scaled.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent
            : scaled.toPlainString();
    return unit.isEmpty() ? number : number + " " + unit;
  }

  /** The SI value of one unit. Letter case is free, except that milli is never taken for mega. */
  BigDecimal factor(String unit) {
    if (unit.isEmpty()) {
      return BigDecimal.ONE;
    }
    String typed = spelling(unit);
    for (Map.Entry<String, BigDecimal> known : factors.entrySet()) {
      String name = spelling(known.getKey());
      if (name.equalsIgnoreCase(typed) && !(name.startsWith("M") && typed.startsWith("m"))) {
        return known.getValue();
      }
    }
    throw new InputException(
        factors.isEmpty()
            ? "'" + unit + "' follows a number that takes no unit"
            : "'" + unit + "' is not a unit for this value" + Choices.hint(unit, factors.keySet()));
  }

  private static String spelling(String unit) {
    return unit.replace("^", "")
        .replace(" ", "")
        .replace('²', '2')
        .replace('³', '3')
        .replace('⁴', '4')
        .replace('µ', 'u')
        .replace('μ', 'u');
  }
}
