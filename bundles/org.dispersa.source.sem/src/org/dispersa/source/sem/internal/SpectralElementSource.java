package org.dispersa.source.sem.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.api.Source;
import org.dispersa.api.SourceInput;
import org.dispersa.api.Task;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.data.WaveType;
import org.dispersa.api.settings.Dimension;
import org.dispersa.api.settings.Setting;
import org.dispersa.api.settings.Settings;
import org.osgi.service.component.annotations.Component;

/** Computes the exact FRFs of a uniform rod, or of a Timoshenko beam that may twist too. */
@Component(service = Source.class)
public final class SpectralElementSource implements Source {
  @Override
  public String id() {
    return "sem";
  }

  @Override
  public String name() {
    return "Spectral element model";
  }

  @Override
  public String description() {
    return "Simulates a uniform rod or Timoshenko beam, with optional torsion, damping and noise, and"
        + " gives its exact dispersion curves for comparison.";
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.concat(
            StructureSettings.declared().stream(), RecordingSettings.declared().stream())
        .toList();
  }

  @Override
  public Measurement read(SourceInput input, Task task) {
    if (!input.files().isEmpty()) {
      throw new InputException(input.files().getFirst(), "the source 'sem' reads no files");
    }
    Settings settings = task.settings();
    Structure structure = StructureSettings.structure(settings, input.wave());
    Values lines = RecordingSettings.lines(settings, structure.sensors().size());
    Quantity quantity = settings.get(RecordingSettings.QUANTITY);
    double cutOn = structure.beam().cutOnHz();
    if (input.wave() == WaveType.FLEXURAL && lines.last() > cutOn) {
      task.inform(
          "second-flexural-wave",
          "A second flexural wave travels above %s. The FRFs hold both."
              .formatted(Dimension.FREQUENCY.format(cutOn)));
    }
    Responses responses = Responses.of(structure, lines, quantity, task);
    RecordingSettings.noise(settings).addTo(responses, task);

    Load driving = structure.loads().getLast();
    Measurement measurement =
        new Measurement(channels(responses, structure.sensors()))
            .withQuantity(quantity)
            .withSourcePosition(driving.position());
    return driving.freedom() == 0 ? measurement : measurement.withUnit(perMoment(quantity));
  }

  @Override
  public Optional<Curve> exactCurve(SourceInput input, Values frequenciesHz, Task task) {
    return exactBranches(input, frequenciesHz, task).map(Dispersion::curve);
  }

  @Override
  public Optional<Dispersion> exactBranches(SourceInput input, Values frequenciesHz, Task task) {
    Structure structure = StructureSettings.structure(task.settings(), input.wave());
    return Optional.of(ExactBranches.of(structure, frequenciesHz));
  }

  private static List<Channel> channels(Responses responses, Values positions) {
    return IntStream.range(0, positions.size())
        .mapToObj(
            i ->
                new Channel(
                        "sensor " + (i + 1),
                        responses.frequenciesHz(),
                        Values.adopt(responses.real()[i]),
                        Values.adopt(responses.imaginary()[i]))
                    .withPosition(positions.get(i)))
        .toList();
  }

  private static String perMoment(Quantity quantity) {
    return switch (quantity) {
      case RECEPTANCE -> "m/(N·m)";
      case MOBILITY -> "m/(s·N·m)";
      case ACCELERANCE -> "m/(s²·N·m)";
    };
  }
}
