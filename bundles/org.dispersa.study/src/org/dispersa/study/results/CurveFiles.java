package org.dispersa.study.results;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dispersa.api.Results;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Dispersion;
import org.dispersa.figures.CurveQuality;

/**
 * One estimator's {@code dispersion.csv} and {@code branches.csv}, and its entry in {@code
 * summary.json}, which has the labels as they were typed and the rows of each leg.
 *
 * @param suffix empty for the first estimator, else a hyphen and the estimator's id
 */
record CurveFiles(String suffix) {
  private static final CurvePoint NO_REFERENCE = CurvePoint.of(Double.NaN, Double.NaN, Double.NaN);

  private record Row(String branch, CurvePoint point, CurvePoint reference) {}

  /** The files of one among a run's estimators. */
  static CurveFiles of(String id, Iterable<String> all) {
    return new CurveFiles(id.equals(all.iterator().next()) ? "" : "-" + id);
  }

  String curveName() {
    return "dispersion" + suffix + ".csv";
  }

  String branchesName() {
    return "branches" + suffix + ".csv";
  }

  static void writeCurve(Curve curve, Optional<Curve> reference, OutputStream out)
      throws IOException {
    addColumns(new Table<>(), reference.isPresent())
        .write(rows("", curve.points(), reference), out);
  }

