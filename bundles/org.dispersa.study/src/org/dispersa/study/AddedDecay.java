package org.dispersa.study;

import java.util.List;
import java.util.stream.IntStream;
import org.dispersa.api.data.Branch;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.Curve;
import org.dispersa.api.data.CurvePoint;
import org.dispersa.api.data.Dispersion;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Values;
import org.dispersa.api.model.FitResult;
import org.dispersa.api.model.RationalModel;
import org.dispersa.api.model.StabilisationPoint;

/** Takes the decay σ of an exponential window out of what was made from the windowed FRFs. */
final class AddedDecay {
  private AddedDecay() {}

  /**
   * The structure's model. Its errors and its modes' kinds remain those of the fit to the windowed
   * FRFs.
   */
  static FitResult removeFrom(FitResult fit, FrfSet frfs) {
    double rate = frfs.measurement().addedDecay();
    return rate == 0
        ? fit
        : fit.withModel(fit.model().withDecay(-rate, frfs.quantity(), frfs.frequenciesHz().last()))
            .withKinds(fit.kinds())
            .withStabilisation(
                fit.stabilisation().stream().map(pole -> removeFrom(pole, rate)).toList());
  }

  private static StabilisationPoint removeFrom(StabilisationPoint pole, double rate) {
    double added = rate / (2 * Math.PI * pole.frequencyHz());
    return new StabilisationPoint(
        pole.order(), pole.frequencyHz(), Math.max(0, pole.dampingRatio() - added), pole.stable());
  }

  /** FRFs that agree with the structure's model as well as the windowed ones did with the fit. */
  static FrfSet removeFrom(FrfSet frfs, RationalModel structure) {
    double rate = frfs.measurement().addedDecay();
    if (rate == 0) {
      return frfs;
    }
    Values axis = frfs.frequenciesHz();
    List<Channel> bare = structure.response(axis, frfs.quantity());
    List<Channel> windowed =
        structure
            .withDecay(rate, frfs.quantity(), frfs.frequenciesHz().last())
            .response(axis, frfs.quantity());
    List<Channel> channels =
        IntStream.range(0, frfs.channelCount())
            .mapToObj(c -> moved(frfs.channel(c), windowed.get(c), bare.get(c)))
            .toList();
    return new FrfSet(frfs.measurement().withChannels(channels).withAddedDecay(0));
  }

  private static Channel moved(Channel data, Channel from, Channel to) {
    return data.withValues(
        moved(data.real(), from.real(), to.real()),
        moved(data.imaginary(), from.imaginary(), to.imaginary()));
  }

  private static Values moved(Values data, Values from, Values to) {
    return Values.generate(data.size(), i -> data.get(i) - from.get(i) + to.get(i));
  }

  /** A wave takes 1 / group velocity to go a metre, so the window adds σ times that to α. */
  static Dispersion removeFrom(Dispersion found, double rate) {
    return rate == 0
        ? found
        : new Dispersion(
            removeFrom(found.curve(), rate),
            found.branches().stream()
                .map(
                    branch ->
                        new Branch(
                            branch.label(),
                            branch.legs().stream().map(leg -> removeFrom(leg, rate)).toList()))
                .toList());
  }

  private static Curve removeFrom(Curve curve, double rate) {
    return new Curve(curve.points().stream().map(point -> removeFrom(point, rate)).toList());
  }

  private static CurvePoint removeFrom(CurvePoint point, double rate) {
    return point.withAttenuation(point.attenuation() - rate / Math.abs(point.groupVelocity()));
  }
}
