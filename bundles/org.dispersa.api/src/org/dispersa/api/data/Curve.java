package org.dispersa.api.data;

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

  /** One value of every point, such as {@code CurvePoint::groupVelocity}. */
  public Values column(ToDoubleFunction<CurvePoint> value) {
    return Values.generate(points.size(), i -> value.applyAsDouble(points.get(i)));
  }
}
