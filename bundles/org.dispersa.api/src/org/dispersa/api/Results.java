package org.dispersa.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.plot.Plot;
import org.eclipse.jdt.annotation.Nullable;

/** What a study has produced so far. Names and messages in it are users' text: escape them. */
public final class Results {
  private final String title;
  private final WaveType wave;
  private final FrfSet frfs;
  private @Nullable FitResult fit;
  private Map<String, Dispersion> dispersions = Map.of();
  private @Nullable Dispersion reference;
  private List<Notice> notices = List.of();
  private List<Finding> findings = List.of();
  private Map<String, List<Plot>> plots = Map.of();
  private String study = "";

  /** Results that hold FRFs alone. */
  public Results(String title, WaveType wave, FrfSet frfs) {
    this.title = title;
    this.wave = wave;
    this.frfs = frfs;
  }

  private Results copy() {
    Results copy = new Results(title, wave, frfs);
    copy.fit = fit;
    copy.dispersions = dispersions;
    copy.reference = reference;
    copy.notices = notices;
    copy.findings = findings;
    copy.plots = plots;
    copy.study = study;
    return copy;
  }

  /** The study's title. */
  public String title() {
    return title;
  }

  /** The wave type under study. */
  public WaveType wave() {
    return wave;
  }

  /** The FRFs. */
  public FrfSet frfs() {
    return frfs;
  }

  /** The model and its quality, once fitted. */
  public Optional<FitResult> fit() {
    return Optional.ofNullable(fit);
  }

  /** The curves by estimator id, the main one first, all on the same frequencies. */
  public Map<String, Curve> curves() {
    Map<String, Curve> curves = new LinkedHashMap<>();
    dispersions.forEach((id, dispersion) -> curves.put(id, dispersion.curve()));
    return Collections.unmodifiableMap(curves);
  }

  /** The same with every branch that each estimator found. */
  public Map<String, Dispersion> dispersions() {
    return dispersions;
  }

  /**
   * The exact or theoretical curve, on the same frequencies as the estimates. Of several branches,
   * it is the one that the main curve follows.
   */
  public Optional<Curve> reference() {
    Curve main = curves().values().stream().findFirst().orElse(new Curve(List.of()));
    return referenceBranches().map(exact -> exact.match(main).orElse(exact.curve()));
  }

  /** Every exact or theoretical branch. {@link Dispersion#match} pairs an estimate with one. */
  public Optional<Dispersion> referenceBranches() {
    return Optional.ofNullable(reference);
  }

  /** Warnings, assumptions and findings, in the order of the stages. */
  public List<Note> notes() {
    return notices.stream().map(Notice::note).distinct().toList();
  }

  /** The same with their codes. */
  public List<Notice> notices() {
    return notices;
  }

  /** Properties identified from the main curve. Each is also worded among the notes. */
  public List<Finding> findings() {
    return findings;
  }

  /** Diagnostic plots by the id of the extension that made them. */
  public Map<String, List<Plot>> plots() {
    return plots;
  }

  /** The study with every setting spelled out, as YAML. */
  public String study() {
    return study;
  }

  /** A copy with a fit. */
  public Results withFit(FitResult value) {
    Results copy = copy();
    copy.fit = value;
    return copy;
  }

  /** A copy with one more curve. */
  public Results withCurve(String estimatorId, Curve curve) {
    return withDispersion(estimatorId, Dispersion.of(curve));
  }

  /** A copy with one more estimator's branches. */
  public Results withDispersion(String estimatorId, Dispersion dispersion) {
    Results copy = copy();
    copy.dispersions = with(dispersions, estimatorId, dispersion);
    return copy;
  }

  /** A copy with a reference curve. */
  public Results withReference(Curve value) {
    return withReferenceBranches(Dispersion.of(value));
  }

  /**
   * A copy with reference branches, whose legs have a point at every frequency of the estimates.
   */
  public Results withReferenceBranches(Dispersion value) {
    Results copy = copy();
    copy.reference = value;
    return copy;
  }

  /** A copy with further notes. */
  public Results withNotes(List<Note> more) {
    return withNotices(more.stream().map(Notice::of).toList());
  }

  /** A copy with further notes and their codes. */
  public Results withNotices(List<Notice> more) {
    Results copy = copy();
    copy.notices = Stream.concat(notices.stream(), more.stream()).distinct().toList();
    return copy;
  }

  /** A copy with one more finding. */
  public Results withFinding(Finding finding) {
    Results copy = copy();
    copy.findings = Stream.concat(findings.stream(), Stream.of(finding)).toList();
    return copy;
  }

  /** A copy with an extension's plots. */
  public Results withPlots(String extensionId, List<Plot> value) {
    Results copy = copy();
    copy.plots = value.isEmpty() ? plots : with(plots, extensionId, List.copyOf(value));
    return copy;
  }

  /** A copy with the study's text. */
  public Results withStudy(String yaml) {
    Results copy = copy();
    copy.study = yaml;
    return copy;
  }

  private static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
    Map<String, V> larger = new LinkedHashMap<>(map);
    larger.put(key, value);
    return Collections.unmodifiableMap(larger);
  }
}
