package org.dispersa.workbench.internal.widgets;

import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** A heading that shows or hides what lies below it. */
public final class Fold {
  private final Composite whole;
  private final Link heading;
  private final Composite body;
  private final String title;
  private boolean open;
  private int count;

  /** A closed fold in a grid of one column. */
  public Fold(Composite parent, String title) {
    this.title = title;
    whole = Controls.grid(parent, 1);
    heading = Controls.link(whole, title, () -> setOpen(!open));
    body = Controls.grid(whole, 1);
    ((GridLayout) body.getLayout()).marginBottom = 4;
    setOpen(false);
  }

  /** The heading and the body together. */
  public Composite control() {
    return whole;
  }

  /** The parent of what is folded away. */
  public Composite body() {
    return body;
  }

  private void setOpen(boolean value) {
    open = value;
    retitle();
    Controls.show(body, open);
  }

  /** Tells in the heading how many things inside are set, so that none is overlooked. */
  public void setCount(int value) {
    if (value != count) {
      count = value;
      retitle();
      Controls.relayout(heading);
    }
  }

  private void retitle() {

    heading.setText(
        (open ? "▾ " : "▸ ") + Controls.anchor(title) + (count > 0 ? " (" + count + ")" : ""));
  }
}
