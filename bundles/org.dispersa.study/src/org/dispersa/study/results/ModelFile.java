package org.dispersa.study.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Quantity;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.FitError;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.Mode;
import org.dispersa.api.model.ModeKind;
import org.dispersa.api.model.PoleUncertainty;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.StabilisationPoint;
import org.dispersa.api.model.StateSpace;
import org.dispersa.api.model.Term;

/**
 * {@code model.json}: the model as poles and residues and as state space, and its evidence; and
 * {@code modes.csv}.
 */
final class ModelFile {
  static final String NAME = "model.json";
  static final String MODES = "modes.csv";

  private ModelFile() {}

  static Json of(FitResult fit, FrfSet frfs) {
    RationalModel model = fit.model();
    Json polynomial = new Json();
    model
        .polynomial()
        .forEach((power, coefficients) -> polynomial.put(power.toString(), coefficients));
    StateSpace space = model.stateSpace();
    return Versions.newObject()
        .put("quantity", model.quantity().id())
        .put("channels", frfs.channels().stream().map(Channel::name).toList())
        .put(
            "positions_m",
            frfs.channels().stream().map(channel -> channel.position().orElse(Double.NaN)).toList())
        .put("fit", evidence(fit))
        .put("poles_rad_s", byPole(model, Term::poleReal, Term::poleImaginary))
        .put(
            "residues",
            IntStream.range(0, model.channelCount())
                .mapToObj(
                    c ->
                        byPole(
                            model,
                            term -> term.residueReal().get(c),
                            term -> term.residueImaginary().get(c)))
                .toList())
        .put("polynomial", polynomial)
        .put(
            "state_space",
            new Json()
                .put("A", rows(space.a(), space.order(), space.order()))
                .put("B", rows(space.b(), space.order(), 1))
                .put("C", rows(space.c(), space.channels(), space.order())));
  }

  /** The physical modes come first, so that their numbers are the structure's. */
  static void writeModes(FitResult fit, OutputStream out) throws IOException {
    List<Mode> modes = new ArrayList<>(fit.modes(ModeKind.PHYSICAL));
    int physical = modes.size();
    modes.addAll(fit.modes(ModeKind.AUXILIARY));
    new Table<Integer>()
        .text("mode", row -> Integer.toString(row + 1))
        .number("frequency_hz", row -> modes.get(row).term().frequencyHz())
        .number("frequency_sd_hz", row -> modes.get(row).uncertainty().frequencyHz())
        .number("damping_ratio", row -> modes.get(row).term().dampingRatio())
        .number("damping_ratio_sd", row -> modes.get(row).uncertainty().dampingRatio())
        .text("kind", row -> (row < physical ? ModeKind.PHYSICAL : ModeKind.AUXILIARY).id())
        .write(IntStream.range(0, modes.size()).boxed().toList(), out);
  }

  /** One [re, im] for each pole; a pair's conjugate follows it. */
  private static List<Values> byPole(
      RationalModel model, ToDoubleFunction<Term> real, ToDoubleFunction<Term> imaginary) {
    List<Values> list = new ArrayList<>();
    for (Term term : model.terms()) {
      list.add(Values.of(real.applyAsDouble(term), imaginary.applyAsDouble(term)));
      if (term.isPair()) {
        list.add(Values.of(real.applyAsDouble(term), -imaginary.applyAsDouble(term)));
      }
    }
    return list;
  }

  private static List<Values> rows(Values matrix, int rows, int columns) {
    return IntStream.range(0, rows)
        .mapToObj(row -> Values.generate(columns, column -> matrix.get(row * columns + column)))
        .toList();
  }

  private static Json evidence(FitResult fit) {
    return new Json()
        .put("converged", fit.converged())
        .put("iterations", fit.iterations())
        .put("noise", fit.noise())
        .put("error", error(fit.error()))
        .put("bands", fit.bands().stream().map(ModelFile::error).toList())
        .put(
            "uncertainties",
            fit.uncertainties().stream()
                .map(one -> Values.of(one.frequencyHz(), one.dampingRatio()))
                .toList())
        .put("kinds", fit.kinds().stream().map(ModeKind::id).toList())
        .put(
            "stabilisation",
            fit.stabilisation().stream()
                .map(
                    point ->
                        List.<Object>of(
                            point.order(),
                            point.frequencyHz(),
                            point.dampingRatio(),
                            point.stable() ? 1 : 0))
                .toList());
  }

  static Json error(FitError error) {
    return new Json()
        .put("low_hz", error.lowHz())
        .put("high_hz", error.highHz())
        .put("lines", error.lines())
        .put("relative_l2", error.relativeL2())
        .put("rms_by_line", error.rmsByLine())
        .put("paper_measure", error.paperMeasure());
  }

  static FitResult read(Path file) throws IOException {
    Json json = Versions.read(file);
    Json fit = json.object("fit");
    Values doubts = fit.values("uncertainties");
    Values trials = fit.values("stabilisation");
    FitResult result =
        new FitResult(
                model(json),
                error(fit.object("error")),
                fit.list("bands", Json.class).stream().map(ModelFile::error).toList())
            .withIterations((int) fit.number("iterations"), fit.flag("converged"))
            .withNoise(fit.number("noise"))
            .withUncertainties(
                IntStream.range(0, doubts.size() / 2)
                    .mapToObj(i -> new PoleUncertainty(doubts.get(2 * i), doubts.get(2 * i + 1)))
                    .toList())
            .withStabilisation(
                IntStream.range(0, trials.size() / 4)
                    .mapToObj(
                        i ->
                            new StabilisationPoint(
                                (int) trials.get(4 * i),
                                trials.get(4 * i + 1),
                                trials.get(4 * i + 2),
                                trials.get(4 * i + 3) != 0))
                    .toList());
    // Release 1 stored no kinds, and they are then judged afresh.
    return fit.has("kinds")
        ? result.withKinds(
            fit.list("kinds", String.class).stream()
                .map(id -> ModeKind.valueOf(id.toUpperCase(Locale.ROOT)))
                .toList())
        : result;
  }

  private static RationalModel model(Json json) {
    Values poles = json.values("poles_rad_s");
    Values residues = json.values("residues");
    int channels = json.list("channels", String.class).size();
    if (residues.size() != channels * poles.size()) {
      throw new IllegalArgumentException("the residues do not match the poles and channels");
    }
    List<Term> terms =
        IntStream.iterate(0, i -> i < poles.size(), i -> i + 2)
            .filter(i -> poles.get(i + 1) >= 0)
            .mapToObj(
                i ->
                    new Term(
                        poles.get(i),
                        poles.get(i + 1),
                        Values.generate(channels, c -> residues.get(c * poles.size() + i)),
                        Values.generate(channels, c -> residues.get(c * poles.size() + i + 1))))
            .toList();
    Json powers = json.object("polynomial");
    Map<Integer, Values> polynomial = new TreeMap<>();
    powers.keys().forEach(power -> polynomial.put(Integer.valueOf(power), powers.values(power)));
    return new RationalModel(
        Quantity.valueOf(json.text("quantity").toUpperCase(Locale.ROOT)),
        channels,
        terms,
        polynomial);
  }

  private static FitError error(Json json) {
    return new FitError(
        json.number("low_hz"),
        json.number("high_hz"),
        (int) json.number("lines"),
        json.number("relative_l2"),
        json.number("rms_by_line"));
  }
}
