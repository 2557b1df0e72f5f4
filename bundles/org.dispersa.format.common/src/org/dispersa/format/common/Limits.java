package org.dispersa.format.common;

import java.nio.file.Path;
import java.util.Locale;
import org.dispersa.api.InputException;

/** The bounds on input, and the count of values that one set of files has used of them. */
public final class Limits {
  /** The most frequency lines in a function. */
  public static final int LINES = 5_000_000;

  /** The most channels in a set. */
  public static final int CHANNELS = 5_000;

  /** The most samples in a time record. */
  public static final int SAMPLES = 50_000_000;

  /** The most time records in a test, repeats included. */
  public static final int TRACES = 100_000;

  /** The most numbers in a set; a complex value counts as two. */
  public static final long VALUES = 200_000_000;

  /** The most characters on one line of text. */
  public static final int LINE_LENGTH = 1_000_000;

  private long values;

  /** Counts numbers that are about to be kept, and refuses them past the limit. */
  public void countValues(Path file, long more) {
    values += more;
    check(file, values, VALUES, "values");
  }

  /** Refuses a file in which a count of things, named in the plural, is past its limit. */
  public static void check(Path file, long count, long limit, String things) {
    if (count > limit) {
      throw new InputException(file, exceeded(limit, things));
    }
  }

  /** The words of a refusal. */
  public static String exceeded(long limit, String things) {
    return String.format(
        Locale.ROOT, "there are more than %,d %s, which is the limit", limit, things);
  }
}
