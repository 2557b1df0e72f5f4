package org.dispersa.format.mat.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.format.common.FormGuess;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.RawFrf.Form;
import org.dispersa.format.mat.internal.container.Variable;
import org.dispersa.format.mat.internal.container.Workspace;

/**
 * An array of FRFs: a complex one, two real ones of one shape, or a real one with pairs of columns.
 *
 * @param second the imaginary parts or phases, where they are a variable of their own
 * @param pair what the two real values are, where a name or the user says
 */
record FrfArray(Variable first, Optional<Variable> second, Optional<Form> pair) {
  private static final String FRF =
      "(?:.* )?(?:h|frfs?|tf|response|response"
          + " data|receptances?|mobility|mobilities|accelerances?|inertances?)(?: .*)?";
  private static final String REAL = "re|real";
  private static final String IMAGINARY = "im|imag|imaginary";
  private static final String MAGNITUDE =
      "mag|magnitudes?|ampl?|amplitudes?|abs|gain|mod|modulus|db";
  private static final String PHASE = "ph|pha|phas|phases?|phi|ang|angle|arg";
  private static final String ANGLE = "deg|degrees?|rad|radians?|lag";

  /** Those that the settings name. */
  static List<FrfArray> chosen(ArrayRequest request) {
    Workspace workspace = request.workspace();
    List<Variable> firsts = request.chosen(ArraySettings.FRFS);
    boolean polar = request.has(ArraySettings.PHASE);
    List<Variable> seconds = request.chosen(polar ? ArraySettings.PHASE : ArraySettings.IMAGINARY);
    List<FrfArray> pairs = pairs(request);
    if (firsts.isEmpty()) {
      firsts = seconds.isEmpty() ? firsts : workspace.named(containing(polar ? MAGNITUDE : REAL));
    }
    if (!seconds.isEmpty() && seconds.size() != firsts.size()) {
      throw workspace.fault(
          "%s must name one variable for each of %s"
              .formatted(request.option(ArraySettings.FRFS), Phrases.list(seconds)));
    }
    List<FrfArray> found = new ArrayList<>();
    for (int i = 0; i < firsts.size(); i++) {
      Variable first = firsts.get(i);
      if (seconds.isEmpty()) {
        found.add(
            pairs.stream()
                .filter(named -> named.first() == first)
                .findFirst()
                .orElseGet(() -> alone(first, request)));
      } else if (first.hasShapeOf(seconds.get(i))) {
        found.add(pairOf(first, seconds.get(i), polar, request));
      } else {
        throw workspace.fault(first + " and " + seconds.get(i) + " differ in shape");
      }
    }
    return found;
  }

  static FrfArray alone(Variable array, ArrayRequest request) {
    return new FrfArray(
        array,
        Optional.empty(),
        array.isComplex() ? Optional.of(Form.REAL_IMAGINARY) : request.find(FormGuess.VALUES));
  }

  private static FrfArray pairOf(
      Variable first, Variable second, boolean polar, ArrayRequest request) {
    boolean level = Phrases.words(request.workspace().labelOf(first)).matches(containing("db"));
    Form named = polar ? level ? Form.DB_PHASE : Form.MAGNITUDE_PHASE : Form.REAL_IMAGINARY;
    return new FrfArray(
        first, Optional.of(second), request.find(FormGuess.VALUES).or(() -> Optional.of(named)));
  }

  /**
   * The complex arrays and named pairs that are most likely the FRFs: those with an axis, then
   * those named so, then the largest. More than one list means that they cannot be told apart.
   */
  static List<List<FrfArray>> likeliest(ArrayRequest request) {
    List<FrfArray> all = candidates(request);
    all = Workspace.preferring(all, array -> array.mayHaveAxis(request));
    all = Workspace.preferring(all, FrfArray::isNamedFrf);
    // The same FRFs are often saved in several forms; a complex array counts as slightly larger.
    return Workspace.largest(
        all,
        array -> array.first().name().family(),
        array ->
            3 * array.first().size() + (array.second().isEmpty() ? 2 : array.isPolar() ? 0 : 1));
  }

  static List<FrfArray> candidates(ArrayRequest request) {
    return Stream.concat(
            request.workspace().variables().stream()
                .filter(
                    variable ->
                        variable.isComplex()
                            && (variable.rank() > 0 || OwnFrfs.isOurs(request.workspace())))
                .map(variable -> alone(variable, request)),
            pairs(request).stream())
        .toList();
  }

  /** Real arrays of one shape whose names differ only as Re and Im, or magnitude and phase, do. */
  private static List<FrfArray> pairs(ArrayRequest request) {
    List<FrfArray> found = new ArrayList<>();
    for (boolean polar : new boolean[] {false, true}) {
      List<Variable> firsts = realArrays(polar ? MAGNITUDE : REAL, request.workspace());
      List<Variable> seconds = realArrays(polar ? PHASE : IMAGINARY, request.workspace());
      Map<String, Variable> byStem = new HashMap<>();
      seconds.forEach(second -> byStem.putIfAbsent(stemOf(second), second));
      for (Variable first : firsts) {
        Variable second =
            firsts.size() == 1 && seconds.size() == 1
                ? seconds.getFirst()
                : byStem.get(stemOf(first));
        if (second != null && second != first && second.hasShapeOf(first)) {
          found.add(pairOf(first, second, polar, request));
        }
      }
    }
    return found;
  }

  /** The word may be joined to an H, as in Hmag or reh. */
  private static String containing(String words) {
    return "(?:.* )?h?(?:" + words + ")h?(?: .*)?";
  }

  private static List<Variable> realArrays(String words, Workspace workspace) {
    return workspace.named(containing(words)).stream()
        .filter(part -> !part.isComplex() && part.rank() > 0)
        .toList();
  }

  private static String stemOf(Variable part) {
    String parts = String.join("|", REAL, IMAGINARY, MAGNITUDE, PHASE, ANGLE);
    return Phrases.words(part.path()).replaceAll("\\bh?(?:" + parts + ")h?\\b| ", "");
  }

  /** Whether a name says that its numbers belong to spectra, and so are no time records. */
  static boolean isSpectral(Variable array) {
    return array
        .words()
        .matches(containing("frfs?|mag|magnitudes?|abs|db|phases?|psd|spectrum|coh|coherences?"));
  }

  boolean isNamedFrf() {
    return first.words().matches(FRF);
  }

  boolean isPolar() {
    return pair.filter(form -> form != Form.REAL_IMAGINARY).isPresent();
  }

  /** Whether it is one real array, whose columns must be paired. */
  boolean isTable() {
    return second.isEmpty() && !first.isComplex();
  }

  /** An axis that is in doubt counts: its refusal is raised when the array is read. */
  private boolean mayHaveAxis(ArrayRequest request) {
    try {
      return FrequencyAxis.of(first, request).isPresent();
    } catch (InputException doubt) {
      return true;
    }
  }

  /** Whether the file says outright that it runs against frequency. */
  boolean hasStatedAxis(ArrayRequest request) {
    try {
      return FrequencyAxis.of(first, request)
          .filter(axis -> axis.kind() != ArrayAxis.Kind.INFERRED)
          .isPresent();
    } catch (InputException doubt) {
      return false;
    }
  }

  @Override
  public String toString() {
    return first + second.map(other -> " with " + Phrases.quote(other.path())).orElse("");
  }
}
