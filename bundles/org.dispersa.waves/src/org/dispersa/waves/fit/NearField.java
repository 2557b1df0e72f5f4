package org.dispersa.waves.fit;

/**
 * The frequencies at which a branch has a near field.
 *
 * @param free whether its rate is fitted, or tied to k as on a slender beam
 */
public record NearField(double fromHz, double toHz, boolean free) {
  /** Nowhere. */
  public static final NearField NONE = new NearField(0, 0, false);

  /** Wherever the branch is. */
  public static final NearField EVERYWHERE = new NearField(0, Double.POSITIVE_INFINITY, false);

  /** A copy between other frequencies. */
  public NearField between(double lowHz, double highHz) {
    return new NearField(lowHz, highHz, free);
  }

  /** A copy whose rate is fitted. */
  public NearField freed() {
    return new NearField(fromHz, toHz, true);
  }
}
