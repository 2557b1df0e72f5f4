package org.dispersa.numerics.beam;

/** An elastic material, with moduli in Pa and density in kg/m³. */
public record Material(double youngsModulus, double shearModulus, double density) {
  /**
   * The shear factor that makes short flexural waves travel at the Rayleigh speed: (Rayleigh speed
   * / shear speed)². Moduli that no isotropic solid has, such as wood's, get the value for a
   * Poisson's ratio of 0.5.
   */
  public double rayleighShearFactor() {
    double poisson = Math.min(youngsModulus / (2 * shearModulus) - 1, 0.5);
    double speedRatio = (0.5 - poisson) / (1 - poisson);
    // The Rayleigh equation, squared and without its root at zero, is a cubic that rises through
    // zero once between 0 and 1.
    double low = 0;
    double high = 1;
    while (high - low > Math.ulp(1.0)) {
      double x = (low + high) / 2;
      if (((x - 8) * x + 24 - 16 * speedRatio) * x < 16 * (1 - speedRatio)) {
        low = x;
      } else {
        high = x;
      }
    }
    return low;
  }
}
