package org.dispersa.format.uff.internal.dataset;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dispersa.format.common.Phrases;

/**
 * A degree of freedom: a point and a direction there.
 *
 * @param name the entity's name, or ""
 * @param node the node's number; 0 if the file gives none
 * @param direction 0 for none; 1 to 3 along X, Y, Z; 4 to 6 about them; negative for the other way
 */
public record Dof(String name, long node, int direction) {
  /** The names of the directions 0 to 6. */
  public static final List<String> AXES = List.of("scalar", "x", "y", "z", "rx", "ry", "rz");

  /** A name that holds the node, such as ".56.Z", "12Z-", "beam:3:-Y" or "Point 7". */
  private static final Pattern NAMED =
      Pattern.compile("(?i)(?:\\p{L}*+[ .:_#]?)(\\d{1,9})[ .:_]?(?:([-+]?)(r?[xyz])([-+]?))?");

  /** The point that the fields of a file describe. Where its numbers are 0, its name may tell. */
  static Dof of(String field, long node, int direction) {
    String name = "NONE".equalsIgnoreCase(field.strip()) ? "" : Phrases.printable(field);
    Matcher named = NAMED.matcher(name);
    if (node > 0 || !named.matches()) {
      return new Dof(name, Math.max(node, 0), direction);
    }
    String axis = named.group(3);
    int fromName =
        axis == null
            ? 0
            : AXES.indexOf(axis.toLowerCase(Locale.ROOT))
                * ((named.group(2) + named.group(4)).contains("-") ? -1 : 1);
    return new Dof("", Long.parseLong(named.group(1)), direction == 0 ? fromName : direction);
  }

  /** What identifies the point: its number or, without one, its name. */
  public String point() {
    return node > 0 || name.isEmpty() ? Long.toString(node) : name;
  }

  /** The direction without its sense. */
  public int axis() {
    return Math.abs(direction);
  }

  /** The point and axis, such as 12Z. */
  public String label() {
    return point() + axisLabel();
  }

  private String axisLabel() {
    return direction == 0 ? "" : AXES.get(axis()).toUpperCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return (node > 0 && !name.isEmpty() ? name + ":" : "") + label() + (direction < 0 ? "-" : "");
  }
}
