package org.dispersa.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dispersa.api.Results;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.Mode;
import org.dispersa.api.model.ModeKind;
import org.dispersa.api.model.StabilisationPoint;
import org.dispersa.api.plot.Axis;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;
import org.dispersa.api.settings.Dimension;

/** Mode shapes and the stabilisation diagram. */
public final class ModeFigures {
  private static final int BACKGROUND_LINES = 2000;

  private ModeFigures() {}

  /**
   * A mode's residues along the structure, or by channel where there are no positions. They are
   * turned to be as real as they can be, and scaled so that the largest has magnitude 1. Each group
   * of channels, such as a direction, makes a line of its own.
   */
  public static Plot shape(FrfSet frfs, Mode mode) {
    boolean placed = frfs.hasPositions();
    Values places =
        placed ? frfs.positions() : Values.generate(frfs.channelCount(), frfs::channelNumber);
    int[] order =
        IntStream.range(0, places.size())
            .boxed()
            .sorted(Comparator.comparingDouble(places::get))
            .mapToInt(Integer::intValue)
            .toArray();
    Values re = mode.term().residueReal().select(order);
    Values im = mode.term().residueImaginary().select(order);

    // Half the angle of Σ residue² is the direction along which the residues lie.
    double squareRe = 0;
    double squareIm = 0;
    int largest = 0;
    double size = 0;
    for (int c = 0; c < order.length; c++) {
      squareRe += re.get(c) * re.get(c) - im.get(c) * im.get(c);
      squareIm += 2 * re.get(c) * im.get(c);
      double magnitude = Math.hypot(re.get(c), im.get(c));
      if (magnitude > size) {
        size = magnitude;
        largest = c;
      }
    }
    double angle = Math.atan2(squareIm, squareRe) / 2;
    double sign = re.get(largest) * Math.cos(angle) + im.get(largest) * Math.sin(angle);
    double cos = Math.cos(angle) / Math.copySign(size, sign);
    double sin = Math.sin(angle) / Math.copySign(size, sign);

    Values x = places.select(order);
    Values real = Values.generate(order.length, c -> re.get(c) * cos + im.get(c) * sin);
    Values imaginary = Values.generate(order.length, c -> im.get(c) * cos - re.get(c) * sin);
    Map<String, List<Integer>> groups =
        IntStream.range(0, order.length)
            .boxed()
            .collect(Collectors.groupingBy(c -> frfs.channel(order[c]).placement().group()));
    List<Layer> layers = new ArrayList<>();
    new TreeMap<>(groups)
        .forEach(
            (group, members) -> {
              int[] own = members.stream().mapToInt(Integer::intValue).toArray();
              String name =
                  groups.size() == 1 || group.isEmpty() ? "In phase" : "In phase, " + group;
              Values at = x.select(own);
              layers.add(new Layer.Series(name, Layer.Style.LINE, at, real.select(own)));
              layers.add(new Layer.Series(name, Layer.Style.POINTS, at, real.select(own)));
              layers.add(
                  new Layer.Series("In quadrature", Layer.Style.DASHED, at, imaginary.select(own)));
            });
    return new Plot(
            "Mode shape",
            placed ? Axis.linear("Position", "m") : Axis.linear("Channel", ""),
            Axis.linear("Relative amplitude", ""),
            layers)
        .withTopic(Plot.Topic.MODES)
        .withVariant(Dimension.FREQUENCY.format(mode.term().frequencyHz()));
  }

  /**
   * The poles of each trial order over the summed response, with a mark at each physical mode;
   * empty if the fitter gave none.
   */
  public static Optional<Plot> stabilisation(Results results) {
    FrfSet frfs = results.frfs();
    Values axis = frfs.frequenciesHz();
    List<StabilisationPoint> points =
        results.fit().stream()
            .flatMap(fit -> fit.stabilisation().stream())
            .filter(pole -> pole.frequencyHz() >= axis.first() && pole.frequencyHz() <= axis.last())
            .toList();
    if (points.isEmpty()) {
      return Optional.empty();
    }
    List<Mode> modes = results.fit().orElseThrow().modes(ModeKind.PHYSICAL);
    Values physical = Values.generate(modes.size(), i -> modes.get(i).term().frequencyHz());
    int top = points.stream().mapToInt(StabilisationPoint::order).max().orElseThrow();
    return Optional.of(
        new Plot(
                "Stabilisation diagram",
                FrfFigures.frequencyAxis(results),
                Axis.linear("Model order", ""),
                List.of(
                    new Layer.Marks("Physical modes", physical),
                    background(Thinning.frfs(frfs, BACKGROUND_LINES), top),
                    poles("Not stable", Layer.Style.FAINT, points, false),
                    poles("Stable", Layer.Style.POINTS, points, true)))
            .withTopic(Plot.Topic.MODES));
  }

  /** The logarithm of the summed response, stretched over the range of orders. */
  private static Layer background(FrfSet frfs, int top) {
    Values size = FrfFigures.rms(frfs.channels());
    double low = size.stream().filter(value -> value > 0).min().orElse(1);
    double span = Math.log(size.stream().max().orElse(1) / low);
    Values height = Values.generate(size.size(), i -> top * Math.log(size.get(i) / low) / span);
    return new Layer.Series("Response (log scale)", Layer.Style.LINE, frfs.frequenciesHz(), height);
  }

  private static Layer poles(
      String name, Layer.Style style, List<StabilisationPoint> all, boolean stable) {
    List<StabilisationPoint> chosen = all.stream().filter(pole -> pole.stable() == stable).toList();
    return new Layer.Series(
        name,
        style,
        Values.generate(chosen.size(), i -> chosen.get(i).frequencyHz()),
        Values.generate(chosen.size(), i -> chosen.get(i).order()));
  }
}
