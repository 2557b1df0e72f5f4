package org.dispersa.numerics.fk;

import java.util.ArrayList;
import java.util.List;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Values;
import org.dispersa.api.plot.Axis;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;

/**
 * The share of each line's energy that waves of wavenumber k explain, travelling either way. This
 * least-squares spectrum (Lomb's, in space) needs no even spacing, and unlike a Fourier transform's
 * its peak is not shifted by the reflected wave.
 */
public final class FkMap {
  /** The title of its {@link #plot}. */
  public static final String TITLE = "Frequency–wavenumber map";

  private static final int ROWS_PER_LOBE = 8;
  private static final int MOST_ROWS = 4096;
  private static final int SHOWN_ROWS = 200;
  private static final int SHOWN_COLUMNS = 240;

  private final double step;
  private final double[][] shares;

  /** The map of some lines, at wavenumbers from zero to {@code top} in rad/m. */
  public FkMap(SensorArray array, List<SpatialLine> lines, double top) {
    double lobes = top * array.length() / (2 * Math.PI);
    int rows = (int) Math.clamp(ROWS_PER_LOBE * lobes, SHOWN_ROWS, MOST_ROWS);
    step = top / rows;
    shares = new double[rows][lines.size()];
    double[] energies = lines.stream().mapToDouble(SpatialLine::energy).toArray();
    for (int row = 0; row < rows; row++) {
      WaveSpace waves = new WaveSpace(array).withTravelling((row + 0.5) * step);
      for (int i = 0; i < energies.length; i++) {
        shares[row][i] = energies[i] > 0 ? waves.explained(lines.get(i)) / energies[i] : 0;
      }
    }
  }

  /** The highest wavenumber that a map of these sensors can resolve. */
  public static double limit(SensorArray array) {
    return 2 * Math.PI * MOST_ROWS / ROWS_PER_LOBE / array.length();
  }

  /** The share for a line, by its place in the list given, interpolated at a wavenumber. */
  public double share(int line, double k) {
    double place = Math.clamp(k / step - 0.5, 0, shares.length - 1);
    int row = Math.min((int) place, shares.length - 2);
    return shares[row][line] + (place - row) * (shares[row + 1][line] - shares[row][line]);
  }

  /** A line's mean share over all wavenumbers: what a wrong one explains by chance. */
  public double meanShare(int line) {
    double sum = 0;
    for (double[] row : shares) {
      sum += row[line];
    }
    return sum / shares.length;
  }

  /**
   * The map under some branches, whose trusted rows make lines. It reaches past the highest of
   * those, and up to the Nyquist wavenumber unless that would crush them.
   */
  public static Plot plot(SensorArray array, List<Branch> branches) {
    double highest = 0;
    List<Layer> layers = new ArrayList<>();
    for (Branch branch : branches) {
      for (Curve curve : branch.legs()) {
        Values k = curve.column(point -> point.isOk() ? point.wavenumber() : Double.NaN);
        for (CurvePoint point : curve.okPoints()) {
          highest = Math.max(highest, point.wavenumber());
        }
        Values hertz = curve.column(CurvePoint::frequencyHz);
        Values doubtful = curve.column(point -> point.isOk() ? Double.NaN : point.wavenumber());
        if (doubtful.stream().anyMatch(Double::isFinite)) {
          layers.add(new Layer.Series("Not trusted", Layer.Style.FAINT, hertz, doubtful));
        }
        layers.add(new Layer.Series(branch.label(), Layer.Style.LINE, hertz, k));
      }
    }
    double top =
        highest > 0 ? Math.clamp(array.nyquist(), 1.15 * highest, 4 * highest) : array.nyquist();
    layers.addFirst(heatMap(array, Math.min(top, limit(array))));
    return new Plot(
            TITLE, Axis.linear("Frequency", "Hz"), Axis.linear("Wavenumber", "rad/m"), layers)
        .withTopic(Plot.Topic.DISPERSION);
  }

  /** Amplitudes rather than energies, so that a weak wave shows; each row has its peak share. */
  private static Layer heatMap(SensorArray array, double top) {
    List<SpatialLine> lines = array.strongestLines(SHOWN_COLUMNS, false);
    FkMap map = new FkMap(array, lines, top);
    int pooled = map.shares.length / SHOWN_ROWS;
    int rows = map.shares.length / pooled;
    double[] z = new double[rows * lines.size()];
    for (int row = 0; row < rows * pooled; row++) {
      for (int i = 0; i < lines.size(); i++) {
        int cell = row / pooled * lines.size() + i;
        z[cell] = Math.max(z[cell], Math.sqrt(map.shares[row][i]));
      }
    }
    return new Layer.HeatMap(
        "Relative amplitude",
        Values.generate(lines.size(), i -> lines.get(i).frequencyHz()),
        Values.generate(rows, row -> (row + 0.5) * pooled * map.step),
        Values.adopt(z));
  }
}
