package org.dispersa.waves.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Values;
import org.dispersa.numerics.complex.Phasors;

/**
 * Chooses the lines to fit: the strongest and most coherent in each of equal cells of log
 * frequency. Low frequencies keep every line, which they need, and resonances are always kept.
 */
public final class LineSelection {
  /** A narrow band is given as many cells as a band of this many decades. */
  private static final double FEWEST_DECADES = 1;

  /** Bounds the memory when there are very many sensors. */
  private static final int MOST_VALUES = 500_000;

  private final FrfSet frfs;
  private final List<SensorGroup> groups;
  private final List<double[]> merits;
  private final Task task;

  /** Rates every line of every group. */
  public LineSelection(FrfSet frfs, List<SensorGroup> groups, Task task) {
    this.frfs = frfs;
    this.groups = groups;
    this.task = task;
    merits = groups.stream().map(this::merit).toList();
  }

  private double[] merit(SensorGroup group) {
    double[] merit = new double[frfs.lineCount()];
    for (int sensor : group.sensors()) {
      task.checkCancelled();
      Values real = frfs.channel(sensor).real();
      Values imaginary = frfs.channel(sensor).imaginary();
      Values coherence = frfs.channel(sensor).coherence().orElse(Values.EMPTY);
      for (int i = 0; i < merit.length; i++) {
        double trust = i < coherence.size() && coherence.get(i) >= 0 ? coherence.get(i) : 1;
        merit[i] += trust * trust * (Math.abs(real.get(i)) + Math.abs(imaginary.get(i)));
      }
    }
    return merit;
  }

  /**
   * The chosen lines in rising order, at no more than so many sensors of each group. One where no
   * sensor responds is never chosen.
   */
  public List<SpectralLine> perDecade(double cells, int mostSensors) {
    Values axis = frfs.frequenciesHz();
    double decades = Math.log10(axis.last() / axis.first());
    double density = cells * Math.max(1, FEWEST_DECADES / Math.max(decades, 1e-9));
    List<SpectralLine> lines = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      SensorGroup group = groups.get(g).thinned(mostSensors);
      List<Integer> chosen = strongest(merits.get(g), density);
      for (double less = density; chosen.size() > MOST_VALUES / groups.size() / group.size(); ) {
        less *= 0.8;
        chosen = strongest(merits.get(g), less);
      }
      for (int index : chosen) {
        task.checkCancelled();
        line(index, group, merits.get(g)[index]).ifPresent(lines::add);
      }
    }
    lines.sort(Comparator.comparingDouble(SpectralLine::frequencyHz));
    return lines;
  }

  private List<Integer> strongest(double[] merit, double density) {
    Values axis = frfs.frequenciesHz();
    List<Integer> chosen = new ArrayList<>();
    for (int i = 0; i < merit.length; ) {
      double end = Math.pow(10, (Math.floor(Math.log10(axis.get(i)) * density) + 1) / density);
      int best = i;
      for (i++; i < merit.length && axis.get(i) < end; i++) {
        best = merit[i] > merit[best] ? i : best;
      }
      chosen.add(best);
    }
    return chosen;
  }

  private Optional<SpectralLine> line(int index, SensorGroup group, double size) {
    Phasors responses = Phasors.zeros(group.size());
    for (int j = 0; j < group.size(); j++) {
      Channel channel = frfs.channel(group.sensors()[j]);
      responses.re()[j] = channel.real().get(index) / size;
      responses.im()[j] = channel.imaginary().get(index) / size;
    }
    return size > 0 && responses.energy() > 0
        ? Optional.of(
            new SpectralLine(frfs.frequenciesHz().get(index), group, responses, Math.log(size)))
        : Optional.empty();
  }
}
