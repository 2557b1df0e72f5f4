package org.dispersa.waves.field;

import org.dispersa.numerics.complex.Complex;
import org.dispersa.numerics.complex.Phasors;

/** What a force sends out on a slender beam: a wave and a near field whose kinks cancel. */
final class SmoothForce implements Shape {
  private final Ray wave;
  private final Ray near;
  private final Complex ofWave;
  private final Complex ofNear;
  private final Phasors values;

  SmoothForce(Ray.Family waves, Ray.Family nearFields) {
    wave = new Ray(waves, Ray.Start.LOAD);
    near = new Ray(nearFields, Ray.Start.LOAD);
    ofWave = Complex.ONE.over(waves.rate());
    ofNear = Complex.ONE.over(nearFields.rate()).times(-1);
    values = wave.values().times(ofWave).add(ofNear, near.values());
  }

  @Override
  public Phasors values() {
    return values;
  }

  @Override
  public boolean isNearField() {
    return false;
  }

  @Override
  public void addDerivatives(Complex amplitude, Derivatives sums) {
    wave.addDerivatives(amplitude.times(ofWave), sums);
    near.addDerivatives(amplitude.times(ofNear), sums);
    sums.byRate().add(amplitude.times(ofWave).times(-1), wave.values());
    sums.byNearRate().add(amplitude.times(ofNear).times(-1), near.values());
  }
}
