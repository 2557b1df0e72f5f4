package org.dispersa.format.mat.internal.layout;

import java.util.List;
import java.util.Optional;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.mat.internal.container.Variable;
import org.dispersa.format.mat.internal.container.Workspace;

/**
 * The structure in which Simcenter Testlab exports functions. Its values are in SI units: a label
 * such as g/N tells the quantity, and otherwise only how Testlab shows them.
 *
 * @param path that of the structure
 */
record Testlab(Workspace workspace, String path) {
  /** Where the values lie in the structure. */
  static final String VALUES = ".y_values.values";

  /** The structure whose values these are, if it is one of Testlab's. */
  static Optional<Testlab> around(Variable values, Workspace workspace) {
    String path = values.path().replace('/', '.');
    return path.endsWith(VALUES.substring(1))
        ? Optional.of(
            new Testlab(workspace, path.substring(0, path.length() - VALUES.length() + 1)))
        : Optional.empty();
  }

  boolean isAgainstTime() {
    return axisLabel().matches("[mµu]?s");
  }

  /** Functions may also run against speed or order. */
  boolean isAgainstFrequency() {
    return axisLabel().matches("(?i)(?:k?hz)?");
  }

  private String axisLabel() {
    return String.join("", workspace.textAt(path + "x_values.quantity.label"));
  }

  /** Whether it holds the spectra or cross-powers of responses, and no FRFs. */
  boolean isSpectrum() {
    return workspace.textAt(path + "function_record.type").stream()
        .anyMatch(type -> type.matches("(?i).*(?:spectrum|power).*"));
  }

  /** The axis in Hz or s. Testlab's functions run down the columns. */
  Optional<ArrayAxis> axis(Variable values) {
    if (values.rank() == 0) {
      return Optional.empty();
    }
    int along =
        workspace
            .at(path + "x_values.number_of_values")
            .map(count -> ArrayAxis.indexOf(values, (int) count.first()))
            .filter(axis -> axis >= 0)
            .orElse(0);
    int length = values.shape()[along];
    double start = workspace.at(path + "x_values.start_value").map(Variable::first).orElse(0.0);
    Optional<Values> stamps =
        workspace
            .at(path + "x_values.values")
            .filter(listed -> listed.isRealVector() && listed.size() == length)
            .map(Variable::values)
            .or(
                () ->
                    workspace
                        .at(path + "x_values.increment")
                        .map(step -> ArrayAxis.even(workspace, length, start, step.first())));
    return stamps.map(
        all ->
            new ArrayAxis(
                all,
                along,
                isAgainstTime() ? "s" : "Hz",
                Phrases.quote(path + "x_values"),
                ArrayAxis.Kind.STATED));
  }

  /** A label's unit for values that are already in SI. */
  static FrfUnit inSi(FrfUnit labelled) {
    return new FrfUnit(1, labelled.inverted(), labelled.quantity(), labelled.label());
  }

  /** The names of its functions. */
  List<String> names() {
    return workspace.textAt(path + "function_record.name");
  }
}
