package org.dispersa.study.results;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.api.Results;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.plot.Axis;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;
import org.dispersa.figures.Thinning;

/**
 * {@code views.json}: the FRFs, thinned if they are many, the reference and the extensions' plots,
 * so that a folder can be shown again without its inputs. Arrays are Base64 of little-endian
 * doubles.
 */
final class ViewsFile {
  static final String NAME = "views.json";

  private static final int MOST_VALUES = 150_000;
  private static final int FEWEST_LINES = 1000;

  private ViewsFile() {}

  static Json of(Results results) {
    FrfSet frfs =
        Thinning.frfs(
            results.frfs(), Math.max(FEWEST_LINES, MOST_VALUES / results.frfs().channelCount()));
    Json json = Versions.newObject();
    frfs.measurement().quantity().ifPresent(quantity -> json.put("quantity", quantity.name()));
    frfs.measurement().unit().ifPresent(unit -> json.put("unit", unit));
    json.put("per_force", frfs.measurement().isPerForce())
        .put("added_decay_per_s", frfs.measurement().addedDecay())
        .put("gate_s", frfs.measurement().gate());
    results.referenceBranches().ifPresent(exact -> json.put("reference", reference(exact)));
    Json plots = new Json();
    results
        .plots()
        .forEach((id, list) -> plots.put(id, list.stream().map(ViewsFile::plot).toList()));
    return json.put("source_position_m", frfs.sourcePosition().orElse(Double.NaN))
        .put("frequencies_hz", pack(frfs.frequenciesHz()))
        .put("channels", frfs.channels().stream().map(ViewsFile::channel).toList())
        .put("plots", plots);
  }

  private static Json channel(Channel channel) {
    Json json =
        Placements.addTo(new Json().put("name", channel.name()), channel.placement())
            .put("re", pack(channel.real()))
            .put("im", pack(channel.imaginary()));
    channel.coherence().ifPresent(coherence -> json.put("coherence", pack(coherence)));
    return json;
  }

  private static Json reference(Dispersion exact) {
    List<Json> branches = new ArrayList<>();
    for (Branch branch : exact.branches()) {
      branches.add(
          new Json()
              .put("label", branch.label())
              .put("legs", branch.legs().stream().map(ViewsFile::curve).toList()));
    }
    return curve(exact.curve()).put("branches", branches);
  }

  private static Json curve(Curve curve) {
    return new Json()
        .put("frequency_hz", pack(curve.column(CurvePoint::frequencyHz)))
        .put("wavenumber_rad_m", pack(curve.column(CurvePoint::wavenumber)))
        .put("group_velocity_m_s", pack(curve.column(CurvePoint::groupVelocity)))
        .put("attenuation_np_m", pack(curve.column(CurvePoint::attenuation)));
  }

  private static Json plot(Plot plot) {
    return new Json()
        .put("title", plot.title())
        .put("topic", plot.topic().name())
        .put("variant", plot.variant())
        .put("x", axis(plot.x()))
        .put("y", axis(plot.y()))
        .put("layers", plot.layers().stream().map(ViewsFile::layer).toList());
  }

  private static Json axis(Axis axis) {
    return new Json()
        .put("label", axis.label())
        .put("unit", axis.unit())
        .put("logarithmic", axis.logarithmic());
  }

  private static Json layer(Layer layer) {
    Json json = new Json().put("name", layer.name());
    return switch (layer) {
      case Layer.Series series ->
          json.put("kind", "series")
              .put("style", series.style().name())
              .put("x", pack(series.x()))
              .put("y", pack(series.y()));
      case Layer.Band band ->
          json.put("kind", "band")
              .put("x", pack(band.x()))
              .put("low", pack(band.low()))
              .put("high", pack(band.high()));
      case Layer.Marks marks -> json.put("kind", "marks").put("x", pack(marks.x()));
      case Layer.HeatMap map ->
          json.put("kind", "map")
              .put("x", pack(map.x()))
              .put("y", pack(map.y()))
              .put("z", pack(map.z()));
    };
  }

