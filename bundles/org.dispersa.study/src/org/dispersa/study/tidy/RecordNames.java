package org.dispersa.study.tidy;

import java.util.List;
import org.dispersa.api.data.Take;

/** Names takes and traces in messages. */
final class RecordNames {
  private static final int MOST = 4;

  private RecordNames() {}

  static String of(List<Take> takes) {
    return few(takes.stream().map(Take::name).toList());
  }

  static String few(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(MOST, names.size())))
        + (names.size() > MOST ? " and " + (names.size() - MOST) + " more" : "");
  }
}
