package org.dispersa.waves.field;

/**
 * The point from which waves start: the force, or a support or mass among the sensors.
 *
 * @param atSource whether it is the stated source, where each group of sensors may have its own
 * @param offset its distance from that source, or else its position
 */
public record Load(Kind kind, boolean atSource, double offset) {
  /** A load this near the end of the array counts as outside it. */
  private static final double EDGE = 0.002;

  /** What it may send out, from the least to the most. */
  public enum Kind {
    /** Nothing from among the sensors. */
    NONE,
    /** The waves of a point force under which the slope is continuous. */
    SLENDER_FORCE,
    /** Waves that are alike to both sides. */
    FORCE,
    /** Anything: the fields on its two sides are independent. */
    ANY
  }

  /** Whether a position lies strictly between the first and the last sensor. */
  public static boolean isAmongSensors(double position) {
    return position > EDGE && position < 1 - EDGE;
  }

  /** Whether there is one that nobody stated, and that the data must therefore bear out. */
  public boolean isUnstated() {
    return !atSource && kind != Kind.NONE;
  }

  /** Its position, for a group with the given source. */
  public double position(double source) {
    return atSource ? source + offset : offset;
  }

  /** A copy of another kind. */
  public Load with(Kind value) {
    return new Load(value, atSource, offset);
  }

  /** A copy moved along the line. */
  public Load movedBy(double distance) {
    return new Load(kind, atSource, offset + distance);
  }
}
