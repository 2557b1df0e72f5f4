package org.dispersa.format.csv.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FileEntry;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Values;
import org.dispersa.format.common.AxisUnits;
import org.dispersa.format.common.Channels;
import org.dispersa.format.common.FormGuess;
import org.dispersa.format.common.FrfCollector;
import org.dispersa.format.common.FrfUnit;
import org.dispersa.format.common.Phrases;
import org.dispersa.format.common.RawFrf;
import org.dispersa.format.common.RecordCollector;

/** Makes FRFs of the channels of tables of spectra. */
final class FrfAssembly {
  private static final Pattern DEGREES =
      Pattern.compile("\\b(?:deg|degrees?|grad|graus|grados)\\b");
  private static final Pattern RADIANS = Pattern.compile("\\b(?:rad|radians?)\\b");

  /** The numbers in a file's name, but for that of the estimator H1 or H2 beside another. */
  private static final Pattern NO_NUMBER =
      Pattern.compile("(?i)(?<!\\p{L})(?:h[12](?=\\D.*\\d)|(?<=\\d.{1,40})h[12]\\b)|[^\\d.]");

  private final List<TableChannel> channels;
  private final Request request;
  private final Task task;
  private final Map<TableChannel, Channel> spectra = new HashMap<>();

  FrfAssembly(List<TableChannel> channels, Request request) {
    this.channels = channels;
    this.request = request;
    task = request.task();
    List<Channel> resolved =
        new FormGuess("csv", task).resolve(channels.stream().map(this::raw).toList());
    channels.forEach(channel -> spectra.put(channel, resolved.get(spectra.size())));
  }

  private RawFrf raw(TableChannel channel) {
    Part part = channel.part;
    Column first = channel.columns.first();
    Optional<Column> second = channel.columns.second();
    Heading partner = second.map(column -> column.heading).orElse(Heading.NONE);
    boolean phase = first.is(Role.MAGNITUDE, Role.DB);
    boolean lags =
        request
            .find(CsvSettings.PHASE_SIGN)
            .map(CsvSettings.PhaseSign.LAG::equals)
            .orElse(
                RoleWords.isNegative(partner.text())
                    || phase && channel.layout.preamble.statesLag());
    if (lags) {
      task.inform(
          "sign-changed",
          "The sign of a lag or a negated part is changed (--set csv.phase-sign changes that).");
    }
    Values imaginary = second.map(part::real).orElseGet(() -> part.imaginary(first));
    Channel raw =
        new Channel(
                channel.name,
                axis(channel),
                part.real(first),
                RecordCollector.times(imaginary, lags ? -1 : 1))
            .withPlacement(channel.placement);
    RawFrf.Form form =
        first.is(Role.DB)
            ? RawFrf.Form.DB_PHASE
            : phase ? RawFrf.Form.MAGNITUDE_PHASE : RawFrf.Form.REAL_IMAGINARY;
    return new RawFrf(
        channel.layout.table.file(),
        channel.columns.coherence().map(part::real).map(raw::withCoherence).orElse(raw),
        Optional.of(form).filter(named -> !first.is(Role.FIRST_HALF)),
        first.toString(),
        phaseUnit(Phrases.words(partner.text().replace("°", " deg ")))
            .or(() -> phaseUnit(channel.layout.preamble.phaseUnit())));
  }

  private static Optional<RawFrf.PhaseUnit> phaseUnit(String words) {
    return DEGREES.matcher(words).find()
        ? Optional.of(RawFrf.PhaseUnit.DEGREES)
        : RADIANS.matcher(words).find() ? Optional.of(RawFrf.PhaseUnit.RADIANS) : Optional.empty();
  }

  private Values axis(TableChannel channel) {
    double start = request.find(CsvSettings.FREQUENCY_START).orElse(0.0);
    return request
        .find(CsvSettings.FREQUENCY_STEP)
        .filter(step -> channel.columns.axis().isEmpty())
        .map(step -> new StatedAxis.Steps(start, step).values(channel.part.size()))
        .or(
            () ->
                channel
                    .axis()
                    .filter(
                        axis ->
                            channel.columns.axis().isPresent()
                                || channel.layout.preamble.axis.isFrequency()))
        .orElseThrow(
            () ->
                channel.layout.table.refusal(
                    "there is no frequency column, so the values make no FRF. Add one as the first column, or"
                        + " give the axis with --set csv.frequency-step=STEP and csv.frequency-start=START"));
  }

  private double hertzPerUnit(TableChannel channel) {
    return channel.columns.axis().isEmpty() && request.has(CsvSettings.FREQUENCY_STEP)
        ? 1
        : request.units().hertzPer(channel.axisLabel(AxisUnits::hertzPer));
  }

