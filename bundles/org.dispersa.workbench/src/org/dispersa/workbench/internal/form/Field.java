package org.dispersa.workbench.internal.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.dispersa.api.settings.Setting;
import org.dispersa.workbench.internal.widgets.Controls;
import org.dispersa.workbench.internal.widgets.Look;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** One row of a form: a setting's label, its editor and unit, and below them any fault. */
final class Field {
  /** A pause in typing after which a fault is pointed out. */
  private static final int PATIENCE_MS = 700;

  private static final int LABEL_CHARACTERS = 18;
  private static final int UNIT_CHARACTERS = 6;

  private final Setting<?> setting;
  private final SettingsForm.Listener listener;
  private final Composite row;
  private final Control editor;
  private final Label unit;
  private final Label fault;
  private final Runnable check = this::check;
  private String text = "";
  private Object gesture = new Object();
  private boolean showing;

  Field(Composite parent, Setting<?> setting, SettingsForm.Listener listener, HelpStrip help) {
    this.setting = setting;
    this.listener = listener;
    row = Controls.grid(parent, 3);
    ((GridLayout) row.getLayout()).horizontalSpacing = 4;
    double character = Look.characterWidth();
    Label label = Controls.paragraph(row, setting.label());
    GridDataFactory.swtDefaults()
        .hint((int) (LABEL_CHARACTERS * character), SWT.DEFAULT)
        .applyTo(label);
    editor = createEditor();
    unit = Controls.aside(row, "");
    GridDataFactory.swtDefaults()
        .hint((int) (UNIT_CHARACTERS * character), SWT.DEFAULT)
        .applyTo(unit);
    fault = Controls.aside(row, "");
    fault.setForeground(Look.fault());
    ((GridData) fault.getLayoutData()).horizontalSpan = 3;
    Controls.show(fault, false);
    help.explain(label, () -> Wording.help(setting));
    help.explain(editor, () -> Wording.help(setting));
  }

  Setting<?> setting() {
    return setting;
  }

  private Control createEditor() {
    if (setting.kind() == Setting.Kind.FLAG && setting.defaultText().isPresent()) {
      Button box = new Button(row, SWT.CHECK);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
      box.addListener(SWT.Selection, event -> choose(box.getSelection() ? 0 : 1));
      return box;
    }
    if (!setting.choices().isEmpty()) {
      Combo combo = Controls.choice(row, index -> choose(index - blanks()));
      List<String> items = new ArrayList<>(setting.choices());
      items.addAll(0, Collections.nCopies(blanks(), Wording.placeholder(setting)));
      Controls.fill(combo, items, 0);
      return combo;
    }
    Text entry = new Text(row, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(entry);
    entry.setMessage(Wording.placeholder(setting));
    entry.addListener(SWT.Modify, event -> typed(entry.getText().strip()));
    entry.addListener(SWT.FocusOut, event -> gesture = new Object());
    entry.addListener(SWT.DefaultSelection, event -> gesture = new Object());
    return entry;
  }

  /** How many items precede the choices in a list: one if none need be chosen. */
  private int blanks() {
    return setting.defaultText().isPresent() ? 0 : 1;
  }

  private void choose(int index) {
    if (index != Wording.choice(setting, text)) {
      listener.edited(setting.key(), index < 0 ? "" : setting.choices().get(index), new Object());
    }
  }

  private void typed(String value) {
    if (!showing && !value.equals(text)) {
      text = value;
      // Half-typed text is rarely valid, so a fault waits for a pause, but goes at once.
      if (Wording.fault(setting, text).isEmpty()) {
        check();
      }
      row.getDisplay().timerExec(PATIENCE_MS, check);
      listener.edited(setting.key(), value, gesture);
    }
  }

  void show(String value, boolean shown) {
    Controls.show(row, shown);
    boolean changed = !value.equals(text);
    text = value;
    showing = true;
    switch (editor) {
      case Button box -> box.setSelection(Wording.choice(setting, text) == 0);
      case Combo combo ->
          Controls.fill(combo, List.of(combo.getItems()), Wording.choice(setting, text) + blanks());
      case Text entry when changed -> entry.setText(text);
      default -> {}
    }
    showing = false;
    Controls.setText(unit, Wording.unit(setting, text));
    if (changed || text.isEmpty()) {
      gesture = changed ? new Object() : gesture;
      check();
    }
  }

  private void check() {
    if (!row.isDisposed()) {
      Optional<String> why = Wording.fault(setting, text);
      Controls.setText(fault, why.orElse(""));
      Controls.show(fault, why.isPresent());
    }
  }
}
