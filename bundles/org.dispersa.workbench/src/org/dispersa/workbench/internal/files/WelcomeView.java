package org.dispersa.workbench.internal.files;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.dispersa.study.Provider;
import org.dispersa.study.Stage;
import org.dispersa.study.Study;
import org.dispersa.workbench.internal.session.Session;
import org.dispersa.workbench.internal.sketch.Rig;
import org.dispersa.workbench.internal.sketch.Sketch;
import org.dispersa.workbench.internal.widgets.Controls;
import org.dispersa.workbench.internal.widgets.Look;
import org.dispersa.workbench.internal.widgets.Notices;
import org.dispersa.workbench.internal.widgets.ScrollPane;
import org.dispersa.workbench.internal.widgets.Worker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The first page: import, recent studies and the examples. */
public final class WelcomeView {
  private final Session session;
  private final Documents documents;
  private final Memory memory;
  private final Composite recent;
  private List<String> shownRecent = List.of("");

  /** Builds the page. */
  @Inject
  public WelcomeView(Composite parent, Session session, Documents documents, Memory memory) {
    this.session = session;
    this.documents = documents;
    this.memory = memory;
    Controls.prepare(parent);
    Composite page = new ScrollPane(parent, 32).column();
    createHeader(page);
    Composite columns = Controls.grid(page, 1);
    GridLayoutFactory.fillDefaults().numColumns(3).equalWidth(true).spacing(28, 0).applyTo(columns);
    ((GridData) columns.getLayoutData()).verticalIndent = 16;
    Composite own = Controls.grid(columns, 1);
    createImport(own);
    GridDataFactory.swtDefaults().indent(0, 16).applyTo(Controls.heading(own, "Recent", 1.2));
    recent = Controls.grid(own, 1);
    Composite examples = Controls.grid(columns, 1);
    ((GridData) examples.getLayoutData()).horizontalSpan = 2;
    Controls.heading(examples, "Examples", 1.2);
    new Worker("Examples", examples)
        .start(
            progress -> Example.all(session.registry()),
            found -> show(examples, found),
            failure -> new Notices(examples).show(List.of(failure.notice())));
    session.follow(parent, this::refresh);
  }

  private static void createHeader(Composite page) {
    Composite header = Controls.grid(page, 2);
    ((GridLayout) header.getLayout()).horizontalSpacing = 16;
    Label logo = new Label(header, SWT.NONE);
    logo.setImage(Look.icon("dispersa"));
    GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
    Controls.heading(header, "Dispersa", 2.2);
    Controls.paragraph(
            header,
            "Dispersion curves from frequency response functions or time records measured along a line.")
        .setForeground(Look.muted());
  }

  private void createImport(Composite parent) {
    Controls.heading(parent, "Your measurements", 1.2);
    Composite card = card(parent);
    ((GridLayout) card.getLayout()).verticalSpacing = 10;
    Button choose =
        Controls.button(card, SWT.PUSH, " Import Measurements… ", documents::chooseMeasurements);
    choose.setImage(Look.icon("import"));
    Controls.paragraph(card, "Or drop files or a folder anywhere on this window.");
    Controls.aside(
        card,
        "One file with all points, or one file for each. You choose the channels and give their"
            + " positions next.");
    Controls.link(parent, "Open a study…", documents::chooseStudy);
    Controls.link(parent, "Open a results folder…", documents::chooseResults);
    Controls.link(parent, "Simulate a beam of your own", documents::create);
  }

  private static Composite card(Composite parent) {
    Composite card = Controls.grid(parent, 1);
    GridLayoutFactory.fillDefaults().margins(14, 12).spacing(0, 4).applyTo(card);
    ((GridData) card.getLayoutData()).verticalIndent = 4;
    card.setBackground(Look.tint(Look.accent(), 0.06));
    return card;
  }

  private void show(Composite parent, List<Example> examples) {
    Composite cards = Controls.grid(parent, 1);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(12, 8).applyTo(cards);
    for (Example example : examples) {
      Study study = example.study();
      Runnable open = () -> documents.open(List.of(example.file().toString()));
      Composite card = card(cards);
      Controls.link(card, study.title(), open).setFont(Look.font(1, SWT.BOLD));
      Label description = Controls.aside(card, example.description());
      GridDataFactory.fillDefaults().grab(true, true).hint(100, SWT.DEFAULT).applyTo(description);
      Sketch sketch = new Sketch(card);
      Optional<Provider> source =
          study.ids(Stage.SOURCE).stream().findFirst().flatMap(session.registry()::find);
      sketch.show(Rig.of(study, source, Optional.empty()));
      for (Control control : List.of(card, description, sketch)) {
        control.setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        control.addListener(SWT.MouseUp, event -> open.run());
      }
    }
    Controls.relayout(cards);
  }

  private void refresh() {
    if (session.runs().isRunning() || memory.recent().equals(shownRecent)) {
      return;
    }
    shownRecent = memory.recent();
    Controls.clear(recent);
    if (shownRecent.isEmpty()) {
      Controls.aside(recent, "Studies that you save or open will be listed here.");
    }
    for (String path : shownRecent) {

      Controls.link(recent, Memory.shortName(path), () -> documents.openRecent(path))
          .setToolTipText(Controls.plain(path));
    }
  }
}
