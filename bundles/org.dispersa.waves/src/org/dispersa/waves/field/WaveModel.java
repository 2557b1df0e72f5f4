package org.dispersa.waves.field;

import java.util.ArrayList;
import java.util.List;

/**
 * How waves reach sensors on a line: in from both ends of the array, and out from a load.
 *
 * @param reflections whether waves also run towards the load
 * @param spreading whether those from the load spread in rings, as on a plate
 */
public record WaveModel(Load load, boolean reflections, boolean spreading) {
  /** The shapes of one wave and its near field, for sensors whose stated source is given. */
  public List<Shape> shapes(Wave wave, double[] positions, double source) {
    double origin = load.position(source);
    List<Ray.Family> families = new ArrayList<>();
    families.add(Ray.Family.of(wave.rate(), false, positions, origin));
    wave.nearRate().ifPresent(rate -> families.add(Ray.Family.of(rate, true, positions, origin)));
    boolean among = Load.isAmongSensors(origin);
    boolean smooth =
        among && load.kind() == Load.Kind.SLENDER_FORCE && families.size() > 1 && !spreading;
    List<Shape> shapes = new ArrayList<>();
    for (Ray.Family family : families) {
      for (Ray.Start start : starts(origin, smooth)) {
        shapes.add(new Ray(family, start));
      }
    }
    if (smooth) {
      shapes.add(new SmoothForce(families.getFirst(), families.getLast()));
    }
    return shapes;
  }

  private List<Ray.Start> starts(double origin, boolean smooth) {
    List<Ray.Start> starts = new ArrayList<>();
    if (!Load.isAmongSensors(origin)) {
      Ray.Start near = origin < 0.5 ? Ray.Start.FIRST_SENSOR : Ray.Start.LAST_SENSOR;
      starts.add(spreading ? Ray.Start.CENTRE : near);
      if (reflections) {
        starts.add(origin < 0.5 ? Ray.Start.LAST_SENSOR : Ray.Start.FIRST_SENSOR);
      }
      return starts;
    }
    if (reflections || load.kind() == Load.Kind.NONE) {
      starts.addAll(List.of(Ray.Start.FIRST_SENSOR, Ray.Start.LAST_SENSOR));
    }
    if (load.kind() != Load.Kind.NONE && !smooth) {
      starts.add(spreading ? Ray.Start.CENTRE : Ray.Start.LOAD);
    }
    if (load.kind() == Load.Kind.ANY) {
      starts.add(Ray.Start.LOAD_ODD);
    }
    return starts;
  }

  /** Whether the place of the load is among the unknowns. */
  public boolean hasFreeOrigin() {
    return !load.atSource() && (spreading || load.kind() != Load.Kind.NONE);
  }

  /** A copy with another load. */
  public WaveModel with(Load value) {
    return new WaveModel(value, reflections, spreading);
  }

  /** A copy with or without reflections. */
  public WaveModel withReflections(boolean value) {
    return new WaveModel(load, value, spreading);
  }

  /** A copy with or without spreading. */
  public WaveModel withSpreading(boolean value) {
    return new WaveModel(load, reflections, value);
  }
}
