package org.dispersa.workbench.internal.importing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dispersa.api.InputException;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Dimension;
import org.dispersa.study.GeneralSettings;
import org.dispersa.study.InputFiles;
import org.dispersa.study.Positions;
import org.dispersa.workbench.internal.widgets.Controls;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The ways to give positions: from the files, by start and step, as a table or a pasted column. */
final class PositionsPane {
  private static final List<String> UNITS = Dimension.LENGTH.units();

  private final Button fromFiles;
  private final Button even;
  private final Button listed;
  private final Button tabulated;
  private final Text table;
  private final Text start;
  private final Text step;
  private final Text column;
  private final Combo unit;
  private final Runnable changed;

  /** Builds the pane, with the positions that the study gives, if any. */
  PositionsPane(Composite parent, String given, FilePrompts prompts, Runnable changed) {
    this.changed = changed;
    Composite header = Controls.grid(parent, 3);
    GridDataFactory.create(GridData.FILL_HORIZONTAL)
        .applyTo(Controls.heading(header, "Positions", 1));
    Controls.label(header, "Unit");
    unit = new Combo(header, SWT.READ_ONLY);
    Controls.fill(unit, UNITS, 0);
    unit.addListener(SWT.Selection, event -> changed.run());
    Composite ways = Controls.grid(parent, 4);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(ways);
    fromFiles = way(ways, "From the files", 4);
    even = way(ways, "Start", 1);
    start = entry(ways, SWT.BORDER, "0");
    Controls.label(ways, "step");
    step = entry(ways, SWT.BORDER, "");
    Optional<Positions> parsed = parsed(given);
    tabulated = way(ways, "Table", 1);
    table =
        entry(
            ways,
            SWT.BORDER,
            parsed.filter(Positions.Tabulated.class::isInstance).isPresent() ? given : "");
    ((GridData) table.getLayoutData()).horizontalSpan = 2;
    table.setMessage("x_m, y_m, z_m");
    Controls.button(ways, SWT.PUSH, "Choose Table…", () -> askForTable(prompts));
    listed = way(ways, "Pasted column", 4);
    column =
        entry(
            ways,
            SWT.BORDER | SWT.MULTI | SWT.V_SCROLL,
            parsed.map(PositionsPane::lines).orElse(given));
    GridDataFactory.fillDefaults().grab(true, true).span(4, 1).hint(60, 50).applyTo(column);
    start.addListener(SWT.Modify, event -> choose(even));
    step.addListener(SWT.Modify, event -> choose(even));
    column.addListener(SWT.Modify, event -> choose(listed));
    table.addListener(SWT.Modify, event -> choose(tabulated));
    (!table.getText().isEmpty() ? tabulated : column.getText().isEmpty() ? fromFiles : listed)
        .setSelection(true);
  }

  private static Optional<Positions> parsed(String given) {
    try {
      return GeneralSettings.POSITIONS
          .parse(given)
          .or(() -> Optional.of(new Positions.Listed(Values.EMPTY)));
    } catch (InputException notValid) {
      return Optional.empty();
    }
  }

  /** Listed positions in metres, one on each line. */
  private static String lines(Positions given) {
    return (given instanceof Positions.Listed list ? list.metres() : Values.EMPTY)
        .stream()
            .mapToObj(metres -> BigDecimal.valueOf(metres).stripTrailingZeros().toPlainString())
            .collect(Collectors.joining("\n"));
  }

  private void askForTable(FilePrompts prompts) {
    FilePrompts.Kind tables = new FilePrompts.Kind("Tables", List.of("csv", "txt", "tsv", "dat"));
    prompts.open(table.getShell(), "Table of Positions", List.of(tables)).stream()
        .findFirst()
        .ifPresent(file -> table.setText(file.toString()));
    table.setSelection(table.getCharCount());
  }

  private Button way(Composite parent, String text, int span) {
    Button button = new Button(parent, SWT.RADIO);
    button.setText(text);
    GridDataFactory.swtDefaults().span(span, 1).applyTo(button);
    button.addListener(
        SWT.Selection,
        event -> {
          if (button.getSelection()) {
            choose(button);
          }
        });
    return button;
  }

  private static Text entry(Composite parent, int style, String text) {
    Text entry = new Text(parent, style);
    entry.setText(text);
    GridDataFactory.create(GridData.FILL_HORIZONTAL).hint(40, SWT.DEFAULT).applyTo(entry);
    return entry;
  }

  private void choose(Button way) {
    List.of(fromFiles, even, tabulated, listed)
        .forEach(button -> button.setSelection(button.equals(way)));
    changed.run();
  }

  /** Says whether the files give every position. If not, the step is what is wanted next. */
  void setInFiles(boolean known) {
    fromFiles.setEnabled(known);
    fromFiles.setText(known ? "From the files" : "From the files (they give none)");
    fromFiles.requestLayout();
    if (!known && fromFiles.getSelection()) {
      fromFiles.setSelection(false);
      even.setSelection(true);
      step.setFocus();
    }
  }

  /**
   * The text of the study's setting for so many channels; empty to leave it to the files.
   *
   * @throws InputException if what was entered is incomplete or unclear
   */
  String setting(int channels) {
    if (even.getSelection()) {
      return PositionColumn.even(start.getText(), step.getText(), channels, unit.getText());
    }
    if (tabulated.getSelection() && table.getText().isBlank()) {
      throw new InputException("Choose the table.");
    }
    return tabulated.getSelection()
        ? InputFiles.path(table.getText().strip()).toAbsolutePath().toString()
        : listed.getSelection() ? PositionColumn.pasted(column.getText(), unit.getText()) : "";
  }

  /** Whether nothing has been entered for the chosen way yet, which is no fault. */
  boolean isBlank() {
    return even.getSelection()
        ? step.getText().isBlank()
        : tabulated.getSelection()
            ? table.getText().isBlank()
            : listed.getSelection() && column.getText().isBlank();
  }
}
