package org.dispersa.numerics.beam;

/**
 * A cross-section.
 *
 * @param area in m²
 * @param secondMoment of the area about the bending axis, in m⁴
 */
public record Section(double area, double secondMoment) {
  /** A rectangle that bends in the direction of its thickness. */
  public static Section rectangle(double width, double thickness) {
    return new Section(width * thickness, width * thickness * thickness * thickness / 12);
  }

  /** A tube, or a solid bar if the inner diameter is zero. */
  public static Section circle(double diameter, double innerDiameter) {
    double area = Math.PI / 4 * (diameter - innerDiameter) * (diameter + innerDiameter);
    return new Section(area, area * (diameter * diameter + innerDiameter * innerDiameter) / 16);
  }
}
