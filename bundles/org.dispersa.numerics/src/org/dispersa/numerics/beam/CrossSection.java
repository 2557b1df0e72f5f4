package org.dispersa.numerics.beam;

/**
 * A cross-section. Its moments are in m⁴.
 *
 * @param area in m²
 * @param secondMoment of the area about the bending axis
 * @param torsionConstant St Venant's J, or NaN if it is not known
 * @param polarMoment of the area about its centroid, or NaN if it is not known
 */
public record CrossSection(
    double area, double secondMoment, double torsionConstant, double polarMoment) {
  /** A section of which only bending is known. */
  public CrossSection(double area, double secondMoment) {
    this(area, secondMoment, Double.NaN, Double.NaN);
  }

  /** A rectangle that bends in the direction of its thickness. */
  public static CrossSection rectangle(double width, double thickness) {
    double area = width * thickness;
    double shorter = Math.min(width, thickness);
    double aspect = Math.max(width, thickness) / shorter;
    double series = 0;
    for (int n = 999; n > 0; n -= 2) {
      series += Math.tanh(n * Math.PI * aspect / 2) / Math.pow(n, 5);
    }
    return new CrossSection(
        area,
        area * thickness * thickness / 12,
        area * shorter * shorter * (1.0 / 3 - 64 * series / (Math.pow(Math.PI, 5) * aspect)),
        area * (width * width + thickness * thickness) / 12);
  }

  /** A tube, or a solid bar if the inner diameter is zero. */
  public static CrossSection circle(double diameter, double innerDiameter) {
    double area = Math.PI / 4 * (diameter - innerDiameter) * (diameter + innerDiameter);
    double polar = area * (diameter * diameter + innerDiameter * innerDiameter) / 8;
    return new CrossSection(area, polar / 2, polar, polar);
  }
}
