package org.dispersa.format.csv.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.dispersa.api.InputException;
import org.dispersa.api.settings.Setting;
import org.dispersa.format.csv.internal.table.Table;

/** Reads the setting in which a user lists what each column holds. */
final class ColumnList {
  private ColumnList() {}

  /** The headings with the roles that a list gives them. */
  static List<Heading> apply(String list, Table table, List<Heading> headings) {
    Setting<String> word = Setting.choice("role", "Role", Role.choices());
    List<Role> roles = new ArrayList<>();
    for (String item : list.strip().split("\\s*,\\s*")) {
      String full =
          "re".equalsIgnoreCase(item) ? "real" : "im".equalsIgnoreCase(item) ? "imaginary" : item;
      try {
        roles.add(
            word.parse(full)
                .map(name -> Role.valueOf(name.toUpperCase(Locale.ROOT)))
                .orElse(Role.SKIP));
      } catch (InputException e) {
        throw new InputException("csv.columns: " + e.getMessage());
      }
    }
    if (roles.size() > headings.size()) {
      throw new InputException(
          table.file(),
          "csv.columns lists " + roles.size() + " columns but the rows have " + headings.size());
    }
    int tail =
        (int)
            roles.reversed().stream()
                .takeWhile(role -> role.isValue() || role == Role.COHERENCE)
                .count();
    for (int column = roles.size(); column < headings.size(); column++) {
      boolean spare =
          table.columns().get(column).isEmpty() && headings.get(column).text().isEmpty();
      roles.add(tail == 0 || spare ? Role.SKIP : roles.get(column - tail));
    }
    return IntStream.range(0, headings.size())
        .mapToObj(column -> headings.get(column).with(roles.get(column)))
        .toList();
  }
}
