package org.dispersa.workbench.internal.plugins;

import org.dispersa.study.Registry;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Lists, installs and removes third-party plug-ins. Their extensions come and go at once. */
public final class PluginsDialog extends Dialog {
  private final Registry registry;
  private final FilePrompts prompts;

  /** A dialog on the plug-ins of the user's own area. */
  public PluginsDialog(Shell parent, Registry registry, FilePrompts prompts) {
    super(parent);
    this.registry = registry;
    this.prompts = prompts;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return new Point(820, 540);
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Plug-ins");
    Composite area = (Composite) super.createDialogArea(parent);
    new PluginsPage(area, registry, prompts);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, CANCEL, "Close", false);
  }
}
