package org.dispersa.workbench.internal.form;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dispersa.api.settings.Setting;
import org.dispersa.study.GeneralSettings;
import org.dispersa.study.Provider;
import org.dispersa.study.Registry;
import org.dispersa.workbench.internal.widgets.Notices;

/** Rewords messages, which name settings as the command line does, with the labels of the forms. */
public final class FormTerms {
  private static final String WORD = "([a-z][a-z0-9-]*+)";
  private static final Pattern OPTION =
      Pattern.compile(
          "(?<![\\w/\\\\.-])(?:--set " + WORD + "\\.|--|" + WORD + "\\.)" + WORD + "(=?)");

  private FormTerms() {}

  /** The message with each option of a general setting or an installed extension as its label. */
  public static String of(String message, Registry registry) {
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
    List<Setting<?>> settings =
        id == null
            ? GeneralSettings.ALL
            : registry.find(id).map(Provider::settings).orElse(List.of());
    for (Setting<?> setting : settings) {
      if (setting.key().equals(option.group(3))) {
        return (setting.isAdvanced() ? "the advanced setting “" : "the setting “")
            + setting.label()
            + (option.group(4).isEmpty() ? "”" : "” = ");
      }
    }
    return option.group();
  }
}
