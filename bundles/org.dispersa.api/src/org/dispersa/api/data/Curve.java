package org.dispersa.api.data;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A dispersion curve: points in strictly ascending order of frequency. */
public record Curve(List<CurvePoint> points) {
  /** Copies the points and checks their order. */
  public Curve {
    points = List.copyOf(points);
    for (int i = 1; i < points.size(); i++) {
      if (!(points.get(i).frequencyHz() > points.get(i - 1).frequencyHz())) {
        throw new IllegalArgumentException("A curve's frequencies must ascend");
      }
    }
  }

  /** The points that can be trusted. */
  public List<CurvePoint> okPoints() {
    return points.stream().filter(CurvePoint::isOk).toList();
  }

  /**
   * One value at a frequency, as a power law between the neighbouring points. It is NaN outside the
   * curve, and where the value changes sign.
   */
  public double interpolate(ToDoubleFunction<CurvePoint> value, double frequencyHz) {
    int found =
        Collections.binarySearch(
            points,
            CurvePoint.of(frequencyHz, 1, 1),
            Comparator.comparingDouble(CurvePoint::frequencyHz));
    if (found >= 0) {
      return value.applyAsDouble(points.get(found));
    }
    int next = -found - 1;
    if (next == 0 || next == points.size()) {
      return Double.NaN;
    }
    CurvePoint below = points.get(next - 1);
    CurvePoint above = points.get(next);
    double share =
        Math.log(frequencyHz / below.frequencyHz())
            / Math.log(above.frequencyHz() / below.frequencyHz());
    double start = value.applyAsDouble(below);
    return start * Math.pow(value.applyAsDouble(above) / start, share);
  }

  /** One value of every point, such as {@code CurvePoint::groupVelocity}. */
  public Values column(ToDoubleFunction<CurvePoint> value) {
    return Values.generate(points.size(), i -> value.applyAsDouble(points.get(i)));
  }
}