  private Channel spectrum(TableChannel channel) {
    return Objects.requireNonNull(spectra.get(channel));
  }

  /** Describes one channel as it stands in its file. */
  FileEntry entryOf(TableChannel channel) {
    FileEntry entry = channel.unit().entryOf(spectrum(channel), hertzPerUnit(channel));
    String kind =
        channel.isCoherence() ? "coherence" : channel.force ? "force spectrum" : entry.kind();
    return new FileEntry(
        entry.name(),
        kind,
        entry.points(),
        entry.xFirst(),
        entry.xLast(),
        entry.sumAbs(),
        entry.details());
  }

  /** The FRFs, each with the coherence that a file of the same number holds for it. */
  Measurement measurement() {
    FrfCollector collector = new FrfCollector("csv", task);
    List<TableChannel> values =
        channels.stream().filter(channel -> !channel.isCoherence()).toList();
    List<TableChannel> responses = values.stream().filter(channel -> !channel.force).toList();
    Function<TableChannel, Optional<TableChannel>> forces = ForceSearch.assignment(values);
    Map<TableChannel, Values> coherences = coherences(responses);
    for (TableChannel response : responses) {
      Channel frf = spectrum(response);
      FrfUnit unit = response.unit();
      Optional<TableChannel> force = isRatio(response) ? Optional.empty() : forces.apply(response);
      if (force.isPresent()) {
        frf = divided(response, force.get());
        unit = unit.per(force.get().unit());
      } else if (responses.size() < values.size()) {
        task.inform(
            "force-left-out",
            "The force is not used for channels that are FRFs already, or have none beside them.");
      }
      frf = response.reversed ? Channels.negated(frf) : frf;
      frf = Optional.ofNullable(coherences.get(response)).map(frf::withCoherence).orElse(frf);
      collector.add(response.layout.table.file(), frf, hertzPerUnit(response), unit);
    }
    channels.forEach(channel -> channel.sourcePosition().ifPresent(collector::addSourcePosition));
    return FrfTable.completed(collector.finish(), responses.getFirst().layout.preamble);
  }

  private static boolean isRatio(TableChannel channel) {
    return channel
        .statedUnit()
        .map(unit -> !unit.label().matches("\\p{L}+(?:/s²?)?"))
        .orElseGet(
            () ->
                channel.name.contains("/")
                    || ForceSearch.RATIO.matcher(Phrases.words(channel.name)).find());
  }

  private Channel divided(TableChannel response, TableChannel force) {
    if (!spectrum(force).frequenciesHz().equals(spectrum(response).frequenciesHz())) {
      throw response.layout.table.refusal(
          "%s does not have the frequencies of the force, so it cannot be divided by it",
          response.columns.first());
    }
    String note =
        "The spectra are divided by that of the force, %s (--set csv.force changes that)."
            .formatted(Phrases.quote(force.heading().name()));
    if (response.statedUnit().isPresent() || request.has(CsvSettings.FORCE)) {
      task.inform("divided-by-force", note);
    } else {
      task.warn(
          "divided-by-force",
          note + " If they are FRFs already, say so with a unit such as csv.unit=m/N.");
    }
    return Channels.quotient(
        spectrum(response), force.reversed ? Channels.negated(spectrum(force)) : spectrum(force));
  }

  private Map<TableChannel, Values> coherences(List<TableChannel> responses) {
    Map<String, List<TableChannel>> frfs =
        responses.stream().collect(Collectors.groupingBy(FrfAssembly::numberOf));
    Map<TableChannel, Values> found = new HashMap<>();
    channels.stream()
        .filter(TableChannel::isCoherence)
        .collect(Collectors.groupingBy(FrfAssembly::numberOf))
        .forEach(
            (number, own) -> {
              List<TableChannel> partners = frfs.getOrDefault(number, List.of());
              for (int i = 0; i < own.size(); i++) {
                Channel coherence = spectrum(own.get(i));
                if (partners.size() == own.size()
                    && coherence
                        .frequenciesHz()
                        .equals(spectrum(partners.get(i)).frequenciesHz())) {
                  found.put(partners.get(i), coherence.real());
                  task.inform(
                      "coherence-files",
                      "Each file of coherence is joined to the FRFs of the same number.");
                } else {
                  task.inform(
                      "coherence-left-out",
                      "Files of coherence are left out where no FRF has their number and frequencies.");
                }
              }
            });
    return found;
  }

  private static String numberOf(TableChannel channel) {
    return NO_NUMBER
        .matcher(channel.layout.table.name())
        .replaceAll(" ")
        .strip()
        .replaceAll(" +", " ");
  }
}
