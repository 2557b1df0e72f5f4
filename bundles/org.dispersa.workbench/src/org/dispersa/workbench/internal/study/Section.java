package org.dispersa.workbench.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dispersa.api.settings.Setting;
import org.dispersa.workbench.internal.form.FormTerms;
import org.dispersa.workbench.internal.form.HelpStrip;
import org.dispersa.workbench.internal.form.SettingsForm;
import org.dispersa.workbench.internal.session.Runs;
import org.dispersa.workbench.internal.session.Session;
import org.dispersa.workbench.internal.widgets.Controls;
import org.dispersa.workbench.internal.widgets.Fold;
import org.dispersa.workbench.internal.widgets.Look;
import org.dispersa.workbench.internal.widgets.Notices;
import org.dispersa.workbench.internal.widgets.ScrollPane;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** One step of the study: its heading and state, its controls, its notes, and then its forms. */
final class Section {

  private final Session session;
  private final HelpStrip help;
  private final Composite whole;
  private final Label state;
  private final Composite controls;
  private final Notices notices;
  private final Fold remarksFold;
  private final Notices remarks;
  private final Composite forms;
  private final Map<String, SettingsForm> shownForms = new LinkedHashMap<>();
  private List<Form> shown = List.of();

  /**
   * A form for the settings that a study keeps under an id.
   *
   * @param title the heading under which it is folded away; empty if it is in plain view
   */
  record Form(String id, String title, List<Setting<?>> settings) {}

  Section(Composite parent, String title, Session session, HelpStrip help) {
    this.session = session;
    this.help = help;
    whole = Controls.grid(parent, 1);
    Composite rule = new Composite(whole, SWT.NONE);
    rule.setBackground(Look.tint(Look.muted(), 0.2));
    GridDataFactory.fillDefaults().hint(1, 1).applyTo(rule);
    Composite header = Controls.grid(whole, 2);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(Controls.heading(header, title, 1));
    state = Controls.label(header, "");
    state.setFont(Look.small());
    controls = Controls.grid(whole, 1);
    notices = new Notices(whole);
    remarksFold = new Fold(whole, "Assumed and found");
    remarks = new Notices(remarksFold.body());
    forms = Controls.grid(whole, 1);
  }

  /** The parent of the controls that come before the notes. */
  Composite controls() {
    return controls;
  }

  void setVisible(boolean visible) {
    Controls.show(whole, visible);
  }

  void showState(Runs.State now) {
    Controls.setText(
        state,
        switch (now) {
          case NOT_RUN -> "not run";
          case RUNNING -> "running…";
          case CURRENT -> "up to date";
          case STALE -> "stale";
          case FAILED -> "failed";
        });
    state.setForeground(
        switch (now) {
          case NOT_RUN -> Look.muted();
          case RUNNING, CURRENT -> Look.accent();
          case STALE -> Look.caution();
          case FAILED -> Look.fault();
        });
  }

  /** Shows errors and warnings, and folds the remarks away unless they are what is wanted. */
  void showNotices(List<Notices.Notice> all, boolean withRemarks) {
    Map<Boolean, List<Notices.Notice>> byFolded =
        FormTerms.of(all, session.registry()).stream()
            .collect(
                Collectors.partitioningBy(
                    one -> !withRemarks && one.level() == Notices.Level.INFO));
    List<Notices.Notice> folded = byFolded.getOrDefault(true, List.of());
    remarks.show(folded);
    remarksFold.setCount(folded.size());
    Controls.show(remarksFold.control(), !folded.isEmpty());
    if (notices.show(byFolded.getOrDefault(false, List.of()))
        && all.stream().anyMatch(one -> one.level() == Notices.Level.ERROR)) {
      ScrollPane.around(whole).ifPresent(pane -> pane.reveal(notices.control()));
    }
  }

  /** Shows forms with the study's values, and builds them anew only if they are other forms. */
  void showForms(List<Form> wanted) {
    if (!wanted.equals(shown)) {
      shown = wanted;
      shownForms.clear();
      Controls.clear(forms);
      wanted.stream().filter(form -> !form.settings().isEmpty()).forEach(this::build);
    }
    Controls.show(forms, !shownForms.isEmpty());
    shownForms.forEach((id, form) -> form.show(session.study().settings(id)));
  }

  private void build(Form form) {
    Composite parent = form.title().isEmpty() ? forms : new Fold(forms, form.title()).body();
    shownForms.put(
        form.id(),
        new SettingsForm(
            parent,
            form.settings(),
            (key, text, gesture) ->
                session.edit(session.study().withSetting(form.id(), key, text), gesture),
            help));
  }
}
