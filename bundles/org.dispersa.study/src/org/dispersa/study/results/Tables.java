package org.dispersa.study.results;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.model.Mode;

/** The tables of a results folder. They hold numbers and status words, never users' text. */
final class Tables {
  static final String MODES = "modes.csv";

  private Tables() {}

  /** The main curve's file has no id in its name. */
  static String curveName(String estimatorId, boolean main) {
    return main ? "dispersion.csv" : "dispersion-" + estimatorId + ".csv";
  }

  static void writeCurve(Curve curve, Optional<Curve> reference, OutputStream out)
      throws IOException {
    Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
    columns.put("frequency_hz", column(curve, CurvePoint::frequencyHz));
    columns.put("wavenumber_rad_m", column(curve, CurvePoint::wavenumber));
    columns.put("phase_velocity_m_s", column(curve, CurvePoint::phaseVelocity));
    columns.put("group_velocity_m_s", column(curve, CurvePoint::groupVelocity));
    columns.put("group_velocity_low_m_s", column(curve, CurvePoint::groupVelocityLow));
    columns.put("group_velocity_high_m_s", column(curve, CurvePoint::groupVelocityHigh));
    columns.put("attenuation_np_m", column(curve, CurvePoint::attenuation));
    columns.put("status", row -> curve.points().get(row).status());
    columns.put("wavenumber_low_rad_m", column(curve, CurvePoint::wavenumberLow));
    columns.put("wavenumber_high_rad_m", column(curve, CurvePoint::wavenumberHigh));
    reference.ifPresent(
        theory -> {
          columns.put("reference_wavenumber_rad_m", column(theory, CurvePoint::wavenumber));
          columns.put("reference_group_velocity_m_s", column(theory, CurvePoint::groupVelocity));
          columns.put("reference_attenuation_np_m", column(theory, CurvePoint::attenuation));
          columns.put(
              "wavenumber_deviation",
              row ->
                  cell(
                      curve.points().get(row).wavenumber() / theory.points().get(row).wavenumber()
                          - 1));
          columns.put(
              "group_velocity_deviation",
              row ->
                  cell(
                      curve.points().get(row).groupVelocity()
                              / theory.points().get(row).groupVelocity()
                          - 1));
        });
    write(columns, curve.points().size(), out);
  }

  static void writeModes(List<Mode> modes, OutputStream out) throws IOException {
    Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
    columns.put("mode", row -> Integer.toString(row + 1));
    columns.put("frequency_hz", row -> cell(modes.get(row).term().frequencyHz()));
    columns.put("frequency_sd_hz", row -> cell(modes.get(row).uncertainty().frequencyHz()));
    columns.put("damping_ratio", row -> cell(modes.get(row).term().dampingRatio()));
    columns.put("damping_ratio_sd", row -> cell(modes.get(row).uncertainty().dampingRatio()));
    write(columns, modes.size(), out);
  }

  private static IntFunction<String> column(Curve curve, ToDoubleFunction<CurvePoint> value) {
    return row -> cell(value.applyAsDouble(curve.points().get(row)));
  }

  private static String cell(double value) {
    return Double.isFinite(value) ? Double.toString(value) : "";
  }

  private static void write(Map<String, IntFunction<String>> columns, int rows, OutputStream out)
      throws IOException {
    StringJoiner text =
        new StringJoiner("\n", "", "\n")
            .add(Versions.COMMENT)
            .add(String.join(",", columns.keySet()));
    for (int row = 0; row < rows; row++) {
      StringJoiner line = new StringJoiner(",");
      for (IntFunction<String> column : columns.values()) {
        line.add(column.apply(row));
      }
      text.add(line.toString());
    }
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  static Curve readCurve(Path file) throws IOException {
    return new Curve(
        rows(file).stream()
            .map(
                row ->
                    point(row, "")
                        .withStatus(row.getField("status"))
                        .withWavenumberBand(
                            number(row, "wavenumber_low_rad_m"),
                            number(row, "wavenumber_high_rad_m"))
                        .withGroupVelocityBand(
                            number(row, "group_velocity_low_m_s"),
                            number(row, "group_velocity_high_m_s")))
            .toList());
  }

  static Optional<Curve> readReference(Path file) throws IOException {
    List<NamedCsvRecord> rows = rows(file);
    return rows.isEmpty() || rows.getFirst().findField("reference_wavenumber_rad_m").isEmpty()
        ? Optional.empty()
        : Optional.of(new Curve(rows.stream().map(row -> point(row, "reference_")).toList()));
  }

  private static CurvePoint point(NamedCsvRecord row, String prefix) {
    return CurvePoint.of(
            number(row, "frequency_hz"),
            number(row, prefix + "wavenumber_rad_m"),
            number(row, prefix + "group_velocity_m_s"))
        .withAttenuation(number(row, prefix + "attenuation_np_m"));
  }

  private static double number(NamedCsvRecord row, String column) {
    String cell = row.getField(column);
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }

  private static List<NamedCsvRecord> rows(Path file) throws IOException {
    String text = Files.readString(file);
    Matcher version = Pattern.compile(Versions.KEY + ": (\\d+)").matcher(text);
    Versions.require(
        version.find() ? Double.parseDouble(version.group(1)) : Versions.CURRENT, file);
    try (CsvReader<NamedCsvRecord> reader =
        CsvReader.builder().commentStrategy(CommentStrategy.SKIP).ofNamedCsvRecord(text)) {
      return reader.stream().toList();
    }
  }
}
