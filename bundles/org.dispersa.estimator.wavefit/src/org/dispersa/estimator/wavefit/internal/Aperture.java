package org.dispersa.estimator.wavefit.internal;

import org.dispersa.api.data.Values;

/** The stretch that the sensors cover, in metres: the origin and unit of length of the fit. */
record Aperture(double start, double length) {

  static Aperture of(Values positions) {
    var range = positions.stream().summaryStatistics();
    return new Aperture(range.getMin(), range.getMax() - range.getMin());
  }

  double fromMetres(double metres) {
    return length > 0 ? (metres - start) / length : 0;
  }

  double toMetres(double position) {
    return start + position * length;
  }
}
