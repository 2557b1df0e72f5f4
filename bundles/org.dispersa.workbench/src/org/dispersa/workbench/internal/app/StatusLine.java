package org.dispersa.workbench.internal.app;

import jakarta.inject.Inject;
import org.dispersa.workbench.internal.session.Runs;
import org.dispersa.workbench.internal.session.Session;
import org.dispersa.workbench.internal.widgets.Controls;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** The foot of the window: what a run is doing and how far it is, or how it ended. */
public final class StatusLine {
  private static final int STEPS = 1000;

  /** Builds the line. */
  @Inject
  public StatusLine(Composite parent, Session session) {
    Composite line = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 3).spacing(10, 0).applyTo(line);
    ProgressBar bar = new ProgressBar(line, SWT.SMOOTH);
    bar.setMaximum(STEPS);
    GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(bar);
    Label text = Controls.label(line, "");
    GridDataFactory.create(GridData.FILL_HORIZONTAL).hint(100, SWT.DEFAULT).applyTo(text);
    session.follow(
        line,
        () -> {
          Runs runs = session.runs();
          Controls.show(bar, runs.isRunning());
          bar.setSelection((int) (STEPS * runs.fraction()));
          text.setText(Controls.plain(runs.status().lines().findFirst().orElse("")));
        });
  }
}
