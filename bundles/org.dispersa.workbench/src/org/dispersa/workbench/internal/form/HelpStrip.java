package org.dispersa.workbench.internal.form;

import java.util.function.Supplier;
import org.dispersa.workbench.internal.widgets.Controls;
import org.dispersa.workbench.internal.widgets.Look;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A fixed place for the help of the setting under the mouse, so that forms never shift for it. */
public final class HelpStrip {
  private static final int LEAST_LINES = 4;

  private final Composite strip;
  private final Label text;

  /** A strip that fills the width of its parent's cell. */
  public HelpStrip(Composite parent) {
    strip = Controls.grid(parent, 1);
    GridLayoutFactory.fillDefaults().margins(10, 6).applyTo(strip);
    strip.setBackground(Look.tint(Look.muted(), 0.07));
    strip.setBackgroundMode(SWT.INHERIT_DEFAULT);
    text = Controls.aside(strip, "Point at a setting to see its help here.");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, LEAST_LINES * text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
        .applyTo(text);
  }

  /** The strip as a whole. */
  public Composite control() {
    return strip;
  }

  /** Shows a text while a control has the mouse or the focus, and until another has. */
  public void explain(Control control, Supplier<String> help) {
    control.addListener(SWT.MouseEnter, event -> show(help.get(), control));
    control.addListener(SWT.FocusIn, event -> show(help.get(), control));
  }

  private void show(String help, Control subject) {
    text.setText(Controls.plain(help));
    // It never shrinks, or it would jump about; and never grows over what is about to be clicked.
    GridData cell = (GridData) text.getLayoutData();
    int needed =
        Math.min(
            text.computeSize(text.getSize().x, SWT.DEFAULT).y, text.getShell().getSize().y / 6);
    int room = strip.toDisplay(0, 0).y - subject.toDisplay(subject.getSize()).y;
    if (needed > cell.heightHint && needed - cell.heightHint < room && text.getSize().x > 0) {
      cell.heightHint = needed;
      text.requestLayout();
    }
  }
}
