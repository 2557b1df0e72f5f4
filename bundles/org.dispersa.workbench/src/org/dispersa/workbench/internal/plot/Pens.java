package org.dispersa.workbench.internal.plot;

import org.dispersa.workbench.internal.widgets.Look;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Transform;

/**
 * The fonts and line widths of a plot.
 *
 * @param scale how many pixels stand for one on the screen; above 1 for an exported picture
 */
record Pens(Font font, Font bold, int scale) {
  static final Color PAPER = new Color(255, 255, 255);
  static final Color TEXT = new Color(32, 36, 42);

  static Pens of(int scale) {
    return new Pens(Look.font(0.9 * scale, SWT.NORMAL), Look.font(0.9 * scale, SWT.BOLD), scale);
  }

  int pixels(int onScreen) {
    return onScreen * scale;
  }

  LineAttributes dashed(float width) {
    float[] dashes = {pixels(5), pixels(4)};
    return new LineAttributes(
        width * scale, SWT.CAP_FLAT, SWT.JOIN_ROUND, SWT.LINE_CUSTOM, dashes, 0, 10);
  }

  static Color colour(int rgb) {
    return new Color(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
  }

  /** Draws text that reads upwards, with its left edge at x and its middle at y. */
  static void drawUpright(GC gc, String text, int x, int y) {
    Transform turn = new Transform(gc.getDevice());
    turn.translate(x, y + gc.stringExtent(text).x / 2);
    turn.rotate(-90);
    gc.setTransform(turn);
    gc.drawString(text, 0, 0, true);
    gc.setTransform(null);
    turn.dispose();
  }
}
