package org.dispersa.workbench.internal.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Plots one above the other, which share their horizontal axis and zoom along it together. */
final class PlotStack extends Composite {
  private final Consumer<String> readOut;
  private final List<PlotChart> charts = new ArrayList<>();
  private final Set<String> hidden = new HashSet<>();
  private List<Plot> plots = List.of();
  private Span wholeX = new Span(0, 1, false);
  private Optional<Span> zoomX = Optional.empty();
  private final Map<Integer, Span> zoomY = new HashMap<>();

  PlotStack(Composite parent, Consumer<String> readOut) {
    super(parent, SWT.NONE);
    this.readOut = readOut;
    setBackground(Pens.PAPER);
    addListener(SWT.Resize, event -> stack(charts, getSize()));
  }

  /** The plots on show, from the top. */
  List<Plot> plots() {
    return plots;
  }

  /** Shows plots. The zoom along x outlasts a change to others of the same extent. */
  void show(List<Plot> others) {
    Span before = wholeX;
    wholeX = others.isEmpty() ? before : Scene.wholeX(others);
    if (!wholeX.equals(before)) {
      zoomX = Optional.empty();
    }
    zoomY.clear();
    plots = List.copyOf(others);
    if (!plots.isEmpty()) {
      hidden.retainAll(plots.stream().flatMap(p -> p.layers().stream()).map(Layer::name).toList());
    }
    while (charts.size() > plots.size()) {
      charts.removeLast().dispose();
    }
    List<Scene> scenes = scenes();
    while (charts.size() < plots.size()) {
      PlotChart chart = new PlotChart(this, scenes.get(charts.size()), 1);
      new Gestures(chart, this, readOut);
      chart.setMenu(getMenu());
      chart.area().setMenu(getMenu());
      // A control disposes of its menu, but this one belongs to the stack.
      chart.addListener(SWT.Dispose, event -> chart.setMenu(null));
      chart.area().addListener(SWT.Dispose, event -> chart.area().setMenu(null));
      charts.add(chart);
    }
    refresh();
    stack(charts, getSize());
  }

  /** Gives the first plot, which is the main one, more of the height than each of the others. */
  private static void stack(List<PlotChart> charts, Point size) {
    double main = charts.size() == 2 ? 2.1 : 1.4;
    double unit = size.y / (main + charts.size() - 1 + 0.15);
    int top = 0;
    for (int i = 0; i < charts.size(); i++) {
      int bottom = i == charts.size() - 1 ? size.y : (int) (unit * (main + i));
      charts.get(i).setBounds(0, top, size.x, bottom - top);
      top = bottom;
    }
  }

  private List<Scene> scenes() {
    List<Scene> scenes = new ArrayList<>();
    if (!plots.isEmpty()) {
      Span x = zoomX.orElse(wholeX);
      for (Plot plot : plots) {
        Span y = zoomY.get(scenes.size());
        Set<String> off = Set.copyOf(hidden);
        scenes.add(y == null ? Scene.fitted(plot, off, x) : new Scene(plot, off, x, y));
      }
    }
    return scenes;
  }

  /** What is on show, drawn afresh at a multiple of its size on the screen. */
  ImageData picture(int scale) {
    Point size = new Point(getSize().x * scale, getSize().y * scale);
    Shell unseen = new Shell(getDisplay(), SWT.NO_TRIM);
    Image picture = new Image(getDisplay(), size.x, size.y);
    try {
      List<Scene> scenes = scenes();
      List<PlotChart> large = scenes.stream().map(s -> new PlotChart(unseen, s, scale)).toList();
      stack(large, size);
      PlotChart.show(large, scenes);
      large.forEach(chart -> chart.paintInto(picture, chart.getLocation().y));
      return picture.getImageData();
    } finally {
      picture.dispose();
      unseen.dispose();
    }
  }

  private void refresh() {
    if (!charts.isEmpty()) {
      PlotChart.show(charts, scenes());
    }
  }

  /** Zooms all plots along x. Until a chart is given a y, its y follows what is on show. */
  void zoom(PlotChart chart, Span x, Optional<Span> y) {
    zoomX = Optional.of(x);
    y.ifPresent(span -> zoomY.put(charts.indexOf(chart), span));
    refresh();
  }

  void reset() {
    zoomX = Optional.empty();
    zoomY.clear();
    refresh();
  }

  void toggle(String layerName) {
    if (!hidden.remove(layerName)) {
      hidden.add(layerName);
    }
    refresh();
  }
}
