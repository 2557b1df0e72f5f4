package org.dispersa.estimator.wavefit.internal;

import org.dispersa.api.Task;

/** Decides what load, if any, acts among the sensors, given what the user stated. */
record LoadChoice(Load stated, Task task) {

  /** Loads closer than this are one. */
  private static final double SAME_PLACE = 0.01;

  /**
   * How much worse a load may look at first and still be fitted in full: the calibration has grown
   * round the present one. A simpler load, or a freer force, is given far more room.
   */
  private static final double ALLOWANCE = 0.25;

  private static final double WIDE_ALLOWANCE = 3;

  /** The cost of a load that is at least {@link #FAR} from where the user said it was. */
  private static final double CONTRADICTION = 0.3;

  private static final double FAR = 0.08;

  /** The survey, or a better one with another load. */
  Survey improve(Survey start) {
    Layout layout = start.layout();
    LoadSearch search = new LoadSearch(start, Survey.EXACT, task);
    double presentCost = search.cost(layout.load());
    Survey best = start;
    for (Load.Kind kind : Load.Kind.values()) {
      // Leaving out a load that is there does far more harm than keeping one that is not.
      if (!layout.admits(kind) || kind == Load.Kind.NONE && stated.kind() != kind) {
        continue;
      }
      for (Load load : search.candidates(kind)) {
        Layout trial = layout.with(load).with(layout.sensors().uncalibrated());
        if (differ(load, layout.load())
            && search.cost(load) + margin(layout, trial)
                < presentCost + allowance(kind, layout.load().kind())) {
          best = simplerUnlessBeaten(best, Descent.rough(start, trial, task));
        }
      }
    }
    return best;
  }

  private static boolean differ(Load one, Load other) {
    return one.kind() != other.kind()
        || one.kind() != Load.Kind.NONE
            && Math.abs(one.position() - other.position()) >= SAME_PLACE;
  }

  private static double allowance(Load.Kind kind, Load.Kind present) {
    return kind.compareTo(present) < 0
            || kind == Load.Kind.FORCE && present == Load.Kind.SLENDER_FORCE
        ? WIDE_ALLOWANCE
        : ALLOWANCE;
  }

  private Survey simplerUnlessBeaten(Survey old, Survey fresh) {
    boolean freshIsSimpler = fresh.layout().load().kind().compareTo(old.layout().load().kind()) < 0;
    Survey holder = freshIsSimpler ? fresh : old;
    Survey rival = freshIsSimpler ? old : fresh;
    return holder.unlessBeatenBy(rival, margin(holder.layout(), rival.layout()));
  }

  /** The {@link Survey#advantageOver advantage} that a rival must have over the holder. */
  double margin(Layout holder, Layout rival) {
    return Survey.CLEAR + improbability(rival) - improbability(holder);
  }

  /**
   * With few sensors to spare, an elaborate load can soak up errors that are not its doing. One far
   * from where the user said it was is suspect too.
   */
  private double improbability(Layout layout) {
    Load load = layout.load();
    int amplitudes = load.kind().amplitudes(layout.waves()) - 2 * layout.waves();
    if (amplitudes == 0) {
      return 0;
    }
    double spare = layout.spare();
    double elaborate = 7 * (amplitudes - 1) / (spare * (spare + 3));
    double distance =
        Double.isNaN(stated.position()) ? 0 : (load.position() - stated.position()) / FAR;
    return elaborate + CONTRADICTION * Math.min(1, distance * distance) * (1 + 3 / (spare * spare));
  }
}
