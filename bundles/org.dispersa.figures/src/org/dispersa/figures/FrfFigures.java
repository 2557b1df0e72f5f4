package org.dispersa.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dispersa.api.Results;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.FitError;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.Mode;
import org.dispersa.api.model.ModeKind;
import org.dispersa.api.plot.Axis;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;
import org.dispersa.api.settings.Dimension;

/**
 * The FRFs of one channel, or of all together, against the model. Making one evaluates the model,
 * so keep it off a user interface's thread.
 */
public final class FrfFigures {
  private static final String MODEL = "Model";

  private final Results results;
  private final String variant;
  private final Values hertz;
  private final List<Channel> data;
  private final List<Channel> model;

  private FrfFigures(Results results, String variant, int[] channels, int mostLines) {
    FrfSet frfs = results.frfs();
    List<Channel> chosen = Arrays.stream(channels).mapToObj(frfs::channel).toList();
    int[] lines = Thinning.lines(frfs.frequenciesHz(), chosen, mostLines);
    Values axis = frfs.frequenciesHz().select(lines);
    this.results = results;
    this.variant = variant;
    this.hertz = axis;
    this.data = chosen.stream().map(channel -> channel.select(lines)).toList();
    this.model =
        results.fit().isEmpty()
            ? List.of()
            : results
                .fit()
                .get()
                .model()
                .select(channels)
                .withDecay(
                    frfs.measurement().addedDecay(), frfs.quantity(), frfs.frequenciesHz().last())
                .response(axis, frfs.quantity());
  }

  /** One channel, counted from 0, thinned to at most so many lines with its peaks kept. */
  public static FrfFigures channel(Results results, int channel, int mostLines) {
    return new FrfFigures(results, label(results.frfs(), channel), new int[] {channel}, mostLines);
  }

  /** The root mean square over all channels, thinned likewise. It has no phase. */
  public static FrfFigures overall(Results results, int mostLines) {
    int[] all = IntStream.range(0, results.frfs().channelCount()).toArray();
    return new FrfFigures(results, "All channels (RMS)", all, mostLines);
  }

  /** A channel's number and name, with its position unless the name gives it. */
  public static String label(FrfSet frfs, int index) {
    Channel channel = frfs.channel(index);
    String number = Integer.toString(frfs.channelNumber(index));
    String label =
        number.equals(channel.name()) ? "Channel " + number : number + ": " + channel.name();
    if (channel.position().isEmpty()) {
      return label;
    }
    String place = Dimension.NONE.format(channel.position().getAsDouble());
    return channel.name().matches(".*" + Pattern.quote(place) + " ?m\\b.*")
        ? label
        : label + " at " + place + " m";
  }

  /** Magnitude, then phase for a single channel, then the coherence and error if there are any. */
  public List<Plot> all() {
    List<Plot> plots = new ArrayList<>(List.of(magnitude()));
    if (data.size() == 1) {
      plots.add(phase());
    }
    coherence().ifPresent(plots::add);
    error().ifPresent(plots::add);
    return plots;
  }

  /** The magnitude, with a marker at each mode's pole. */
  public Plot magnitude() {
    Values size = rms(data);
    List<Layer> layers = new ArrayList<>();
    layers.add(new Layer.Series(dataName(), Layer.Style.LINE, hertz, size));
    if (results.fit().isPresent()) {
      FitResult fit = results.fit().get();
      layers.add(new Layer.Series(MODEL, Layer.Style.DASHED, hertz, rms(model)));
      layers.add(markers("Modes", Layer.Style.POINTS, fit.modes(ModeKind.PHYSICAL), size));
      List<Mode> auxiliary = fit.modes(ModeKind.AUXILIARY);
      if (!auxiliary.isEmpty()) {
        layers.add(markers("Auxiliary poles", Layer.Style.FAINT, auxiliary, size));
      }
    }
    return plot("Magnitude", Axis.log("Magnitude", results.frfs().unit()), layers);
  }

  private Layer markers(String name, Layer.Style style, List<Mode> modes, Values size) {
    Values poles = Values.generate(modes.size(), i -> modes.get(i).term().frequencyHz());
    Values heights = Values.generate(poles.size(), i -> size.get(nearestLine(poles.get(i))));
    return new Layer.Series(name, style, poles, heights);
  }

