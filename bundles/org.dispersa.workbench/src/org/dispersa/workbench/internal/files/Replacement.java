package org.dispersa.workbench.internal.files;

import org.dispersa.workbench.internal.widgets.Controls;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** The question before a file is replaced. Enter and Escape both say No. */
final class Replacement {
  private static final int YES = 0;
  private static final int NO = 1;

  private Replacement() {}

  static boolean isAgreed(Shell parent, String title, String question) {
    return new MessageDialog(
                parent,
                title,
                null,
                Controls.plain(question),
                MessageDialog.WARNING,
                NO,
                "&Yes",
                "&No")
            .open()
        == YES;
  }
}
