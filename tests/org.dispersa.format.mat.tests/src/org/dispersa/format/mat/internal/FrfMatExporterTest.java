package org.dispersa.format.mat.internal;

import org.dispersa.api.Exporter;
import org.dispersa.api.Source;
import org.dispersa.testkit.RoundTripContract;
import org.dispersa.testkit.Services;

class FrfMatExporterTest extends RoundTripContract {
  @Override
  protected Exporter exporter() {
    return Services.find(Exporter.class, "frf-mat");
  }

  @Override
  protected Source source() {
    return new MatSource();
  }
}
