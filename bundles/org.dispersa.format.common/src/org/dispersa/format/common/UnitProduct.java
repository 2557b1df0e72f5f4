package org.dispersa.format.common;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit as a product of powers of known symbols. Everything after a slash belongs to the
 * denominator, as engineers mean it in m/s²·N.
 */
final class UnitProduct {
  /** What a symbol measures. The last kind is anything that is neither motion nor force. */
  enum Base {
    LENGTH,
    TIME,
    FORCE,
    ANGLE,
    OTHER
  }

  /** One SI symbol, raised to a power. */
  record Power(Base base, String symbol, int exponent) {}

  private record Symbol(double toSi, List<Power> powers) {}

  private static final int LONGEST = 48;
  private static final Power METRE = new Power(Base.LENGTH, "m", 1);
  private static final Power NEWTON = new Power(Base.FORCE, "N", 1);
  private static final Pattern EXPONENT = Pattern.compile("\\^?\\((-?[1-4])\\)|\\^?(-?[1-4])");
  private static final Map<String, Symbol> SYMBOLS = symbols();

  private final String text;
  private final boolean anyCase;
  private final List<Power> powers = new ArrayList<>();
  private double toSi = 1;
  private int at;

  private UnitProduct(String text, boolean anyCase) {
    this.text = text;
    this.anyCase = anyCase;
  }

  private static Map<String, Symbol> symbols() {
    Map<String, Symbol> all = new LinkedHashMap<>();
    define(
        all, "N=1 newton=1 newtons=1 kN=1e3 daN=10 cN=1e-2 mN=1e-3 kgf=9.80665 kp=9.80665", NEWTON);
    define(
        all,
        "lbf=4.4482216152605 lb=4.4482216152605 lbs=4.4482216152605 lb_f=4.4482216152605"
            + " pounds=4.4482216152605 kip=4448.2216152605 ozf=0.27801385095378125",
        NEWTON);
    define(
        all,
        "m=1 meter=1 metre=1 meters=1 metres=1 cm=1e-2 mm=1e-3 um=1e-6 micron=1e-6 nm=1e-9 pm=1e-12",
        METRE);
    define(all, "in=0.0254 inch=0.0254 inches=0.0254 mil=2.54e-5 mils=2.54e-5 ft=0.3048", METRE);
    define(all, "s=1 sec=1", new Power(Base.TIME, "s", 1));
    define(all, "ips=0.0254", METRE, new Power(Base.TIME, "s", -1));
    define(
        all,
        "g=9.80665 gn=9.80665 g's=9.80665 gs=9.80665 mg=9.80665e-3",
        METRE,
        new Power(Base.TIME, "s", -2));
    define(all, "kg=1", NEWTON, new Power(Base.TIME, "s", 2), new Power(Base.LENGTH, "m", -1));
    define(all, "rad=1 mrad=1e-3", new Power(Base.ANGLE, "rad", 1));
    define(all, "V=1 volt=1 volts=1 mV=1e-3 uV=1e-6", new Power(Base.OTHER, "V", 1));
    define(
        all,
        "Pa=1 kPa=1e3 MPa=1e6 mPa=1e-3 bar=1e5 psi=6894.757293168361",
        new Power(Base.OTHER, "Pa", 1));
    define(all, "EU=1", new Power(Base.OTHER, "EU", 1));
    return all;
  }

  private static void define(Map<String, Symbol> all, String factors, Power... powers) {
    for (String entry : factors.split(" ")) {
      String[] parts = entry.split("=");
      all.put(parts[0], new Symbol(Double.parseDouble(parts[1]), List.of(powers)));
    }
  }

  /** Reads a unit, in the letter case given or, failing that, in any. */
  static Optional<UnitProduct> parse(String label) {
    if (label.length() > LONGEST) {
      return Optional.empty();
    }
    String text =
        // A ² that has passed through the wrong code page comes out as one of these.
        Normalizer.normalize(
                Phrases.latinUnits(label).replaceAll("(?<=s)(?:Â²|[≤ý\ufffd?])", "2"),
                Normalizer.Form.NFKC)
            .replace('μ', 'u')
            .replace('−', '-')
            .replace("**", "^")
            .replaceAll("[\\[{]", "(")
            .replaceAll("[\\]}]", ")")
            .replaceAll("(?i)[ _]per[ _]", "/")
            .replaceAll("[*·⋅×.]|-(?=\\p{L})", " ")
            .strip();
    for (boolean anyCase : new boolean[] {false, true}) {
      UnitProduct product = new UnitProduct(text, anyCase);
      if (product.readProduct(1) && product.at == text.length() && !product.powers.isEmpty()) {
        return Optional.of(product);
      }
    }
    return Optional.empty();
  }

  private boolean readProduct(int outerSign) {
    int sign = outerSign;
    while (at < text.length() && text.charAt(at) != ')') {
      char c = text.charAt(at);
      if (c == '/') {
        sign = -outerSign;
        at++;
      } else if (c == ' ' || text.startsWith("1/", at)) {
        at++;
      } else if (c == '(') {
        at++;
        if (!readProduct(sign) || at++ == text.length()) {
          return false;
        }
      } else if (!readSymbol(sign)) {
        return false;
      }
    }
    return true;
  }

  private boolean readSymbol(int sign) {
    String longest = "";
    for (String name : SYMBOLS.keySet()) {
      // Without its case, nm below the line is a moment rather than a nanometre.
      boolean moment = sign < 0 && "nm".equals(name) && anyCase;
      if (name.length() > longest.length()
          && !moment
          && text.regionMatches(anyCase, at, name, 0, name.length())) {
        longest = name;
      }
    }
    if (longest.isEmpty()) {
      return false;
    }
    Symbol symbol = SYMBOLS.get(longest);
    at += longest.length();
    int exponent = sign;
    Matcher raised = EXPONENT.matcher(text).region(at, text.length());
    if (raised.lookingAt()) {
      exponent *= Integer.parseInt(raised.group(raised.group(1) == null ? 2 : 1));
      at = raised.end();
    }
    toSi *= Math.pow(symbol.toSi(), exponent);
    for (Power power : symbol.powers()) {
      powers.add(new Power(power.base(), power.symbol(), power.exponent() * exponent));
    }
    return true;
  }

  /** The SI value of one such unit. */
  double toSi() {
    return toSi;
  }

  /** The total power of a base on one side of the line: above for side 1, below for side −1. */
  int count(Base base, int side) {
    return powers.stream()
        .filter(power -> power.base() == base)
        .mapToInt(power -> Math.max(0, side * power.exponent()))
        .sum();
  }

  /** The same product in SI symbols, upside down for side −1. Nothing is cancelled. */
  String siText(int side) {
    String above = symbolsOn(side);
    String below = symbolsOn(-side);
    return (above.isEmpty() ? "1" : above)
        + (below.isEmpty() ? "" : below.contains("·") ? "/(" + below + ")" : "/" + below);
  }

  private String symbolsOn(int side) {
    StringJoiner symbols = new StringJoiner("·");
    for (Power power : powers) {
      int exponent = side * power.exponent();
      if (exponent > 0) {
        symbols.add(power.symbol() + (exponent == 1 ? "" : exponent == 2 ? "²" : "^" + exponent));
      }
    }
    return symbols.toString();
  }
}
