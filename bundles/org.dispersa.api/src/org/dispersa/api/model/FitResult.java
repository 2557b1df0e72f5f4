package org.dispersa.api.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Values;

/** A model with the evidence for it. */
public final class FitResult {
  private static final int CHUNK = 2048;
  private static final double VISIBLE = 1e-3;

  private final RationalModel model;
  private final FitError error;
  private final List<FitError> bands;
  private int iterations;
  private boolean converged = true;
  private double noise = Double.NaN;
  private List<PoleUncertainty> uncertainties = List.of();
  private List<StabilisationPoint> stabilisation = List.of();
  private List<ModeKind> kinds = List.of();

  /** Worked out when first asked for. No copy takes it over, as its evidence may differ. */
  private volatile List<ModeKind> screened = List.of();

  /** Likewise. Finding them evaluates the model at every pole. */
  private volatile List<Mode> modes = List.of();

  /** A result whose errors are already known; {@link #assess} measures them. */
  public FitResult(RationalModel model, FitError error, List<FitError> bands) {
    this.model = model;
    this.error = error;
    this.bands = List.copyOf(bands);
  }

  /**
   * Measures a model against every line of the FRFs, overall and by band.
   *
   * @param innerEdgesHz the ascending frequencies at which one band ends and the next begins
   */
  public static FitResult assess(RationalModel model, FrfSet frfs, Values innerEdgesHz) {
    return assess(model, frfs, innerEdgesHz, () -> {});
  }

  /**
   * The same with a checkpoint, such as {@code task::checkCancelled}, that runs every few lines.
   */
  public static FitResult assess(
      RationalModel model, FrfSet frfs, Values innerEdgesHz, Runnable checkpoint) {
    Values axis = frfs.frequenciesHz();
    double[] miss = new double[axis.size()];
    double[] size = new double[axis.size()];
    // In chunks, so that the whole response is never in memory.
    IntStream.range(0, Math.ceilDiv(axis.size(), CHUNK))
        .parallel()
        .forEach(
            chunk -> {
              checkpoint.run();
              double[] hertz = new double[Math.min(CHUNK, axis.size() - chunk * CHUNK)];
              axis.copyTo(chunk * CHUNK, hertz, 0, hertz.length);
              List<Channel> response = model.response(Values.adopt(hertz), frfs.quantity());
              for (int c = 0; c < frfs.channelCount(); c++) {
                addSquares(
                    frfs.channel(c).real(), response.get(c).real(), chunk * CHUNK, miss, size);
                addSquares(
                    frfs.channel(c).imaginary(),
                    response.get(c).imaginary(),
                    chunk * CHUNK,
                    miss,
                    size);
              }
            });
    List<FitError> bands = new ArrayList<>();
    int from = 0;
    for (int band = 0; band <= innerEdgesHz.size(); band++) {
      int to = from;
      while (to < axis.size()
          && (band == innerEdgesHz.size() || axis.get(to) < innerEdgesHz.get(band))) {
        to++;
      }
      if (to > from) {
        bands.add(errorOver(axis, miss, size, from, to));
      }
      from = to;
    }
    return new FitResult(model, errorOver(axis, miss, size, 0, axis.size()), bands);
  }

  private static void addSquares(
      Values data, Values model, int from, double[] miss, double[] size) {
    for (int k = 0; k < model.size(); k++) {
      double value = data.get(from + k);
      double error = value - model.get(k);
      size[from + k] += value * value;
      miss[from + k] += error * error;
    }
  }

  private static FitError errorOver(Values axis, double[] miss, double[] size, int from, int to) {
    double missSum = 0;
    double sizeSum = 0;
    double ratioSum = 0;
    for (int line = from; line < to; line++) {
      missSum += miss[line];
      sizeSum += size[line];
      ratioSum += size[line] > 0 ? miss[line] / size[line] : 0;
    }
    return new FitError(
        axis.get(from),
        axis.get(to - 1),
        to - from,
        sizeSum > 0 ? Math.sqrt(missSum / sizeSum) : 0,
        Math.sqrt(ratioSum / (to - from)));
  }

  private FitResult copy() {
    return withModel(model);
  }

  /** The same evidence for a model derived from this one, with its terms in the same order. */
  public FitResult withModel(RationalModel derived) {
    if (derived.terms().size() != model.terms().size()) {
      throw new IllegalArgumentException("A derived model needs the same number of terms");
    }
    FitResult copy = new FitResult(derived, error, bands);
    copy.iterations = iterations;
    copy.converged = converged;
    copy.noise = noise;
    copy.uncertainties = uncertainties;
    copy.stabilisation = stabilisation;
    copy.kinds = kinds;
    return copy;
  }

