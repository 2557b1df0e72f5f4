package org.dispersa.waves.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.curve.Roughness;
import org.dispersa.numerics.curve.SplineBasis;
import org.dispersa.waves.field.Wave;

/**
 * One branch as splines over ln f, and the frequencies at which it is present.
 *
 * @param curves the coefficients of each {@link Spline}
 * @param backward whether its phase runs against its energy, so that k falls with frequency
 */
public record BranchCurve(
    SplineBasis basis,
    List<double[]> curves,
    List<Roughness> roughness,
    boolean backward,
    double fromHz,
    double toHz,
    NearField near) {

  /** A new branch may be this many times as rough as expected, until the fit has learnt better. */
  private static final double UNKNOWN_ROUGHNESS = 5;

  /** Two branches are joined by a straight piece of this many knots to either side. */
  private static final int BRIDGE = 2;

  /** An undamped branch with no near field that roughly follows k as a function of frequency. */
  public static BranchCurve along(
      SplineBasis basis, DoubleUnaryOperator k, boolean backward, double fromHz, double toHz) {
    List<double[]> curves = new ArrayList<>();
    for (Spline curve : Spline.values()) {
      double[] values = new double[basis.size()];
      Arrays.setAll(
          values,
          i -> curve == Spline.LOG_K ? Math.log(k.applyAsDouble(basis.centreHz(i))) : curve.start);
      curves.add(values);
    }
    return new BranchCurve(basis, curves, unlearnt(basis), backward, fromHz, toHz, NearField.NONE);
  }

  private static List<Roughness> unlearnt(SplineBasis basis) {
    return Arrays.stream(Spline.values())
        .map(
            curve ->
                curve == Spline.LOG_K
                    ? Roughness.ofSlope(basis, curve.drift).loosened(UNKNOWN_ROUGHNESS)
                    : Roughness.ofValue(basis, curve.drift))
        .toList();
  }

  /** Whether it is present at a frequency. */
  public boolean covers(double frequencyHz) {
    return frequencyHz >= fromHz && frequencyHz <= toHz;
  }

  /** The coefficients of one spline. Not to be changed. */
  public double[] curve(Spline which) {
    return curves.get(which.ordinal());
  }

  /** The value of one spline. */
  public double value(Spline which, double frequencyHz) {
    return basis.at(frequencyHz).value(curve(which));
  }

  /** The wavenumber. */
  public double k(double frequencyHz) {
    return Math.exp(value(Spline.LOG_K, frequencyHz));
  }

  /** d ln k / d ln f, which is phase velocity over group velocity. */
  public double exponent(double frequencyHz) {
    return basis.at(frequencyHz).slope(curve(Spline.LOG_K));
  }

  /** Its wave at a frequency, continued beyond where it is present. */
  public Wave at(double frequencyHz) {
    SplineBasis.Row row = basis.at(frequencyHz);
    double k = Math.exp(row.value(curve(Spline.LOG_K)));
    Complex rate = new Complex(k * row.value(curve(Spline.LOSS)), backward ? -k : k);
    if (frequencyHz < near.fromHz() || frequencyHz > near.toHz()) {
      return new Wave(rate, Optional.empty());
    }
    Complex ratio =
        new Complex(row.value(curve(Spline.RATIO)), row.value(curve(Spline.RATIO_LOSS)));
    return new Wave(rate, Optional.of(new Complex(k, -rate.re()).times(ratio.sqrt())));
  }

  /** The first coefficient of a spline that is fitted. */
  public int first(Spline which) {
    return basis.at(which.isOfNearField() ? Math.max(fromHz, near.fromHz()) : fromHz).first();
  }

  /** The last coefficient of a spline that is fitted; negative if there is none. */
  public int last(Spline which) {
    return which.isOfNearField() && !(near.free() && hasNearField())
        ? -1
        : basis.at(which.isOfNearField() ? Math.min(toHz, near.toHz()) : toHz).first()
            + SplineBasis.SUPPORT
            - 1;
  }

  /** Whether it has a near field anywhere. */
  public boolean hasNearField() {
    return near.toHz() >= fromHz && near.fromHz() <= toHz;
  }

  /**
   * A copy that is present between other frequencies. A near field that reached an end still does.
   */
  public BranchCurve between(double lowHz, double highHz) {
    NearField carried =
        near.between(
            near.fromHz() <= fromHz ? 0 : near.fromHz(),
            near.toHz() >= toHz ? Double.POSITIVE_INFINITY : near.toHz());
    return new BranchCurve(
        basis,
        curves,
        roughness,
        backward,
        lowHz,
        highHz,
        hasNearField() ? carried : NearField.NONE);
  }

  /** A copy with another near field. */
  public BranchCurve with(NearField value) {
    return new BranchCurve(basis, curves, roughness, backward, fromHz, toHz, value);
  }

  /** A copy with other splines. */
  public BranchCurve with(List<double[]> values, List<Roughness> penalties) {
    return new BranchCurve(basis, values, penalties, backward, fromHz, toHz, near);
  }

  /** A copy in which one spline roughly follows a function of frequency. */
  public BranchCurve with(Spline which, DoubleUnaryOperator function) {
    double[] values = new double[basis.size()];
    Arrays.setAll(
        values,
        i -> Math.clamp(function.applyAsDouble(basis.centreHz(i)), which.lowest, which.highest));
    List<double[]> changed = new ArrayList<>(curves);
    changed.set(which.ordinal(), values);
    return with(changed, roughness);
  }

  /** A copy whose k follows another branch wherever that is present. */
  public BranchCurve rerouted(BranchCurve other) {
    BranchCurve moved =
        with(
            Spline.LOG_K,
            f -> (other.covers(f) || !covers(f) ? other : this).value(Spline.LOG_K, f));
    return moved
        .with(moved.curves, unlearnt(basis))
        .asRoughAsItIs()
        .between(Math.min(fromHz, other.fromHz), Math.max(toHz, other.toHz));
  }

  /** A copy that may stay as rough as it is. */
  public BranchCurve asRoughAsItIs() {
    return with(
        curves,
        IntStream.range(0, curves.size())
            .mapToObj(c -> roughness.get(c).admitting(curves.get(c)))
            .toList());
  }

  /** This branch below a frequency, continued as another above it, and straight in between. */
  public BranchCurve splicedTo(BranchCurve upper, double frequencyHz) {
    int middle = basis.at(frequencyHz * Math.exp(basis.step() / 2)).first() + 1;
    int from = Math.max(0, middle - BRIDGE);
    int to = Math.min(basis.size() - 1, middle + BRIDGE);
    List<double[]> spliced = new ArrayList<>();
    for (int c = 0; c < curves.size(); c++) {
      double[] low = curves.get(c);
      double[] high = upper.curves.get(c);
      double[] values = new double[low.length];
      Arrays.setAll(
          values,
          i ->
              i <= from
                  ? low[i]
                  : i >= to
                      ? high[i]
                      : low[from] + (high[to] - low[from]) * (i - from) / (to - from));
      spliced.add(values);
    }
    boolean below = hasNearField() && near.fromHz() < frequencyHz;
    boolean above = upper.hasNearField() && upper.near.toHz() > frequencyHz;
    NearField joined =
        new NearField(
            below ? near.fromHz() : Math.max(frequencyHz, upper.near.fromHz()),
            above ? upper.near.toHz() : Math.min(frequencyHz, near.toHz()),
            near.free() || upper.near.free());
    return new BranchCurve(
            basis,
            spliced,
            unlearnt(basis),
            backward,
            fromHz,
            upper.toHz,
            below || above ? joined : NearField.NONE)
        .asRoughAsItIs();
  }

  /** How improbable its bends are beforehand, in nats. */
  public double surprise() {
    // Neighbouring knots bend together, so about every other one is a surprise of its own.
    return roughness
            .getFirst()
            .surprise(curve(Spline.LOG_K), first(Spline.LOG_K), last(Spline.LOG_K))
        / 2;
  }
}
