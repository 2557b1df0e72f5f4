package org.dispersa.waves.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dispersa.waves.field.Wave;
import org.dispersa.waves.field.WaveModel;

/**
 * One candidate answer: the branches, how their waves reach the sensors, and the sensors' errors.
 */
public record WaveField(List<BranchCurve> branches, WaveModel model, Calibration calibration) {
  /** The indices of the branches that are present at a frequency. */
  public int[] present(double frequencyHz) {
    return IntStream.range(0, branches.size())
        .filter(b -> branches.get(b).covers(frequencyHz))
        .toArray();
  }

  /** Their waves. */
  public List<Wave> waves(double frequencyHz) {
    List<Wave> waves = new ArrayList<>();
    for (BranchCurve branch : branches) {
      if (branch.covers(frequencyHz)) {
        waves.add(branch.at(frequencyHz));
      }
    }
    return waves;
  }

  /** A copy with other branches. */
  public WaveField with(List<BranchCurve> value) {
    return new WaveField(List.copyOf(value), model, calibration);
  }

  /** A copy in which one branch is replaced. */
  public WaveField with(int index, BranchCurve branch) {
    List<BranchCurve> changed = new ArrayList<>(branches);
    changed.set(index, branch);
    return with(changed);
  }

  /** A copy with a further branch. */
  public WaveField plus(BranchCurve branch) {
    return with(Stream.concat(branches.stream(), Stream.of(branch)).toList());
  }

  /** A copy without one branch. */
  public WaveField without(int index) {
    List<BranchCurve> changed = new ArrayList<>(branches);
    changed.remove(index);
    return with(changed);
  }

  /** A copy with the rate of every near field among the unknowns. */
  public WaveField withFreeNearFields() {
    return with(branches.stream().map(branch -> branch.with(branch.near().freed())).toList());
  }

  /** A copy with another wave model. */
  public WaveField with(WaveModel value) {
    return new WaveField(branches, value, calibration);
  }

  /** A copy with another calibration. */
  public WaveField with(Calibration value) {
    return new WaveField(branches, model, value);
  }
}
