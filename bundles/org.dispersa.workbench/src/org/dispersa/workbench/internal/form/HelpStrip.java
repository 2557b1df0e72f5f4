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
  private static final int LEAST_LINES = 3;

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
    control.addListener(SWT.MouseEnter, event -> show(help.get()));
    control.addListener(SWT.FocusIn, event -> show(help.get()));
  }

  private void show(String help) {
    text.setText(Controls.plain(help));
    // It only ever grows, or it would jump about under a moving mouse.
    GridData cell = (GridData) text.getLayoutData();
    int needed = text.computeSize(text.getSize().x, SWT.DEFAULT).y;
    if (needed > cell.heightHint && text.getSize().x > 0) {
      cell.heightHint = Math.min(needed, text.getShell().getSize().y / 6);
      text.requestLayout();
    }
  }
}
