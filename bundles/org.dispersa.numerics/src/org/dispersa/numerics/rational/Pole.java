package org.dispersa.numerics.rational;

import java.util.ArrayList;
import java.util.List;

/** A real pole, or a conjugate pair given by its member above the real axis. */
public record Pole(double re, double im) implements Comparable<Pole> {
  /** Undamped poles keep this much damping: too little to show, but they stay strictly stable. */
  static final double LEAST_DAMPING = 1e-14;

  /** Beyond these factors outside the lines, a pole only imitates a power of s. */
  private static final double BELOW = 1000;

  private static final double ABOVE = 50;

  /** Whether it stands for two poles. */
  public boolean isPair() {
    return im > 0;
  }

  /** Its distance from the origin, the undamped natural frequency. */
  public double magnitude() {
    return Math.sqrt(re * re + im * im);
  }

  /** Its distance from the point iω. */
  public double distanceTo(double omega) {
    return Math.sqrt(re * re + (im - omega) * (im - omega));
  }

  /** This pole mirrored into the left half-plane, and kept within reach of the lines. */
  public Pole stableNear(Lines lines) {
    double size = magnitude();
    if (size == 0) {
      return new Pole(-lines.first() / BELOW, 0);
    }
    double scale = Math.clamp(size, lines.first() / BELOW, lines.last() * ABOVE) / size;
    return new Pole(-scale * Math.max(Math.abs(re), LEAST_DAMPING * size), scale * Math.abs(im));
  }

  @Override
  public int compareTo(Pole other) {
    return im != other.im ? Double.compare(im, other.im) : Double.compare(other.re, re);
  }

  /** The number of poles, counting both of each pair. */
  public static int order(List<Pole> poles) {
    int order = 0;
    for (Pole pole : poles) {
      order += pole.isPair() ? 2 : 1;
    }
    return order;
  }

  /** Both lists as one. */
  public static List<Pole> join(List<Pole> some, List<Pole> more) {
    List<Pole> all = new ArrayList<>(some);
    all.addAll(more);
    return all;
  }
}
