package org.dispersa.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.dispersa.api.Results;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.Values;
import org.dispersa.api.plot.Axis;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;

/**
 * The ways to show dispersion curves. Each branch has a colour. Its trusted rows make a line within
 * their 95 % band; the others are faint points.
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
  /** Each branch's share of the measured energy, where there are several. */
  ENERGY_SHARE(Axis.linear("Share of the energy", "%")),
  /** The group velocity's departure from the matching branch of the reference. */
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

  /** Whether any of the results' branches has a value to show. */
  public boolean isAvailable(Results results) {
    return isAvailable(results.dispersions(), results.referenceBranches());
  }

  /** Whether any of these branches has a value to show. */
  public boolean isAvailable(Map<String, Dispersion> found, Optional<Dispersion> reference) {
    return (this != ENERGY_SHARE || hasSeveralBranches(found))
        && Leg.of(found, reference).stream()
            .anyMatch(leg -> hasValues(leg.curve().column(point -> value(point, leg.reference()))));
  }

  /** The results' own branches and reference. */
  public Plot plot(Results results) {
    return plot(results.dispersions(), results.referenceBranches());
  }

  /** Any branches by origin, such as those of earlier runs too. Their frequencies may differ. */
  public Plot plot(Map<String, Dispersion> found, Optional<Dispersion> reference) {
    List<Layer> bands = new ArrayList<>();
    List<Layer> lines = new ArrayList<>();
    List<Layer> layers = new ArrayList<>();
    for (Leg leg : Leg.of(found, reference)) {
      Curve curve = leg.curve();
      ToDoubleFunction<CurvePoint> value = point -> value(point, leg.reference());
      Values hertz = curve.column(CurvePoint::frequencyHz);
      Values trusted = trusted(curve, value);
      Values low = trusted(curve, point -> value.applyAsDouble(bound(point, true)));
      Values high = trusted(curve, point -> value.applyAsDouble(bound(point, false)));
      Values doubtful =
          curve.column(point -> point.isOk() ? Double.NaN : value.applyAsDouble(point));
      Values alone = Values.generate(trusted.size(), i -> valueIfAlone(trusted, i));
      lines.add(new Layer.Series(leg.name(), Layer.Style.LINE, hertz, trusted));
      if (hasValues(alone)) {
        lines.add(new Layer.Series(leg.name(), Layer.Style.POINTS, hertz, alone));
      }
      // An empty band is kept, so that each curve has the same colour in every figure.
      bands.add(new Layer.Band(leg.name(), hertz, low, high));
      if (hasValues(doubtful)) {
        layers.add(new Layer.Series("Not trusted", Layer.Style.FAINT, hertz, doubtful));
      }
    }
    layers.addAll(bands);
    layers.addAll(lines);
    reference.ifPresent(exact -> layers.addAll(referenceLayers(exact)));
    // Higher branches would crowd into the end of a logarithmic frequency axis, and their phase
    // velocity has no bound at a cut-on.
    boolean several = hasSeveralBranches(found);
    Axis y = several && this == PHASE_VELOCITY ? Axis.log(axis.label(), axis.unit()) : axis;
    return new Plot(label(), new Axis("Frequency", "Hz", !several), y, layers)
        .withTopic(Plot.Topic.DISPERSION);
  }

  private List<Layer> referenceLayers(Dispersion reference) {
    List<Layer> layers = new ArrayList<>();
    for (Curve leg : reference.branches().stream().flatMap(b -> b.legs().stream()).toList()) {
      Values exact = leg.column(point -> value(point, Optional.of(leg)));
      if (hasValues(exact)) {
        Values hertz = leg.column(CurvePoint::frequencyHz);
        layers.add(new Layer.Series(REFERENCE, Layer.Style.DASHED, hertz, exact));
      }
    }
    return layers;
  }

  private static boolean hasSeveralBranches(Map<String, Dispersion> found) {
    return found.values().stream().anyMatch(dispersion -> dispersion.branches().size() > 1);
  }

  /** What it shows of one row; NaN if that is not known. */
  public double value(CurvePoint point, Optional<Curve> reference) {
    return switch (this) {
      case GROUP_VELOCITY -> point.groupVelocity();
      case PHASE_VELOCITY -> point.phaseVelocity();
      case WAVENUMBER -> point.wavenumber();
      case WAVELENGTH -> 2 * Math.PI / point.wavenumber();
      case ATTENUATION -> point.attenuation();
      case ENERGY_SHARE -> 100 * point.energyShare();
      case DEVIATION ->
          reference
              .map(exact -> exact.interpolate(CurvePoint::groupVelocity, point.frequencyHz()))
              .map(exact -> 100 * (point.groupVelocity() / exact - 1))
              .orElse(Double.NaN);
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