  /** Each leg is set beside the exact one that it follows, and the main branch always has one. */
  static void writeBranches(List<Branch> branches, Results results, OutputStream out)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    for (Branch branch : branches) {
      Optional<Curve> fallback =
          branch.equals(branches.getFirst()) ? results.reference() : Optional.empty();
      for (Curve leg : branch.legs()) {
        Optional<Curve> exact = results.referenceBranches().flatMap(all -> all.match(leg));
        rows.addAll(rows(branch.label(), leg.points(), exact.or(() -> fallback)));
      }
    }
    addColumns(new Table<Row>().text("branch", Row::branch), results.reference().isPresent())
        .write(rows, out);
  }

  private static List<Row> rows(String label, List<CurvePoint> points, Optional<Curve> reference) {
    Map<Double, CurvePoint> exact = new HashMap<>();
    reference.ifPresent(curve -> curve.points().forEach(at -> exact.put(at.frequencyHz(), at)));
    return points.stream()
        .map(point -> new Row(label, point, exact.getOrDefault(point.frequencyHz(), NO_REFERENCE)))
        .toList();
  }

  /** New columns go last, for the scripts that count them. */
  private static Table<Row> addColumns(Table<Row> table, boolean withReference) {
    table
        .number("frequency_hz", row -> row.point.frequencyHz())
        .number("wavenumber_rad_m", row -> row.point.wavenumber())
        .number("phase_velocity_m_s", row -> row.point.phaseVelocity())
        .number("group_velocity_m_s", row -> row.point.groupVelocity())
        .number("group_velocity_low_m_s", row -> row.point.groupVelocityLow())
        .number("group_velocity_high_m_s", row -> row.point.groupVelocityHigh())
        .number("attenuation_np_m", row -> row.point.attenuation())
        .text("status", row -> row.point.status())
        .number("wavenumber_low_rad_m", row -> row.point.wavenumberLow())
        .number("wavenumber_high_rad_m", row -> row.point.wavenumberHigh());
    if (withReference) {
      table
          .number("reference_wavenumber_rad_m", row -> row.reference.wavenumber())
          .number("reference_group_velocity_m_s", row -> row.reference.groupVelocity())
          .number("reference_attenuation_np_m", row -> row.reference.attenuation())
          .number(
              "wavenumber_deviation",
              row -> row.point.wavenumber() / row.reference.wavenumber() - 1)
          .number(
              "group_velocity_deviation",
              row -> row.point.groupVelocity() / row.reference.groupVelocity() - 1);
    }
    return table.number("energy_share", row -> row.point.energyShare());
  }

  /** An estimator's entry in {@code summary.json}. */
  static Json summary(Dispersion dispersion, Optional<Curve> reference) {
    CurveQuality quality = CurveQuality.of(dispersion.curve(), reference);
    return new Json()
        .put("rows", countByStatus(dispersion.curve().points()))
        .put("median_band", quality.medianBand())
        .put("median_deviation", quality.medianDeviation())
        .put("worst_deviation", quality.worstDeviation())
        .put("branches", dispersion.branches().stream().map(CurveFiles::summary).toList());
  }

  private static Json summary(Branch branch) {
    return new Json()
        .put("label", branch.label())
        .put("legs", branch.legs().stream().map(leg -> leg.points().size()).toList())
        .put("rows", countByStatus(branch.points()));
  }

  private static Json countByStatus(List<CurvePoint> points) {
    Json rows = new Json();
    points.stream()
        .collect(
            Collectors.groupingBy(
                CurvePoint::status, TreeMap::new, Collectors.summingInt(point -> 1)))
        .forEach(rows::put);
    return rows;
  }

  /** Adds what an estimator stored. Release 1 stored one curve, with its reference beside it. */
  Results addTo(Results results, String id, Json summary, Function<String, Path> files)
      throws IOException {
    List<NamedCsvRecord> rows = Table.read(files.apply(curveName()));
    Json counts = summary.object("rows");
    requireRows(rows, counts.keys().stream().mapToDouble(counts::number).sum(), curveName());
    Curve curve = curve(rows);
    Results more =
        results.withDispersion(
            id,
            summary.has("branches")
                ? new Dispersion(
                    curve,
                    branches(
                        Table.read(files.apply(branchesName())),
                        summary.list("branches", Json.class)))
                : Dispersion.of(curve));
    return results.reference().isPresent()
            || rows.isEmpty()
            || rows.getFirst().findField("reference_wavenumber_rad_m").isEmpty()
        ? more
        : more.withReference(
            new Curve(rows.stream().map(row -> point(row, "reference_")).toList()));
  }

  private List<Branch> branches(List<NamedCsvRecord> rows, List<Json> entries) {
    requireRows(
        rows,
        entries.stream().flatMapToDouble(entry -> entry.values("legs").stream()).sum(),
        branchesName());
    List<Branch> branches = new ArrayList<>();
    int next = 0;
    for (Json entry : entries) {
      String label = entry.text("label");
      List<Curve> legs = new ArrayList<>();
      for (double size : entry.values("legs").toArray()) {
        List<NamedCsvRecord> leg = rows.subList(next, next + (int) size);
        if (!leg.stream().allMatch(row -> row.getField("branch").equals(Table.inert(label)))) {
          throw new IllegalArgumentException(branchesName() + " has been sorted or relabelled");
        }
        legs.add(curve(leg));
        next += leg.size();
      }
      branches.add(new Branch(label, legs));
    }
    return branches;
  }

  private static void requireRows(List<NamedCsvRecord> rows, double count, String name) {
    if (rows.size() != count) {
      throw new IllegalArgumentException(name + " has lost or gained rows");
    }
  }

  private static Curve curve(List<NamedCsvRecord> rows) {
    return new Curve(rows.stream().map(CurveFiles::estimate).toList());
  }

  private static CurvePoint estimate(NamedCsvRecord row) {
    return point(row, "")
        .withStatus(row.getField("status"))
        .withWavenumberBand(
            Table.number(row, "wavenumber_low_rad_m"), Table.number(row, "wavenumber_high_rad_m"))
        .withGroupVelocityBand(
            Table.number(row, "group_velocity_low_m_s"),
            Table.number(row, "group_velocity_high_m_s"))
        .withEnergyShare(
            row.findField("energy_share").isPresent()
                ? Table.number(row, "energy_share")
                : Double.NaN);
  }

  private static CurvePoint point(NamedCsvRecord row, String prefix) {
    return CurvePoint.of(
            Table.number(row, "frequency_hz"),
            Table.number(row, prefix + "wavenumber_rad_m"),
            Table.number(row, prefix + "group_velocity_m_s"))
        .withAttenuation(Table.number(row, prefix + "attenuation_np_m"));
  }
}
