package org.dispersa.workbench.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dispersa.study.Provider;
import org.dispersa.study.Stage;
import org.dispersa.workbench.internal.form.HelpStrip;
import org.dispersa.workbench.internal.session.Session;
import org.dispersa.workbench.internal.widgets.Controls;
import org.dispersa.workbench.internal.widgets.Fold;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/**
 * The choice among a stage's installed extensions: a list for the main one, and a tick box for each
 * further one where the stage takes several.
 */
final class Chooser {
  private static final String FROM_FILES = "Measurement files";

  private final Stage stage;
  private final Session session;
  private final HelpStrip help;
  private final Combo main;
  private final Fold more;
  private final Composite boxes;
  private final Map<String, Button> ticks = new LinkedHashMap<>();
  private List<String> listed = List.of();

  Chooser(Stage stage, Session session, Composite parent, HelpStrip help) {
    this.stage = stage;
    this.session = session;
    this.help = help;
    main = Controls.choice(parent, index -> chooseMain(listed.get(index)));
    help.explain(main, () -> description(mainId()));
    Controls.show(main, hasMain());
    more = new Fold(parent, hasMain() ? "Compare with other estimators" : "Further files to write");
    boxes = more.body();
    Controls.show(more.control(), stage.takesSeveral());
  }

  /** Exporters are all alike; each other stage has one that leads. */
  private boolean hasMain() {
    return stage != Stage.EXPORTER;
  }

  private List<String> chosen() {
    return session.study().ids(stage);
  }

  /** Empty for the source that the files' content chooses. */
  private String mainId() {
    return chosen().isEmpty() ? "" : chosen().getFirst();
  }

  private void chooseMain(String id) {
    List<String> ids = new ArrayList<>(chosen().stream().skip(1).toList());
    ids.remove(id);
    if (!id.isEmpty()) {
      ids.addFirst(id);
    }
    session.edit(session.study().withIds(stage, ids));
  }

  private void tick(String id) {
    List<String> ids = new ArrayList<>(chosen());
    if (!ids.remove(id)) {
      ids.add(id);
    }
    session.edit(session.study().withIds(stage, ids));
  }

  void refresh() {
    Set<String> ids = new LinkedHashSet<>(stage == Stage.SOURCE ? List.of("") : List.of());
    session.registry().providers(stage).forEach(provider -> ids.add(provider.id()));
    ids.addAll(chosen());
    listed = List.copyOf(ids);
    Controls.fill(main, listed.stream().map(this::name).toList(), listed.indexOf(mainId()));
    if (stage.takesSeveral()) {
      refreshTicks();
    }
  }

  private void refreshTicks() {
    if (!listed.equals(List.copyOf(ticks.keySet()))) {
      ticks.clear();
      Controls.clear(boxes);
      for (String id : listed) {
        Button box = Controls.button(boxes, SWT.CHECK, "", () -> tick(id));
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(box);
        help.explain(box, () -> description(id));
        ticks.put(id, box);
      }
    }
    ticks.forEach(
        (id, box) -> {
          box.setText(Controls.plain(name(id)));
          box.setSelection(chosen().contains(id));
          Controls.show(box, !(hasMain() && id.equals(mainId())));
        });
    more.setCount(chosen().size() - (hasMain() ? 1 : 0));
  }

  private String name(String id) {
    return id.isEmpty()
        ? FROM_FILES
        : session.registry().find(id).map(Provider::name).orElse(id + " (not installed)");
  }

  private String description(String id) {
    return id.isEmpty()
        ? FROM_FILES + ": Their format is recognised from their content."
        : session
            .registry()
            .find(id)
            .map(provider -> provider.name() + " (" + id + "): " + provider.description())
            .orElse("No installed plug-in provides '" + id + "'.");
  }
}
