package org.dispersa.workbench.internal.plot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.api.data.Values;
import org.dispersa.api.plot.Layer;
import org.dispersa.figures.Thinning;

/**
 * One series thinned to the pixels of a plot's area. Its points are fractions of that area, since
 * SWTChart drops a log scale at the first value that is not positive.
 */
final class Trace {
  /** How many times the area's size a point may lie outside it before coordinates overflow. */
  static final double REACH = 500;

  private static final int LONGEST_SKIP = 40;
  private static final double UNSEEN_PIXELS = 0.25;

  private final Layer.Series whole;
  private final Layer.Series thin;
  private final int width;
  private final int height;
  private final double[] across;
  private final double[] up;
  private final List<int[]> pieces;

  Trace(Layer.Series whole, Scene scene, int width, int height) {
    this.whole = whole;
    this.width = width;
    this.height = height;
    thin = Thinning.series(whole, scene.plot().x(), scene.x().low(), scene.x().high(), width);
    across = fractions(scene.x(), thin.x());
    up = fractions(scene.y(), thin.y());
    pieces = isLine(whole) ? unbroken() : List.of(markers());
  }

  private static double[] fractions(Span span, Values values) {
    return values.stream().map(value -> Math.clamp(span.fraction(value), -REACH, REACH)).toArray();
  }

  static boolean isLine(Layer.Series series) {
    return series.style() == Layer.Style.LINE || series.style() == Layer.Style.DASHED;
  }

  Layer.Series whole() {
    return whole;
  }

  /** The points that thinning has kept, to which all indices refer. */
  Layer.Series thin() {
    return thin;
  }

  double across(int i) {
    return across[i];
  }

  double up(int i) {
    return up[i];
  }

  /** The indices to draw: of each unbroken stretch of a line, or of all the markers as one. */
  List<int[]> pieces() {
    return pieces;
  }

  private List<int[]> unbroken() {
    List<int[]> found = new ArrayList<>();
    int from = 0;
    for (int to = 0; to <= across.length; to++) {
      if (to == across.length || Double.isNaN(across[to] + up[to])) {
        if (to - from > 1) {
          found.add(corners(from, to));
        }
        from = to + 1;
      }
    }
    return found;
  }

  /**
   * Leaves out the points that lie on a straight line between their neighbours to within a part of
   * a pixel. SWTChart rounds each point to whole pixels, which would make a smooth curve wobble.
   */
  private int[] corners(int from, int to) {
    IntStream.Builder kept = IntStream.builder().add(from);
    int last = from;
    for (int next = from + 2; next < to; next++) {
      if (next - last > LONGEST_SKIP || !isStraight(last, next)) {
        last = next - 1;
        kept.add(last);
      }
    }
    return kept.add(to - 1).build().toArray();
  }

  private boolean isStraight(int first, int last) {
    double dx = (across[last] - across[first]) * width;
    double dy = (up[last] - up[first]) * height;
    double squared = dx * dx + dy * dy;
    for (int i = first + 1; i < last; i++) {
      double x = (across[i] - across[first]) * width;
      double y = (up[i] - up[first]) * height;
      double along = squared == 0 ? 0 : Math.clamp((x * dx + y * dy) / squared, 0, 1);
      double offX = x - along * dx;
      double offY = y - along * dy;
      if (offX * offX + offY * offY > UNSEEN_PIXELS * UNSEEN_PIXELS) {
        return false;
      }
    }
    return true;
  }

  /** The indices of the markers in view, one for each pixel that has any. */
  private int[] markers() {
    BitSet taken = new BitSet();
    IntStream.Builder kept = IntStream.builder();
    for (int i = 0; i < across.length; i++) {
      if (isInView(i)) {
        int pixel = (int) (up[i] * height) * (width + 1) + (int) (across[i] * width);
        if (!taken.get(pixel)) {
          taken.set(pixel);
          kept.add(i);
        }
      }
    }
    return kept.build().toArray();
  }

  boolean isInView(int i) {
    return Math.abs(across[i] - 0.5) <= 0.5 && Math.abs(up[i] - 0.5) <= 0.5;
  }
}
