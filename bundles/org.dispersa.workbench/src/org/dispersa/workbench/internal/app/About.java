package org.dispersa.workbench.internal.app;

import java.util.Locale;
import org.dispersa.study.results.ResultsFolder;
import org.dispersa.workbench.internal.widgets.Look;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;

/** The About dialog. */
final class About {
  private static final String TEXT =
      """
      Dispersa %s

      Dispersion curves from frequency response functions measured along a beam or rod.

      It builds on the method of Albakri, Malladi, Gugercin and Tarazaga, “Estimating Dispersion \
      Curves from Frequency Response Functions via Vector-Fitting”.

      Made with Eclipse Equinox, SWT, SWTChart, EJML and JTransforms. Running on Java %s, with up \
      to %d MB of memory.\
      """;

  private About() {}

  static void show(Shell parent) {
    String text =
        String.format(
            Locale.ROOT,
            TEXT,
            ResultsFolder.productVersion(),
            System.getProperty("java.version"),
            Runtime.getRuntime().maxMemory() >> 20);
    new MessageDialog(parent, "About Dispersa", null, text, MessageDialog.NONE, 0, "Close") {
      @Override
      public Image getImage() {
        return Look.icon("dispersa");
      }
    }.open();
  }
}
