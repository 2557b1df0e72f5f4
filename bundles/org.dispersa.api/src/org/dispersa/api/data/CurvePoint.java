package org.dispersa.api.data;

import java.util.regex.Pattern;

/**
 * One row of a dispersion curve. The wave travels as exp(iωt − ikx − αx). A value with no estimate
 * is NaN.
 */
public final class CurvePoint {
  private static final Pattern WORD = Pattern.compile("[a-z][a-z0-9-]*");

  private final double frequencyHz;
  private final double wavenumber;
  private final double groupVelocity;
  private String status = Status.OK;
  private double attenuation = Double.NaN;
  private double energyShare = Double.NaN;
  private double wavenumberLow = Double.NaN;
  private double wavenumberHigh = Double.NaN;
  private double groupVelocityLow = Double.NaN;
  private double groupVelocityHigh = Double.NaN;

  private CurvePoint(double frequencyHz, double wavenumber, double groupVelocity) {
    this.frequencyHz = frequencyHz;
    this.wavenumber = wavenumber;
    this.groupVelocity = groupVelocity;
  }

  /**
   * A point with wavenumber in rad/m and group velocity in m/s. It is {@code ok} if both are finite
   * and the wavenumber is positive, and {@code poor-fit} otherwise.
   */
  public static CurvePoint of(double frequencyHz, double wavenumber, double groupVelocity) {
    CurvePoint point = new CurvePoint(frequencyHz, wavenumber, groupVelocity);
    return point.isComplete() ? point : point.withStatus(Status.POOR_FIT);
  }

  /** A point with no estimate, and the reason. */
  public static CurvePoint missing(double frequencyHz, String status) {
    return new CurvePoint(frequencyHz, Double.NaN, Double.NaN).withStatus(status);
  }

  private boolean isComplete() {
    return wavenumber > 0 && Double.isFinite(wavenumber) && Double.isFinite(groupVelocity);
  }

  private CurvePoint copy() {
    CurvePoint copy = new CurvePoint(frequencyHz, wavenumber, groupVelocity);
    copy.status = status;
    copy.attenuation = attenuation;
    copy.energyShare = energyShare;
    copy.wavenumberLow = wavenumberLow;
    copy.wavenumberHigh = wavenumberHigh;
    copy.groupVelocityLow = groupVelocityLow;
    copy.groupVelocityHigh = groupVelocityHigh;
    return copy;
  }

  /**
   * A copy with a {@link Status}, or another word of lower-case letters, digits and hyphens. A
   * point with no estimate never becomes {@code ok}: it keeps its status.
   */
  public CurvePoint withStatus(String value) {
    if (!WORD.matcher(value).matches()) {
      throw new IllegalArgumentException("A status is one lower-case word, not '" + value + "'");
    }
    CurvePoint copy = copy();
    if (isComplete() || !Status.OK.equals(value)) {
      copy.status = value;
    } else if (isOk()) {
      copy.status = Status.POOR_FIT;
    }
    return copy;
  }

  /** A copy with the attenuation α in Np/m. */
  public CurvePoint withAttenuation(double value) {
    CurvePoint copy = copy();
    copy.attenuation = value;
    return copy;
  }

  /** A copy with this wave's share of the measured energy, from 0 to 1. */
  public CurvePoint withEnergyShare(double value) {
    CurvePoint copy = copy();
    copy.energyShare = value;
    return copy;
  }

  /** A copy with a 95 % band on the wavenumber. */
  public CurvePoint withWavenumberBand(double low, double high) {
    CurvePoint copy = copy();
    copy.wavenumberLow = low;
    copy.wavenumberHigh = high;
    return copy;
  }

  /** A copy with a 95 % band on the group velocity. */
  public CurvePoint withGroupVelocityBand(double low, double high) {
    CurvePoint copy = copy();
    copy.groupVelocityLow = low;
    copy.groupVelocityHigh = high;
    return copy;
  }

  /** The frequency. */
  public double frequencyHz() {
    return frequencyHz;
  }

  /** The real wavenumber k in rad/m. */
  public double wavenumber() {
    return wavenumber;
  }

  /** The lower end of the wavenumber's 95 % band. */
  public double wavenumberLow() {
    return wavenumberLow;
  }

  /** The upper end of the wavenumber's 95 % band. */
  public double wavenumberHigh() {
    return wavenumberHigh;
  }

  /** ω/k in m/s. */
  public double phaseVelocity() {
    return 2 * Math.PI * frequencyHz / wavenumber;
  }

  /** dω/dk in m/s; negative where the energy runs against the phase. */
  public double groupVelocity() {
    return groupVelocity;
  }

  /** The lower end of the group velocity's 95 % band. */
  public double groupVelocityLow() {
    return groupVelocityLow;
  }

  /** The upper end of the group velocity's 95 % band. */
  public double groupVelocityHigh() {
    return groupVelocityHigh;
  }

  /** The decay α with distance in Np/m. */
  public double attenuation() {
    return attenuation;
  }

  /** This wave's share of the energy that the sensors measured at this frequency, from 0 to 1. */
  public double energyShare() {
    return energyShare;
  }

  /** {@code ok}, or the reason not to trust the point. */
  public String status() {
    return status;
  }

  /** Whether the point can be trusted. */
  public boolean isOk() {
    return Status.OK.equals(status);
  }
}
