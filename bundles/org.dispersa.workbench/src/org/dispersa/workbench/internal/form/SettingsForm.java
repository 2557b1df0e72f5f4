package org.dispersa.workbench.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dispersa.api.settings.Setting;
import org.dispersa.api.settings.Settings;
import org.dispersa.workbench.internal.widgets.Controls;
import org.dispersa.workbench.internal.widgets.Fold;
import org.eclipse.swt.widgets.Composite;

/**
 * The form of any list of declared settings. It holds no values of its own: it reports each edit,
 * and shows what it is then given.
 */
public final class SettingsForm {
  private final List<Setting<?>> declared;
  private final List<Field> fields = new ArrayList<>();
  private final Optional<Fold> advanced;

  /** Where a form reports to. */
  public interface Listener {
    /**
     * The user has changed a setting, perhaps to text that is not valid; empty text is the default.
     *
     * @param gesture the same object for all the keystrokes of one edit, which undo takes as one
     */
    void edited(String key, String text, Object gesture);
  }

  /** Builds a form in a grid of one column. */
  public SettingsForm(
      Composite parent, List<Setting<?>> declared, Listener listener, HelpStrip help) {
    this.declared = declared;
    addFields(parent, false, listener, help);
    advanced =
        declared.stream().anyMatch(Setting::isAdvanced)
            ? Optional.of(new Fold(parent, "Advanced"))
            : Optional.empty();
    advanced.ifPresent(fold -> addFields(fold.body(), true, listener, help));
  }

  private void addFields(Composite parent, boolean folded, Listener to, HelpStrip help) {
    for (Setting<?> setting : declared) {
      if (setting.isAdvanced() == folded) {
        fields.add(new Field(parent, setting, to, help));
      }
    }
  }

  /** Shows what was typed, by key, and hides the settings that do not apply to it. */
  public void show(Map<String, String> typed) {
    boolean anyAdvanced = false;
    int changed = 0;
    for (Field field : fields) {
      Setting<?> setting = field.setting();
      String text = typed.getOrDefault(setting.key(), "");
      // A faulty value stops a run even where it does not apply, so it must stay within reach.
      boolean shown =
          Settings.applies(setting, declared, typed)
              || !text.isEmpty() && Wording.fault(setting, text).isPresent();
      field.show(text, shown);
      if (shown && setting.isAdvanced()) {
        anyAdvanced = true;
        boolean usual = text.isEmpty() || text.equals(setting.defaultText().orElse(Setting.AUTO));
        changed += usual ? 0 : 1;
      }
    }
    if (advanced.isPresent()) {
      Controls.show(advanced.get().control(), anyAdvanced);
      advanced.get().setCount(changed);
    }
  }
}
