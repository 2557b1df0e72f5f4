package org.dispersa.figures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.dispersa.api.Results;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Values;
import org.dispersa.api.plot.Axis;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;

/**
 * The ways to show dispersion curves. Trusted rows make a line within their 95 % band; the others
 * are faint points.
 */
public enum DispersionFigure {
  /** dω/dk. */
  GROUP_VELOCITY(Axis.linear("Group velocity", "m/s")),
  /** ω/k. */
  PHASE_VELOCITY(Axis.linear("Phase velocity", "m/s")),
  /** k. */
  WAVENUMBER(Axis.linear("Wavenumber", "rad/m")),
  /** 2π/k. */
  WAVELENGTH(Axis.log("Wavelength", "m")),
  /** α. */
  ATTENUATION(Axis.linear("Attenuation", "Np/m")),
  /** The group velocity's departure from the reference. */
  DEVIATION(Axis.linear("Deviation in group velocity", "%"));

  private static final String REFERENCE = "Reference";

  private final Axis axis;

  DispersionFigure(Axis axis) {
    this.axis = axis;
  }

  /** Its name in a menu. */
  public String label() {
    return this == DEVIATION ? "Deviation from reference" : axis.label();
  }

  /** Whether any of the results' curves has a value to show. */
  public boolean isAvailable(Results results) {
    return isAvailable(results.curves().values(), results.reference());
  }

  /** Whether any of these curves has a value to show. */
  public boolean isAvailable(Collection<Curve> curves, Optional<Curve> reference) {
    return curves.stream()
        .flatMap(curve -> curve.points().stream())
        .anyMatch(point -> Double.isFinite(value(point, reference)));
  }

  /** The results' own curves and reference. */
  public Plot plot(Results results) {
    return plot(results.curves(), results.reference());
  }

  /** Any curves by name, such as those of earlier runs too. Their frequencies may differ. */
  public Plot plot(Map<String, Curve> curves, Optional<Curve> reference) {
    List<Layer> bands = new ArrayList<>();
    List<Layer> lines = new ArrayList<>();
    List<Layer> layers = new ArrayList<>();
    for (Map.Entry<String, Curve> entry : curves.entrySet()) {
      String name = entry.getKey();
      Curve curve = entry.getValue();
      Values hertz = curve.column(CurvePoint::frequencyHz);
      Values trusted = trusted(curve, point -> value(point, reference));
      Values low = trusted(curve, point -> value(bound(point, true), reference));
      Values high = trusted(curve, point -> value(bound(point, false), reference));
      Values doubtful = curve.column(point -> point.isOk() ? Double.NaN : value(point, reference));
      Values alone = Values.generate(trusted.size(), i -> valueIfAlone(trusted, i));
      lines.add(new Layer.Series(name, Layer.Style.LINE, hertz, trusted));
      if (hasValues(alone)) {
        lines.add(new Layer.Series(name, Layer.Style.POINTS, hertz, alone));
      }
      // An empty band is kept, so that each curve has the same colour in every figure.
      bands.add(new Layer.Band(name, hertz, low, high));
      if (hasValues(doubtful)) {
        layers.add(new Layer.Series("Not trusted", Layer.Style.FAINT, hertz, doubtful));
      }
    }
    layers.addAll(bands);
    layers.addAll(lines);
    if (reference.isPresent()) {
      Values exact = reference.get().column(point -> value(point, reference));
      if (hasValues(exact)) {
        Values hertz = reference.get().column(CurvePoint::frequencyHz);
        layers.add(new Layer.Series(REFERENCE, Layer.Style.DASHED, hertz, exact));
      }
    }
    return new Plot(label(), Axis.log("Frequency", "Hz"), axis, layers)
        .withTopic(Plot.Topic.DISPERSION);
  }

  /** What it shows of one row; NaN if that is not known. */
  public double value(CurvePoint point, Optional<Curve> reference) {
    return switch (this) {
      case GROUP_VELOCITY -> point.groupVelocity();
      case PHASE_VELOCITY -> point.phaseVelocity();
      case WAVENUMBER -> point.wavenumber();
      case WAVELENGTH -> 2 * Math.PI / point.wavenumber();
      case ATTENUATION -> point.attenuation();
      case DEVIATION ->
          reference.isEmpty()
              ? Double.NaN
              : 100
                  * (point.groupVelocity() / velocityAt(reference.get(), point.frequencyHz()) - 1);
    };
  }

  /** The point at the lower or upper end of this figure's band. */
  private CurvePoint bound(CurvePoint point, boolean lower) {
    boolean fallsWithWavenumber = this == PHASE_VELOCITY || this == WAVELENGTH;
    return CurvePoint.of(
        point.frequencyHz(),
        lower == fallsWithWavenumber ? point.wavenumberHigh() : point.wavenumberLow(),
        lower ? point.groupVelocityLow() : point.groupVelocityHigh());
  }

  /** The group velocity, interpolated on a logarithmic frequency axis; NaN outside the curve. */
  private static double velocityAt(Curve curve, double hertz) {
    List<CurvePoint> points = curve.points();
    int found =
        Collections.binarySearch(
            points,
            CurvePoint.of(hertz, 1, 1),
            Comparator.comparingDouble(CurvePoint::frequencyHz));
    if (found >= 0) {
      return points.get(found).groupVelocity();
    }
    int next = -found - 1;
    if (next == 0 || next == points.size()) {
      return Double.NaN;
    }
    CurvePoint below = points.get(next - 1);
    CurvePoint above = points.get(next);
    double share =
        Math.log(hertz / below.frequencyHz()) / Math.log(above.frequencyHz() / below.frequencyHz());
    return below.groupVelocity() * Math.pow(above.groupVelocity() / below.groupVelocity(), share);
  }

  private static Values trusted(Curve curve, ToDoubleFunction<CurvePoint> value) {
    return curve.column(point -> point.isOk() ? value.applyAsDouble(point) : Double.NaN);
  }

  /** A row with no trusted neighbour makes no line, so it needs a marker. */
  private static double valueIfAlone(Values y, int i) {
    boolean joined =
        i > 0 && !Double.isNaN(y.get(i - 1)) || i + 1 < y.size() && !Double.isNaN(y.get(i + 1));
    return joined ? Double.NaN : y.get(i);
  }

  private static boolean hasValues(Values values) {
    return values.stream().anyMatch(Double::isFinite);
  }
}
