package org.dispersa.format.uff.internal;

import org.dispersa.api.Exporter;
import org.dispersa.api.Source;
import org.dispersa.testkit.RoundTripContract;
import org.dispersa.testkit.Services;

class FrfUfbExporterTest extends RoundTripContract {
  @Override
  protected Exporter exporter() {
    return Services.find(Exporter.class, "frf-ufb");
  }

  @Override
  protected Source source() {
    return new UffSource();
  }

  /** An uneven abscissa has single precision. */
  @Override
  protected double axisTolerance() {
    return Math.ulp(1f);
  }
}
