package org.dispersa.estimator.wavefit.internal;

/**
 * A load among the sensors, which sends waves of its own to both sides.
 *
 * @param position where it acts. Of kind NONE it is only what the user stated, or NaN.
 */
record Load(Kind kind, double position) {

  /** No load between the first and the last sensor. */
  static final Load OUTSIDE = new Load(Kind.NONE, 0);

  /** A load this near the end of the array counts as outside it. */
  static final double EDGE = 0.002;

  /** Whether a position lies strictly between the first and the last sensor. */
  static boolean isAmongSensors(double position) {
    return position > EDGE && position < 1 - EDGE;
  }

  /** What is assumed of the load, from the most to the least. */
  enum Kind {
    /** There is none. */
    NONE,
    /** A point force under which the slope is continuous: one more amplitude. */
    SLENDER_FORCE,
    /** A point force: one more amplitude for each kind of wave. */
    FORCE,
    /** Any load, support or mass: the fields on its two sides are independent. */
    ANY;

    /** The number of amplitudes fitted at each line, given one or two kinds of wave. */
    int amplitudes(int waves) {
      return 2 * waves
          + switch (this) {
            case NONE -> 0;
            case SLENDER_FORCE -> 1;
            case FORCE -> waves;
            case ANY -> 2 * waves;
          };
    }
  }
}
