package org.dispersa.workbench.internal.widgets;

import java.net.URI;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;

/** Colours, fonts and icons. Colours follow the desktop's theme, whether light or dark. */
public final class Look {
  private Look() {}

  /** The ground of a view. */
  public static Color ground() {
    return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
  }

  /** Ordinary text. */
  public static Color text() {
    return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_FOREGROUND);
  }

  /** Text that explains. */
  public static Color muted() {
    return tint(isDark() ? new Color(255, 255, 255) : new Color(20, 28, 40), 0.66);
  }

  /** What can be clicked, and what went well. */
  public static Color accent() {
    return isDark() ? new Color(110, 180, 240) : new Color(0, 104, 168);
  }

  /** What needs attention. */
  public static Color caution() {
    return isDark() ? new Color(240, 184, 80) : new Color(158, 96, 0);
  }

  /** What went wrong. */
  public static Color fault() {
    return isDark() ? new Color(250, 130, 120) : new Color(186, 36, 28);
  }

  /** The ground with a share of a colour mixed in. */
  public static Color tint(Color colour, double share) {
    Color ground = ground();
    return new Color(
        mix(ground.getRed(), colour.getRed(), share),
        mix(ground.getGreen(), colour.getGreen(), share),
        mix(ground.getBlue(), colour.getBlue(), share));
  }

  private static int mix(int from, int to, double share) {
    return (int) Math.round(from + (to - from) * share);
  }

  private static boolean isDark() {
    return ground().getRGB().getHSB()[2] < 0.5;
  }

  /** The system's font at a multiple of its size. It lasts as long as the display. */
  public static Font font(double size, int style) {
    FontData system = Display.getCurrent().getSystemFont().getFontData()[0];
    int height = (int) Math.round(system.getHeight() * size);
    return JFaceResources.getResources()
        .create(FontDescriptor.createFrom(system.getName(), height, style));
  }

  /** The font of explanations and notes. */
  public static Font small() {
    return font(0.9, SWT.NORMAL);
  }

  /** The width of an average character of ordinary text, in pixels. */
  public static double characterWidth() {
    GC gc = new GC(Display.getCurrent());
    double width = gc.getFontMetrics().getAverageCharacterWidth();
    gc.dispose();
    return width;
  }

  /** Gives tabs the flat look of the views. */
  public static void style(CTabFolder tabs) {
    tabs.setSelectionBackground(ground());
    tabs.setSelectionForeground(text());
    tabs.setTabHeight(tabs.getTabHeight() + 8);
  }

  /** The address of one of the bundle's icons. */
  public static String iconUri(String name) {
    return "platform:/plugin/org.dispersa.workbench/icons/" + name + ".svg";
  }

  /** One of the bundle's icons. It lasts as long as the display. */
  public static Image icon(String name) {
    return JFaceResources.getResources()
        .create(ImageDescriptor.createFromURI(URI.create(iconUri(name))));
  }
}
