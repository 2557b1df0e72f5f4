package org.dispersa.workbench.internal.form;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dispersa.api.settings.Setting;
import org.dispersa.study.Registry;
import org.dispersa.study.Study;
import org.dispersa.workbench.internal.widgets.Notices;
import org.eclipse.jdt.annotation.Nullable;

/** Rewords messages, which name settings as the command line does, with the labels of the forms. */
public final class FormTerms {
  private static final String WORD = "([a-z][a-z0-9-]*+)";
  private static final Pattern OPTION =
      Pattern.compile(
          "(?<![\\w/\\\\.-])(?:--set " + WORD + "\\.|--|" + WORD + "\\.)" + WORD + "(=?)");

  private static final Pattern FAULTY = Pattern.compile("(?:" + WORD + ": )?" + WORD + ": ");

  private FormTerms() {}

  /** The message with each option of a general setting or an installed extension as its label. */
  public static String of(String message, Registry registry) {
    // A faulty value is reported as "id: key: why".
    Matcher faulty = FAULTY.matcher(message);
    if (faulty.lookingAt()) {
      Optional<Setting<?>> setting = find(faulty.group(1), faulty.group(2), registry);
      if (setting.isPresent()) {
        return setting.get().label() + ": " + of(message.substring(faulty.end()), registry);
      }
    }
    return OPTION
        .matcher(message)
        .replaceAll(option -> Matcher.quoteReplacement(label(option, registry)));
  }

  /** The same for each of some notices. */
  public static List<Notices.Notice> of(List<Notices.Notice> notices, Registry registry) {
    return notices.stream()
        .map(one -> new Notices.Notice(one.level(), of(one.text(), registry)))
        .toList();
  }

  private static String label(MatchResult option, Registry registry) {
    String id = option.group(1) != null ? option.group(1) : option.group(2);
    return find(id, option.group(3), registry)
        .map(
            setting ->
                (setting.isAdvanced() ? "the advanced setting “" : "the setting “")
                    + setting.label()
                    + (option.group(4).isEmpty() ? "”" : "” = "))
        .orElse(option.group());
  }

  /** An extension's setting, or a general one if there is no id. */
  private static Optional<Setting<?>> find(@Nullable String id, String key, Registry registry) {
    boolean known = id == null || Study.REFERENCE.equals(id) || registry.find(id).isPresent();
    return known
        ? registry.settings(id == null ? Study.GENERAL : id).stream()
            .filter(setting -> setting.key().equals(key))
            .findFirst()
        : Optional.empty();
  }
}
