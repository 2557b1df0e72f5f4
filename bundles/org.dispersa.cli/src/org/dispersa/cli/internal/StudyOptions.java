package org.dispersa.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dispersa.api.InputException;
import org.dispersa.study.Registry;
import org.dispersa.study.Study;
import picocli.CommandLine.Option;

/** The options that override a study. */
final class StudyOptions {
  private record Change(String option, String key, List<String> items) {}

  private final List<Change> changes = new ArrayList<>();

  @Option(
      names = "--set",
      order = 50,
      paramLabel = "ID.KEY=VALUE",
      description =
          "Any setting of an extension, such as tone-burst.cycles=3. 'dispersa list ID' shows them."
              + " May be repeated.")
  List<String> assignments = new ArrayList<>();

  @Option(
      names = "--wave",
      order = 10,
      paramLabel = "TYPE",
      description =
          "flexural or longitudinal. Left out, the motion is taken to be across the axis, and the main curve is the strongest wave's.")
  void wave(String value) {
    general("wave", value);
  }

  @Option(
      names = "--positions",
      order = 11,
      paramLabel = "LIST|FILE",
      description =
          "The sensors in channel order: 0.1,0.25,0.4 or start:step:stop; metres unless a unit"
              + " follows (0:1:22in). Or a table with a row for each: x_m, and y_m and z_m if need be.")
  void positions(String value) {
    general("positions", value);
  }

  @Option(
      names = "--source-position",
      order = 12,
      paramLabel = "X",
      description =
          "Where the force acts, as X or X,Y[,Z]; it may lie among the sensors, or be 'unknown'.")
  void sourcePosition(String value) {
    general("source-position", value);
  }

  @Option(
      names = "--quantity",
      order = 13,
      paramLabel = "NAME",
      description = "receptance, mobility or accelerance; overrides what the file says.")
  void quantity(String value) {
    general("quantity", value);
  }

  @Option(
      names = "--min-frequency",
      order = 14,
      paramLabel = "F",
      description = "Leave out the lines below it, such as 20Hz.")
  void minFrequency(String value) {
    general("min-frequency", value);
  }

  @Option(
      names = "--max-frequency",
      order = 15,
      paramLabel = "F",
      description = "Leave out the lines above it, such as 8kHz.")
  void maxFrequency(String value) {
    general("max-frequency", value);
  }

  @Option(
      names = "--exclude-channels",
      order = 16,
      paramLabel = "LIST",
      description = "Leave out these channels, counted from 1, such as 3,7.")
  void excludeChannels(String value) {
    general("exclude-channels", value);
  }

  @Option(
      names = "--sample-rate",
      order = 17,
      paramLabel = "F",
      description = "The sample rate of time records with no time column, such as 51.2kHz.")
  void sampleRate(String value) {
    general("sample-rate", value);
  }

  @Option(
      names = "--keep-order",
      order = 18,
      description = "Take files and variables as given, even point1, point10, point2.")
  void keepOrder(boolean value) {
    general("keep-order", Boolean.toString(value));
  }

  @Option(
      names = "--source",
      order = 20,
      paramLabel = "ID",
      description = "Read the files with this source, whatever their content suggests.")
  void source(String id) {
    stage("source", id);
  }

  @Option(
      names = "--processor",
      order = 21,
      paramLabel = "ID",
      description = "What makes spectra or FRFs of time records; spectra by default.")
  void processor(String id) {
    stage("processor", id);
  }

  @Option(
      names = "--fitter",
      order = 22,
      paramLabel = "ID",
      description = "The fitter; vf by default. 'dispersa list' shows the choices.")
  void fitter(String id) {
    stage("fitter", id);
  }

  @Option(
      names = "--simulator",
      order = 23,
      paramLabel = "ID",
      description = "The simulator; modal by default.")
  void simulator(String id) {
    stage("simulator", id);
  }

  @Option(
      names = "--estimator",
      order = 24,
      paramLabel = "ID[,ID...]",
      description = "The estimators; wave-fit by default. The first writes dispersion.csv.")
  void estimator(String ids) {
    stage("estimator", ids);
  }

  @Option(
      names = "--exporter",
      order = 25,
      paramLabel = "ID[,ID...]",
      description = "What else to write into the results folder; report by default, or none.")
  void exporter(String ids) {
    stage("exporter", ids);
  }

  private void general(String key, String value) {
    changes.add(new Change("--" + key, key, List.of(value)));
  }

  private void stage(String key, String ids) {
    changes.add(new Change("--" + key, key, List.of(ids.split(","))));
  }

  /** The study with the options applied and checked. */
  Study applyTo(Study given, Registry registry) {
    Study study = given;
    for (Change change :
        Stream.concat(changes.stream(), assignments.stream().map(StudyOptions::assignment))
            .toList()) {
      try {
        study = study.with(change.key(), change.items(), registry);
      } catch (InputException e) {
        String message = e.getMessage();
        throw new InputException(
            message.startsWith(change.option().substring(2) + ":")
                ? "--" + message
                : change.option() + ": " + message);
      }
    }
    return study;
  }

  private static Change assignment(String text) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2) {
      throw new InputException("--set " + text + ": write ID.KEY=VALUE");
    }
    return new Change("--set " + sides[0], sides[0], List.of(sides[1]));
  }
}
