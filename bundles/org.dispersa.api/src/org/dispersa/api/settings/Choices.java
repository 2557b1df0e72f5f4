package org.dispersa.api.settings;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Words a message about a name that is not among the valid ones. */
public final class Choices {
  private static final int MOST_LISTED = 8;

  private Choices() {}

  /**
   * The end of a sentence that offers the nearest valid name, and lists them all if they are few.
   */
  public static String hint(String typed, Collection<String> valid) {
    if (valid.isEmpty()) {
      return "; there is none to choose from";
    }
    String lower = typed.substring(0, Math.min(typed.length(), 200)).toLowerCase(Locale.ROOT);
    String nearest =
        Collections.min(
            valid,
            Comparator.comparingDouble(name -> remoteness(lower, name.toLowerCase(Locale.ROOT))));
    boolean near = remoteness(lower, nearest.toLowerCase(Locale.ROOT)) <= 0.5;
    String all = String.join(", ", valid);
    if (!near) {
      return "; choose from " + all;
    }
    return "; did you mean '"
        + nearest
        + "'?"
        + (valid.size() > 1 && valid.size() <= MOST_LISTED ? " The choices are " + all : "");
  }

  /** The edit distance per letter, with a part of a name counted as near to it. */
  private static double remoteness(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    double perLetter = (double) row[b.length()] / Math.max(1, Math.max(a.length(), b.length()));
    return Math.min(a.length(), b.length()) > 2 && (b.contains(a) || a.contains(b))
        ? perLetter / 2
        : perLetter;
  }
}
