package org.dispersa.api.settings;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;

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

  /**
   * The edit distance per letter, with a swap as one edit and a part of a name counted as near to
   * it.
   */
  private static double remoteness(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    double perLetter =
        (double) edits[a.length()][b.length()] / Math.max(1, Math.max(a.length(), b.length()));
    return Math.min(a.length(), b.length()) > 2 && (b.contains(a) || a.contains(b))
        ? perLetter / 2
        : perLetter;
  }
}