  /** The phase of the first channel shown. The model's is the branch nearest to the data's. */
  public Plot phase() {
    // Undamped FRFs lie on ±180°, where rounding would make the line jump from one to the other.
    Values measured = Values.generate(hertz.size(), i -> degrees(data.getFirst(), i, -0.01));
    List<Layer> layers = new ArrayList<>();
    layers.add(new Layer.Series(dataName(), Layer.Style.LINE, hertz, measured));
    if (!model.isEmpty()) {
      Values fitted =
          Values.generate(hertz.size(), i -> degrees(model.getFirst(), i, measured.get(i)));
      layers.add(new Layer.Series(MODEL, Layer.Style.DASHED, hertz, fitted));
    }
    return plot("Phase", Axis.linear("Phase", "°"), layers);
  }

  /** The coherence, or its mean over the channels that have one. */
  public Optional<Plot> coherence() {
    List<Values> known = data.stream().flatMap(channel -> channel.coherence().stream()).toList();
    if (known.isEmpty()) {
      return Optional.empty();
    }
    Values mean =
        Values.generate(
            hertz.size(), i -> known.stream().mapToDouble(one -> one.get(i)).sum() / known.size());
    List<Layer> layers = new ArrayList<>();
    layers.add(new Layer.Series(dataName(), Layer.Style.LINE, hertz, mean));
    String label = known.size() > 1 ? "Mean coherence" : "Coherence";
    return Optional.of(plot("Coherence", Axis.linear(label, ""), layers));
  }

  private String dataName() {
    return results.frfs().measurement().isPerForce() ? "FRF" : "Spectrum";
  }

  /** Each line's error relative to its own size, with the estimated noise; empty with no model. */
  public Optional<Plot> error() {
    if (model.isEmpty()) {
      return Optional.empty();
    }
    double[] miss = new double[hertz.size()];
    for (int c = 0; c < data.size(); c++) {
      Channel measured = data.get(c);
      Channel fitted = model.get(c);
      for (int line = 0; line < miss.length; line++) {
        double re = measured.real().get(line) - fitted.real().get(line);
        double im = measured.imaginary().get(line) - fitted.imaginary().get(line);
        miss[line] += (re * re + im * im) / data.size();
      }
    }
    Values size = rms(data);
    Values relative = Values.generate(miss.length, i -> Math.sqrt(miss[i]) / size.get(i));
    List<Layer> layers = new ArrayList<>();
    layers.add(new Layer.Series("Error", Layer.Style.LINE, hertz, relative));
    double noise = results.fit().orElseThrow().noise();
    if (noise > 0) {
      Values ends = Values.of(hertz.first(), hertz.last());
      layers.add(
          new Layer.Series("Estimated noise", Layer.Style.DASHED, ends, Values.of(noise, noise)));
    }
    return Optional.of(plot("Error", Axis.log("Relative error", ""), layers));
  }

  /** Logarithmic where a linear axis would squeeze the lowest mode against the frame. */
  static Axis frequencyAxis(Results results) {
    Values axis = results.frfs().frequenciesHz();
    List<Mode> modes = results.fit().isPresent() ? results.fit().get().modes() : List.of();
    double lowest = modes.isEmpty() ? 10 * axis.first() : modes.getFirst().term().frequencyHz();
    return new Axis("Frequency", "Hz", axis.last() > 100 * lowest);
  }

  /** The root mean square of the channels' magnitudes at each line. */
  static Values rms(List<Channel> channels) {
    double[] sum = new double[channels.getFirst().real().size()];
    for (Channel channel : channels) {
      for (int line = 0; line < sum.length; line++) {
        double re = channel.real().get(line);
        double im = channel.imaginary().get(line);
        sum[line] += re * re + im * im;
      }
    }
    int count = channels.size();
    return Values.generate(sum.length, line -> Math.sqrt(sum[line] / count));
  }

  private Plot plot(String title, Axis y, List<Layer> layers) {
    List<FitError> bands = results.fit().isPresent() ? results.fit().get().bands() : List.of();
    if (bands.size() > 1) {
      Values edges = Values.generate(bands.size() - 1, i -> bands.get(i + 1).lowHz());
      layers.add(new Layer.Marks("Band edges", edges));
    }
    return new Plot(title, frequencyAxis(results), y, layers)
        .withTopic(Plot.Topic.FRFS)
        .withVariant(variant);
  }

  private int nearestLine(double frequencyHz) {
    int above = Math.min(Thinning.firstNotBelow(hertz, frequencyHz), hertz.size() - 1);
    return above > 0 && frequencyHz - hertz.get(above - 1) < hertz.get(above) - frequencyHz
        ? above - 1
        : above;
  }

  private static double degrees(Channel channel, int line, double near) {
    double angle =
        Math.toDegrees(Math.atan2(channel.imaginary().get(line), channel.real().get(line)));
    return angle - 360 * Math.rint((angle - near) / 360);
  }
}
