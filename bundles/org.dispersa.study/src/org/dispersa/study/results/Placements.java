package org.dispersa.study.results;

import java.util.Optional;
import org.dispersa.api.data.Placement;
import org.dispersa.api.data.Point;
import org.dispersa.api.data.Values;

/** Where a channel was measured, as members of its JSON object. What is unknown is left out. */
final class Placements {
  private Placements() {}

  static Json addTo(Json json, Placement placement) {
    placement.number().ifPresent(number -> json.put("number", number));
    if (!placement.file().isEmpty()) {
      json.put("file", placement.file());
    }
    if (!placement.group().isEmpty()) {
      json.put("group", placement.group());
    }
    // Release 1 needs this key, so it is null if unknown.
    json.put("position_m", placement.position().orElse(Double.NaN));
    placement.point().ifPresent(point -> json.put("point_m", values(point)));
    placement.sourcePosition().ifPresent(metres -> json.put("source_position_m", metres));
    placement.sourcePoint().ifPresent(point -> json.put("source_point_m", values(point)));
    return json;
  }

  private static Values values(Point point) {
    return Values.of(point.x(), point.y(), point.z());
  }

  static Placement read(Json json) {
    Placement placement =
        Placement.UNKNOWN
            .withFile(json.has("file") ? json.text("file") : "")
            .withGroup(json.has("group") ? json.text("group") : "");
    if (json.has("number")) {
      placement = placement.withNumber((int) json.number("number"));
    }
    if (!Double.isNaN(json.number("position_m"))) {
      placement = placement.withPosition(json.number("position_m"));
    }
    if (json.has("source_position_m")) {
      placement = placement.withSourcePosition(json.number("source_position_m"));
    }
    placement = point(json, "point_m").map(placement::withPoint).orElse(placement);
    return point(json, "source_point_m").map(placement::withSourcePoint).orElse(placement);
  }

  private static Optional<Point> point(Json json, String key) {
    if (!json.has(key)) {
      return Optional.empty();
    }
    Values xyz = json.values(key);
    return Optional.of(new Point(xyz.get(0), xyz.get(1), xyz.get(2)));
  }
}
