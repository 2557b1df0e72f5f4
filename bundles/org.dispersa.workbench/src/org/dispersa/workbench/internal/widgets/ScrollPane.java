package org.dispersa.workbench.internal.widgets;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** A column of controls that wraps to the pane's width and scrolls up and down. */
public final class ScrollPane extends ScrolledComposite {
  private static final int WHEEL_PIXELS = 18;

  private final Composite column = new Composite(this, SWT.NONE);
  private boolean pending;

  /** A pane that fills its parent's cell, with a margin around its column. */
  public ScrollPane(Composite parent, int margin) {
    super(parent, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(this);
    GridLayoutFactory.fillDefaults().margins(margin, margin).spacing(0, 6).applyTo(column);
    column.setBackground(Look.ground());
    column.setBackgroundMode(SWT.INHERIT_DEFAULT);
    setContent(column);
    setExpandHorizontal(true);
    setExpandVertical(true);
    setShowFocusedControl(true);
    // A scroll bar that shows only under the mouse would hide that there is more.
    setScrollbarsMode(SWT.NONE);
    getVerticalBar().setIncrement(WHEEL_PIXELS);
    addListener(SWT.Resize, event -> fit());
  }

  /** The parent of all that scrolls. */
  public Composite column() {
    return column;
  }

  /** The pane that a control lies in. */
  public static Optional<ScrollPane> around(Control control) {
    Control parent = control;
    while (parent != null && !(parent instanceof ScrollPane) && !(parent instanceof Shell)) {
      parent = parent.getParent();
    }
    return parent instanceof ScrollPane pane ? Optional.of(pane) : Optional.empty();
  }

  /** Scrolls until a control is in view, once pending changes of size are through. */
  public void reveal(Control control) {
    getDisplay()
        .asyncExec(
            () -> {
              if (!control.isDisposed()) {
                showControl(control);
              }
            });
  }

  /** Keeps the wheel from changing a control that happens to pass under the mouse. */
  void takeWheelFrom(Control control) {
    control.addListener(
        SWT.MouseWheel,
        event -> {
          event.doit = false;
          setOrigin(0, getOrigin().y - event.count * WHEEL_PIXELS);
        });
  }

  void fitSoon() {
    if (!pending) {
      pending = true;
      getDisplay().asyncExec(this::fit);
    }
  }

  private void fit() {
    pending = false;
    if (!isDisposed() && getClientArea().width > 0) {
      setMinHeight(column.computeSize(getClientArea().width, SWT.DEFAULT, false).y);
    }
  }
}
