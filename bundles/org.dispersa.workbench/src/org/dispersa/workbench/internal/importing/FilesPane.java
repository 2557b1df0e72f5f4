package org.dispersa.workbench.internal.importing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Records;
import org.dispersa.api.data.Values;
import org.dispersa.api.settings.Setting;
import org.dispersa.study.GeneralSettings;
import org.dispersa.study.Provider;
import org.dispersa.study.Registry;
import org.dispersa.study.Study;
import org.dispersa.workbench.internal.form.HelpStrip;
import org.dispersa.workbench.internal.form.SettingsForm;
import org.dispersa.workbench.internal.plot.PlotPanel;
import org.dispersa.workbench.internal.widgets.Controls;
import org.dispersa.workbench.internal.widgets.FilePrompts;
import org.dispersa.workbench.internal.widgets.Look;
import org.dispersa.workbench.internal.widgets.ScrollPane;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/**
 * What the files hold: their channels, all their functions, the reader's options, and a preview.
 */
final class FilesPane {
  /** The general settings that decide which channels there are. */
  static final List<Setting<?>> READING =
      List.of(GeneralSettings.SAMPLE_RATE, GeneralSettings.REPEATS, GeneralSettings.KEEP_ORDER);

  private final CTabFolder tabs;
  private final ChannelTable channels;
  private final RecordTable records;

  private final SettingsForm general;
  private final Composite ofSource;
  private final PlotPanel preview;
  private final Label noPreview;
  private final HelpStrip help;
  private final Supplier<Study> study;
  private final Consumer<Study> edited;
  private Optional<Provider> source = Optional.empty();
  private Optional<SettingsForm> form = Optional.empty();
  private Channels shown = new Channels(new Measurement(List.of()), Optional.empty());

  /** The channels as FRFs or spectra, and any time records that they were made of. */
  record Channels(Measurement spectra, Optional<Records> records) {}

  /**
   * Builds the pane.
   *
   * @param edited takes the study with a changed option, after which the files are read anew
   */
  FilesPane(
      Composite parent,
      Registry registry,
      FilePrompts prompts,
      HelpStrip help,
      Supplier<Study> study,
      Consumer<Study> edited,
      Runnable ticked) {
    this.help = help;
    this.study = study;
    this.edited = edited;
    SashForm halves = new SashForm(parent, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(300, 200).applyTo(halves);
    tabs = new CTabFolder(halves, SWT.BORDER);
    channels = new ChannelTable(tabs, ticked, this::preview);
    records = new RecordTable(tabs, registry);
    ScrollPane options = new ScrollPane(tabs, 10);
    general =
        new SettingsForm(
            options.column(),
            READING,
            (key, text, gesture) ->
                edited.accept(study.get().withSetting(Study.GENERAL, key, text)),
            help);
    ofSource = Controls.grid(options.column(), 1);
    tab("Channels", channels.control());
    tab("All functions", records.control());
    tab("Reading options", options);
    Look.style(tabs);
    tabs.setSelection(0);
    channels.control().setFocus();
    tabs.addListener(SWT.Selection, event -> listRecords());
    Composite lower = new Composite(halves, SWT.BORDER);
    Controls.prepare(lower);
    preview = new PlotPanel(lower, prompts);
    noPreview = Controls.paragraph(lower, "Nothing has been read. The message below says why.");
    noPreview.setAlignment(SWT.CENTER);
    noPreview.setForeground(Look.muted());
    ((GridData) noPreview.getLayoutData()).grabExcessVerticalSpace = true;
    Controls.show(preview, false);
    halves.setWeights(55, 45);
  }

  private void tab(String title, Control control) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(" " + title + " ");
    item.setControl(control);
  }

  ChannelTable channels() {
    return channels;
  }

  /** Listing reads the files once more, so it waits until the list is looked at. */
  private void listRecords() {
    if (tabs.getSelection().getControl().equals(records.control())) {
      records.show(study.get());
    }
  }

  /** Offers the options of the source that reads the files. */
  void showOptions(Optional<Provider> reader) {
    general.show(study.get().settings(Study.GENERAL));
    if (!reader.equals(source)) {
      source = reader;
      Controls.clear(ofSource);
      form = reader.map(this::buildForm);
    }
    reader.ifPresent(one -> form.orElseThrow().show(study.get().settings(one.id())));
  }

  /** Brings the options to the front, since files that cannot be read may only need one. */
  void offerOptions() {
    tabs.setSelection(tabs.getItemCount() - 1);
  }

  private SettingsForm buildForm(Provider reader) {
    Controls.aside(ofSource, reader.description());
    return new SettingsForm(
        ofSource,
        reader.settings(),
        (key, text, gesture) -> edited.accept(study.get().withSetting(reader.id(), key, text)),
        help);
  }

  void show(Channels found, Values leftOut) {
    shown = found;
    List<Channel> all = found.spectra().channels();
    channels.show(all, leftOut);
    Controls.show(preview, !all.isEmpty());
    Controls.show(noPreview, all.isEmpty());
    all.stream().findFirst().ifPresent(this::preview);
    listRecords();
  }

  private void preview(Channel channel) {
    preview.show(
        List.of(
            shown
                .records()
                .flatMap(found -> Previews.ofRecord(found, channel))
                .orElseGet(() -> Previews.ofFrf(shown.spectra(), channel))));
  }
}