  private static byte[] pack(Values values) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * values.size()).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asDoubleBuffer().put(values.toArray());
    return bytes.array();
  }

  static Results read(Path file, String title, WaveType wave) throws IOException {
    Json json = Versions.read(file);
    Results results = new Results(title, wave, frfs(json));
    Json plots = json.object("plots");
    for (String id : plots.keys()) {
      results =
          results.withPlots(id, plots.list(id, Json.class).stream().map(ViewsFile::plot).toList());
    }
    return json.has("reference")
        ? results.withReferenceBranches(reference(json.object("reference")))
        : results;
  }

  private static FrfSet frfs(Json json) {
    Values axis = unpack(json, "frequencies_hz");
    Measurement measurement =
        new Measurement(
            json.list("channels", Json.class).stream().map(one -> channel(one, axis)).toList());
    if (json.has("quantity")) {
      measurement = measurement.withQuantity(Quantity.valueOf(json.text("quantity")));
    }
    if (json.has("unit")) {
      measurement = measurement.withUnit(json.text("unit"));
    }
    if (json.has("per_force")) {
      measurement =
          measurement
              .withAddedDecay(json.number("added_decay_per_s"))
              .withGate(json.values("gate_s"));
      measurement = json.flag("per_force") ? measurement : measurement.withoutForce();
    }
    double source = json.number("source_position_m");
    return new FrfSet(Double.isNaN(source) ? measurement : measurement.withSourcePosition(source));
  }

  private static Channel channel(Json json, Values axis) {
    Channel channel = new Channel(json.text("name"), axis, unpack(json, "re"), unpack(json, "im"));
    if (json.has("coherence")) {
      channel = channel.withCoherence(unpack(json, "coherence"));
    }
    return channel.withPlacement(Placements.read(json));
  }

  private static Dispersion reference(Json json) {
    List<Branch> branches = new ArrayList<>();
    for (Json branch : json.list("branches", Json.class)) {
      branches.add(
          new Branch(
              branch.text("label"),
              branch.list("legs", Json.class).stream().map(ViewsFile::curve).toList()));
    }
    return new Dispersion(curve(json), branches);
  }

  private static Curve curve(Json json) {
    Values hertz = unpack(json, "frequency_hz");
    Values wavenumbers = unpack(json, "wavenumber_rad_m");
    Values velocities = unpack(json, "group_velocity_m_s");
    Values attenuations = unpack(json, "attenuation_np_m");
    return new Curve(
        IntStream.range(0, hertz.size())
            .mapToObj(
                i ->
                    CurvePoint.of(hertz.get(i), wavenumbers.get(i), velocities.get(i))
                        .withAttenuation(attenuations.get(i)))
            .toList());
  }

  private static Plot plot(Json json) {
    return new Plot(
            json.text("title"),
            axis(json.object("x")),
            axis(json.object("y")),
            json.list("layers", Json.class).stream().map(ViewsFile::layer).toList())
        .withTopic(Plot.Topic.valueOf(json.text("topic")))
        .withVariant(json.text("variant"));
  }

  private static Axis axis(Json json) {
    return new Axis(json.text("label"), json.text("unit"), json.flag("logarithmic"));
  }

  private static Layer layer(Json json) {
    String name = json.text("name");
    Values x = unpack(json, "x");
    return switch (json.text("kind")) {
      case "series" ->
          new Layer.Series(name, Layer.Style.valueOf(json.text("style")), x, unpack(json, "y"));
      case "band" -> new Layer.Band(name, x, unpack(json, "low"), unpack(json, "high"));
      case "marks" -> new Layer.Marks(name, x);
      case "map" -> new Layer.HeatMap(name, x, unpack(json, "y"), unpack(json, "z"));
      default -> throw new IllegalArgumentException("a plot has a layer of an unknown kind");
    };
  }

  private static Values unpack(Json json, String key) {
    ByteBuffer bytes =
        ByteBuffer.wrap(Base64.getDecoder().decode(json.text(key))).order(ByteOrder.LITTLE_ENDIAN);
    double[] values = new double[bytes.remaining() / Double.BYTES];
    bytes.asDoubleBuffer().get(values);
    return Values.adopt(values);
  }
}
