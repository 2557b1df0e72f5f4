package org.dispersa.format.csv.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.dispersa.format.common.AxisUnits;
import org.dispersa.format.common.Phrases;

/** The words by which column names, in several languages, tell what the columns hold. */
final class RoleWords {
  private record Rule(Role role, Pattern anywhere, Pattern alone) {}

  private static final String COHERENCE =
      "coh|coherences?|koharenz|coherencia|coerencia|когерентность|相干|gamma 2";
  private static final String HERTZ = "(?:in )?(?:(?:[km] ?)?hz|rad (?:per )?s(?:ec)?)";
  private static final String LENGTH = "(?: (?:in )?" + AxisUnits.LENGTH + ")?";

  /** In order of precedence, so that "Amplitude (real)" is a real part. */
  private static final List<Rule> RULES =
      List.of(
          rule(
              Role.SKIP,
              "psd|csd|(?:auto|cross)"
                  + " ?(?:spectrum|spectra|power)|std|stdev|uncertainty|error|comments?|notes?",
              "index|idx|no|nr|n|row|line|bin|unnamed 0|samples?(?: (?:no|number|index))?"),
          rule(Role.COHERENCE, COHERENCE, "γ 2"),
          rule(
              Role.PHASE,
              "phase|phases|phas|pha|phs|ph|angle|ang|arg|phi|φ|lag|winkel|phasenwinkel|fase|相位|位相|фаза|deg|degrees?|grad",
              "rad|radians?"),
          rule(
              Role.IMAGINARY,
              "im|imag|im(?:ag)?(?:h|frf)|imaginary|imaginar(?:teil|e|i[ao])?|imaginaire|imagpart|虚部|мнимая",
              "(?:h |frf )?(?:\\d+ )?i(?: \\d+)?|hi"),
          rule(
              Role.REAL,
              "re|real|re(?:al)?(?:h|frf)|realteil|reell?e?|reale|realpart|实部|実部|деиствительная|вещественная",
              "(?:h |frf )?(?:\\d+ )?r(?: \\d+)?|hr"),
          rule(
              Role.MAGNITUDE,
              "mag|magn|magnitude|magnitud|abs|amp|ampl|amplitude|amplitud|ampiezza|modulus|modulo|module|mod|betrag|gain|幅值|振幅|амплитуда|модуль",
              "level"),
          rule(
              Role.FREQUENCY,
              "freqs?|frequency(?!"
                  + " response)|frequencies|frequenz|kreisfrequenz|frequence|frequenza|frequencia|frecuencia|frequentie|omega|ω|频率|周波数|частота",
              "(?:(?:f|fr|frq|w|x|x axis|x values?|abscissa) ?)?" + HERTZ + "|f|w|frq"),
          rule(
              Role.TIME,
              "(?!)",
              "(?:(?:relative|elapsed|sample) )?(?:times?|timestamps?|zeit|temps|tempo|tiempo|время|时间|時間|t)"
                  + "(?: (?:stamps?|axis|plot \\d+|(?<!^t )\\d+|in|[mnuμ]? ?s|[a-z]{0,5}sec(?:onds?)?|min|.?秒)){0,4}"),
          coordinate(Role.X, "x"),
          coordinate(Role.Y, "y"),
          coordinate(Role.Z, "z"),
          coordinate(Role.POSITION, "(?:x )?(?:" + Place.WORDS + ")"),
          rule(
              Role.CHANNEL,
              "(?!)",
              "(?:channel|chan|ch|point|pt|node|sensor|dof|name|label|response|direction|dir|reference|ref|kanal|punkt)(?:"
                  + " id| no| number| name)?"));

  private static final Pattern WORD =
      Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})|\\p{L}+");
  private static final Pattern BARS = Pattern.compile("\\|.+\\|");

  private RoleWords() {}

  private static Rule rule(Role role, String anywhere, String alone) {
    return new Rule(
        role, Pattern.compile("(?<![^ ])(?:" + anywhere + ")(?![^ ])"), Pattern.compile(alone));
  }

  private static Rule coordinate(Role role, String name) {
    return rule(
        role,
        "(?!)",
        "(?:sensor |response |pos |position |coord )?"
            + name
            + "(?: pos| position| coord| coordinate)?"
            + LENGTH);
  }

  static boolean mentionsCoherence(String text) {
    return Pattern.compile("(?<![^ ])(?:" + COHERENCE + ")(?![^ ])")
        .matcher(Phrases.words(text))
        .find();
  }

  /** Whether a label names the negative of a phase or an imaginary part: a lag, or −Im(H). */
  static boolean isNegative(String label) {
    return label.matches("[-−]\\p{L}.*")
        || Phrases.words(label)
            .matches(
                ".*(?:\\b(?:lags?|lagging|retard|retraso|atraso|minus)\\b|nacheil|отставание|滞后).*");
  }

  /** A label with the usual abbreviations of motions written out. */
  static String spelledOut(String label) {
    return label
        .replaceAll("(?i)(?<!\\p{L})acc(?:el)?(?!\\p{L})", "acceleration")
        .replaceAll("(?i)(?<!\\p{L})velo?(?!\\p{L})", "velocity")
        .replaceAll("(?i)(?<!\\p{L})displ?(?!\\p{L})", "displacement");
  }

  /** The role that a label shows. Above or below the names, only values and frequency count. */
  static Role roleOf(String label, boolean besideNames) {
    String words = Phrases.words(label);
    for (Rule rule : RULES) {
      boolean counts =
          !besideNames
              || rule.role().isValue()
              || rule.role() == Role.FREQUENCY
              || rule.role() == Role.COHERENCE;
      if (counts
          && !words.isEmpty()
          && (rule.anywhere().matcher(words).find() || rule.alone().matcher(words).matches())) {
        return rule.role();
      }
    }
    return label.matches(".*(?:°(?![CF])|∠).*")
        ? Role.PHASE
        : BARS.matcher(label).find() ? Role.MAGNITUDE : Role.UNKNOWN;
  }

  /** The label without the words that show the given role. */
  static String without(String label, Role role) {
    return RULES.stream()
        .filter(rule -> rule.role() == role)
        .findFirst()
        .map(
            rule ->
                WORD.matcher(label)
                    .replaceAll(
                        word -> {
                          String bare = Phrases.words(word.group());
                          return rule.anywhere().matcher(bare).matches()
                                  || rule.alone().matcher(bare).matches()
                              ? ""
                              : "$0";
                        }))
        .orElse(label);
  }
}
