package org.dispersa.workbench.internal.importing;

import java.util.Objects;
import java.util.Optional;
import org.dispersa.study.Registry;
import org.dispersa.study.Study;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** The dialog that makes a study of measurement files, or changes the files of one. */
public final class ImportDialog extends Dialog {
  private final Study given;
  private final Registry registry;
  private final FilePrompts prompts;
  private @Nullable ImportPage page;

  /** A dialog that starts from a study's files and settings. */
  public ImportDialog(Shell parent, Study study, Registry registry, FilePrompts prompts) {
    super(parent);
    this.given = study;
    this.registry = registry;
    this.prompts = prompts;
  }

  /** Opens the dialog, and returns the study unless the user cancels. */
  public Optional<Study> ask() {
    return open() == OK ? Optional.ofNullable(page).map(ImportPage::study) : Optional.empty();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    Rectangle screen = getShell().getMonitor().getClientArea();
    return new Point(Math.min(1100, screen.width - 40), Math.min(760, screen.height - 50));
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Import Measurements");
    Composite area = (Composite) super.createDialogArea(parent);
    page = new ImportPage(area, given, registry, prompts, ready -> getButton(OK).setEnabled(ready));
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, OK, "Import and Run", true).setEnabled(false);
    createButton(parent, CANCEL, "Cancel", false);
    Objects.requireNonNull(page).read();
  }
}
