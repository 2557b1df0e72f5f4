package org.dispersa.report.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dispersa.api.data.Values;
import org.dispersa.api.plot.Axis;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;
import org.dispersa.figures.ColourScale;
import org.dispersa.figures.Extent;
import org.dispersa.figures.Palette;
import org.dispersa.figures.Thinning;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A page's figures as JSON for its scripts. Arrays are written once each, as little-endian floats
 * in Base64, and layers refer to them by number.
 */
final class ChartData {
  /** Lines are thinned for this width, which leaves room to zoom. */
  private static final int PIXELS = 2500;

  /** A heat map's cell is one byte: 0 for blank, or one of so many colours. */
  private static final int LEVELS = 255;

  private final JsonGenerator json;
  private final Map<Values, Integer> arrays = new LinkedHashMap<>();

  private ChartData(JsonGenerator json) {
    this.json = json;
  }

  static void write(List<List<View>> figures, OutputStream out) throws IOException {
    JsonFactory factory =
        new JsonFactoryBuilder()
            .characterEscapes(new ScriptEscapes())
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      new ChartData(json).figures(figures);
    }
  }

  private void figures(List<List<View>> figures) throws IOException {
    json.writeStartObject();
    json.writeArrayFieldStart("figures");
    for (List<View> views : figures) {
      json.writeStartArray();
      for (View view : views) {
        json.writeStartObject();
        json.writeStringField("label", view.label());
        json.writeArrayFieldStart("plots");
        for (Plot plot : view.plots()) {
          plot(plot);
        }
        json.writeEndArray();
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("arrays");
    for (Values values : arrays.keySet()) {
      float[] floats = new float[values.size()];
      for (int i = 0; i < floats.length; i++) {
        floats[i] = (float) values.get(i);
      }
      ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * floats.length);
      bytes.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(floats);
      json.writeBinary(bytes.array());
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void plot(Plot plot) throws IOException {
    Extent x = Extent.x(plot);
    json.writeStartObject();
    json.writeStringField("title", plot.title());
    axis("x", plot.x(), x);
    axis("y", plot.y(), Extent.y(plot));
    json.writeArrayFieldStart("layers");
    int[] colours = Palette.of(plot);
    for (int i = 0; i < colours.length; i++) {
      Layer layer = plot.layers().get(i);
      json.writeStartObject();
      json.writeStringField("name", layer.name());
      json.writeNumberField("colour", colours[i]);
      switch (layer) {
        case Layer.Series whole -> {
          Layer.Series series = Thinning.series(whole, plot.x(), x.low(), x.high(), PIXELS);
          json.writeStringField("kind", series.style().name().toLowerCase(Locale.ROOT));
          array("x", series.x());
          array("y", series.y());
        }
        case Layer.Band band -> {
          json.writeStringField("kind", "band");
          array("x", band.x());
          array("low", band.low());
          array("high", band.high());
        }
        case Layer.Marks marks -> {
          json.writeStringField("kind", "marks");
          array("x", marks.x());
        }
        case Layer.HeatMap map -> heatMap(map);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void axis(String name, Axis axis, Extent extent) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("title", axis.title());
    json.writeStringField("unit", axis.unit());
    json.writeBooleanField("log", axis.logarithmic());
    json.writeNumberField("low", extent.low());
    json.writeNumberField("high", extent.high());
    json.writeEndObject();
  }

  private void heatMap(Layer.HeatMap map) throws IOException {
    ColourScale scale = ColourScale.of(map);
    double step = (scale.high() - scale.low()) / (LEVELS - 1);
    int[] colours = new int[LEVELS];
    Arrays.setAll(colours, level -> scale.colour(scale.low() + level * step));
    byte[] cells = new byte[map.z().size()];
    for (int i = 0; i < cells.length; i++) {
      double z = map.z().get(i);
      cells[i] = (byte) (Double.isFinite(z) ? 1 + Math.round((z - scale.low()) / step) : 0);
    }
    json.writeStringField("kind", "map");
    array("x", map.x());
    array("y", map.y());
    json.writeNumberField("least", scale.low());
    json.writeNumberField("greatest", scale.high());
    json.writeFieldName("colours");
    json.writeArray(colours, 0, LEVELS);
    json.writeBinaryField("cells", cells);
  }

  private void array(String name, Values values) throws IOException {
    json.writeNumberField(name, arrays.computeIfAbsent(values, added -> arrays.size()));
  }

  /** With no '<' in it, no text can end the script element or open a comment inside it. */
  private static final class ScriptEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1L;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes['<'] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return null;
    }
  }
}
