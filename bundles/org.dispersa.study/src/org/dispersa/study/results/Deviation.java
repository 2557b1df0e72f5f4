package org.dispersa.study.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dispersa.api.Results;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;

/** The median and the worst relative error in group velocity, over a curve's trusted rows. */
public record Deviation(double median, double worst) {
  /** A curve against the results' reference; empty if there is none, or no trusted row. */
  public static Optional<Deviation> of(Curve curve, Results results) {
    List<CurvePoint> reference = results.reference().map(Curve::points).orElse(List.of());
    double[] errors =
        IntStream.range(0, reference.size())
            .filter(row -> curve.points().get(row).isOk())
            .mapToDouble(
                row ->
                    Math.abs(
                        curve.points().get(row).groupVelocity() / reference.get(row).groupVelocity()
                            - 1))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int count = errors.length;
    return count == 0
        ? Optional.empty()
        : Optional.of(
            new Deviation((errors[count / 2] + errors[(count - 1) / 2]) / 2, errors[count - 1]));
  }
}