  /** A copy that says how the iteration ended. */
  public FitResult withIterations(int count, boolean hasConverged) {
    FitResult copy = copy();
    copy.iterations = count;
    copy.converged = hasConverged;
    return copy;
  }

  /** A copy with the estimated noise, relative to the size of a line. */
  public FitResult withNoise(double relative) {
    FitResult copy = copy();
    copy.noise = relative;
    return copy;
  }

  /** A copy with one uncertainty for each of the model's terms, in their order. */
  public FitResult withUncertainties(List<PoleUncertainty> values) {
    if (!values.isEmpty() && values.size() != model.terms().size()) {
      throw new IllegalArgumentException("Each of the model's terms needs one uncertainty");
    }
    FitResult copy = copy();
    copy.uncertainties = List.copyOf(values);
    return copy;
  }

  /** A copy with the data for a stabilisation diagram. */
  public FitResult withStabilisation(List<StabilisationPoint> points) {
    FitResult copy = copy();
    copy.stabilisation = List.copyOf(points);
    return copy;
  }

  /** A copy with one kind for each of the model's terms, in their order, as stored or as known. */
  public FitResult withKinds(List<ModeKind> values) {
    if (values.size() != model.terms().size()) {
      throw new IllegalArgumentException("Each of the model's terms needs one kind");
    }
    FitResult copy = copy();
    copy.kinds = List.copyOf(values);
    return copy;
  }

  /** The model. */
  public RationalModel model() {
    return model;
  }

  /** The error over the whole fitted range. */
  public FitError error() {
    return error;
  }

  /** The error in each band, ascending. */
  public List<FitError> bands() {
    return bands;
  }

  /** How many iterations the fit took. */
  public int iterations() {
    return iterations;
  }

  /** Whether the iteration settled. That does not promise a small error. */
  public boolean converged() {
    return converged;
  }

  /** The estimated noise relative to the size of a line, comparable to the RMS by line; or NaN. */
  public double noise() {
    return noise;
  }

  /** One uncertainty for each of the model's terms, or none at all. */
  public List<PoleUncertainty> uncertainties() {
    return uncertainties;
  }

  /** The poles of trial models of rising order, or none. */
  public List<StabilisationPoint> stabilisation() {
    return stabilisation;
  }

  /**
   * The kind of each of the model's terms. Unless they were given, they are judged from the shapes,
   * the shares of the response, and any uncertainties and stabilisation diagram. Only one of the
   * {@link #modes()} is then physical.
   */
  public List<ModeKind> kinds() {
    if (kinds.isEmpty() && screened.isEmpty()) {
      screened = ModeScreening.kinds(this);
    }
    return kinds.isEmpty() ? screened : kinds;
  }

  /** The {@link #modes()} of one kind, by ascending frequency. */
  public List<Mode> modes(ModeKind kind) {
    List<ModeKind> all = kinds();
    return modes().stream()
        .filter(mode -> all.get(model.terms().indexOf(mode.term())) == kind)
        .toList();
  }

  /**
   * The conjugate pairs inside the fitted range, by ascending frequency. A pair that is too damped
   * to resonate (a ratio above 0.7), or that makes less than a thousandth of the response even at
   * its own resonance, only corrects the others and is left out. Those that remain are of either
   * {@link ModeKind}.
   */
  public List<Mode> modes() {
    if (modes.isEmpty()) {
      modes = findModes();
    }
    return modes;
  }

  private List<Mode> findModes() {
    List<Term> terms = model.terms();
    List<Channel> response =
        model.response(
            Values.generate(terms.size(), i -> terms.get(i).frequencyHz()), model.quantity());
    List<Mode> found = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      if (term.dampingRatio() < Math.sqrt(0.5)
          && term.isPair()
          && term.frequencyHz() >= error.lowHz()
          && term.frequencyHz() <= error.highHz()
          && !isInvisible(term, response, i)) {
        found.add(
            new Mode(
                term,
                uncertainties.isEmpty()
                    ? new PoleUncertainty(Double.NaN, Double.NaN)
                    : uncertainties.get(i)));
      }
    }
    found.sort(Comparator.comparingDouble(mode -> mode.term().frequencyHz()));
    return List.copyOf(found);
  }

  private static boolean isInvisible(Term term, List<Channel> response, int line) {
    double residue = 0;
    double whole = 0;
    for (int c = 0; c < response.size(); c++) {
      residue += Math.abs(term.residueReal().get(c)) + Math.abs(term.residueImaginary().get(c));
      whole +=
          Math.abs(response.get(c).real().get(line))
              + Math.abs(response.get(c).imaginary().get(line));
    }
    return residue < VISIBLE * Math.abs(term.poleReal()) * whole;
  }
}
