package org.dispersa.api.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One function in a file, FRF or not, as it stands there before any unit conversion.
 *
 * @param kind what it is, such as {@code FRF}, {@code coherence} or {@code time response}
 * @param sumAbs the sum of the magnitudes of its values, a checksum
 * @param details whatever else the file says of it, under lower-case keys such as {@code quantity},
 *     {@code unit}, {@code x_unit}, {@code position_m}, {@code response} and {@code reference}
 */
public record FileEntry(
    String name,
    String kind,
    int points,
    double xFirst,
    double xLast,
    double sumAbs,
    Map<String, String> details) {
  /** Copies the details, keeping their order. */
  public FileEntry {
    details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
  }

  /** Describes one channel of a measurement. */
  public static FileEntry of(Channel channel, Measurement measurement) {
    Values axis = channel.frequenciesHz();
    double sum = 0;
    for (int line = 0; line < axis.size(); line++) {
      double magnitude = Math.hypot(channel.real().get(line), channel.imaginary().get(line));
      sum += Double.isNaN(magnitude) ? 0 : magnitude;
    }
    Map<String, String> details = new LinkedHashMap<>();
    measurement.quantity().ifPresent(quantity -> details.put("quantity", quantity.id()));
    measurement.unit().ifPresent(unit -> details.put("unit", unit));
    channel.position().ifPresent(metres -> details.put("position_m", Double.toString(metres)));
    boolean empty = axis.size() == 0;
    return new FileEntry(
        channel.name(),
        "FRF",
        axis.size(),
        empty ? Double.NaN : axis.first(),
        empty ? Double.NaN : axis.last(),
        sum,
        details);
  }
}
