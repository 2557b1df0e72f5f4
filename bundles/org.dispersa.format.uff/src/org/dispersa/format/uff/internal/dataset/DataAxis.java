package org.dispersa.format.uff.internal.dataset;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dispersa.api.data.Quantity;
import org.dispersa.format.common.Encoding;
import org.dispersa.format.common.Lines;
import org.dispersa.format.common.Phrases;

/**
 * What the abscissa, the numerator or the denominator of a function measures.
 *
 * @param type the specific data type, such as {@link #ACCELERATION}
 * @param label its label, or ""
 * @param unit its unit as written, or ""
 */
public record DataAxis(int type, int lengthExponent, int forceExponent, String label, String unit) {
  /** The data type whose exponents tell its dimension. */
  public static final int GENERAL = 1;

  /** A displacement. */
  public static final int DISPLACEMENT = 8;

  /** A reaction force. */
  public static final int REACTION = 9;

  /** A velocity. */
  public static final int VELOCITY = 11;

  /** An acceleration. */
  public static final int ACCELERATION = 12;

  /** An excitation force. */
  public static final int FORCE = 13;

  /** Time. */
  public static final int TIME = 17;

  /** Frequency. */
  public static final int FREQUENCY = 18;

  /** Revolutions per minute. */
  public static final int RPM = 19;

  /** An order of rotation. */
  public static final int ORDER = 20;

  /** The data types of the motions, in the order of {@link Quantity}. */
  public static final List<Integer> MOTIONS = List.of(DISPLACEMENT, VELOCITY, ACCELERATION);

  private static final int STRESS = 2;
  private static final int STRAIN = 3;
  private static final int PRESSURE = 15;
  private static final int MASS = 16;

  private static final Pattern NUMBERS =
      Pattern.compile("\\s*+(-?\\d{1,9})(?:\\s++(-?\\d{1,4})\\s++(-?\\d{1,4})\\s++-?\\d{1,4})?");
  private static final int UNIT_COLUMN = 47;

  static DataAxis parse(Lines lines, String raw) {
    String line = Encoding.decode(raw).stripTrailing();
    Matcher numbers = NUMBERS.matcher(line);
    if (!numbers.lookingAt()) {
      if (line.isEmpty()) {
        return new DataAxis(0, 0, 0, "", "");
      }
      throw lines.fault(
          Phrases.quote(line) + " should describe an axis of dataset 58; the file is damaged");
    }
    int cut = line.length();
    if (cut > UNIT_COLUMN && numbers.end() < UNIT_COLUMN) {
      // Writers that count bytes rather than characters start the unit a little early.
      int blank = line.lastIndexOf(' ', UNIT_COLUMN - 1);
      cut = blank >= UNIT_COLUMN - 6 ? Math.max(blank, numbers.end()) : UNIT_COLUMN;
    } else if (line.lastIndexOf(' ') > numbers.end() && numbers.end() != 25) {
      cut = line.lastIndexOf(' ');
    }
    boolean exponents = numbers.group(2) != null;
    return new DataAxis(
        Integer.parseInt(numbers.group(1)),
        exponents ? Integer.parseInt(numbers.group(2)) : 0,
        exponents ? Integer.parseInt(numbers.group(3)) : 0,
        used(line.substring(numbers.end(), cut)),
        used(line.substring(cut)));
  }

  /** Text as it stands, or "" for the format's word for none. */
  static String used(String text) {
    return "NONE".equalsIgnoreCase(text.strip()) ? "" : Phrases.printable(text);
  }

  /** Whether its type is that of a force. */
  public boolean isForce() {
    return type == FORCE || type == REACTION;
  }

  /** The exponents of length and force in its unit: those that its type implies, else as given. */
  public List<Integer> exponents(Dof dof) {
    boolean rotation = dof.axis() > 3;
    return switch (type) {
      case DISPLACEMENT, VELOCITY, ACCELERATION -> List.of(rotation ? 0 : 1, 0);
      case FORCE, REACTION ->
          List.of(rotation || dof.axis() == 0 && lengthExponent == 1 ? 1 : 0, 1);
      case STRESS, PRESSURE -> List.of(-2, 1);
      case STRAIN -> List.of(0, 0);
      case MASS -> List.of(-1, 1);
      default -> List.of(lengthExponent, forceExponent);
    };
  }

  /** The quantity that its type stands for. */
  public Optional<Quantity> quantity() {
    return MOTIONS.contains(type)
        ? Optional.of(Quantity.values()[MOTIONS.indexOf(type)])
        : Optional.empty();
  }
}
