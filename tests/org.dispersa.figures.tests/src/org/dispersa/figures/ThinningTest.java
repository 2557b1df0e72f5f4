package org.dispersa.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.dispersa.api.data.Channel;
import org.dispersa.api.data.FrfSet;
import org.dispersa.api.data.Measurement;
import org.dispersa.api.data.Values;
import org.dispersa.api.plot.Axis;
import org.dispersa.api.plot.Layer;
import org.junit.jupiter.api.Test;

class ThinningTest {
  private static final int SIZE = 100_000;
  private static final Values AXIS = Values.generate(SIZE, i -> 10 + 0.5 * i);

  @Test
  void keepsEverySpikeAndGapOfASeries() {
    Random random = new Random(1);
    double[] y = random.doubles(SIZE).toArray();
    List<Integer> spikes = List.of(3, 777, 31_415, 99_998);
    spikes.forEach(i -> y[i] = i % 2 == 0 ? 9 : -9);
    y[50_000] = Double.NaN;
    Layer.Series whole = new Layer.Series("", Layer.Style.LINE, AXIS, Values.of(y));
    for (Axis axis : List.of(Axis.log("", ""), Axis.linear("", ""))) {
      Layer.Series thin = Thinning.series(whole, axis, AXIS.first(), AXIS.last(), 500);
      assertTrue(thin.x().size() <= 2001);
      assertEquals(4, thin.y().stream().filter(value -> Math.abs(value) == 9).count());
      assertEquals(1, thin.y().stream().filter(Double::isNaN).count());
    }
  }

  @Test
  void keepsEveryPointOfANarrowRangeAndItsNeighbours() {
    Layer.Series whole = new Layer.Series("", Layer.Style.LINE, AXIS, AXIS);
    assertEquals(
        Values.of(99.5, 100, 100.5, 101, 101.5),
        Thinning.series(whole, Axis.linear("", ""), 100, 101, 500).x());
  }

  @Test
  void leavesALoopWhole() {
    Values circle = Values.generate(SIZE, Math::cos);
    Layer.Series whole = new Layer.Series("", Layer.Style.LINE, circle, AXIS);
    assertSame(whole, Thinning.series(whole, Axis.linear("", ""), -1, 1, 100));
  }

  @Test
  void keepsThePeaksOfStrongAndWeakChannelsOfASet() {
    Values zero = Values.adopt(new double[SIZE]);
    Values strong = Values.generate(SIZE, i -> i % 4001 == 17 ? 5e3 : 1e3 + Math.sin(i));
    Values weak = Values.generate(SIZE, i -> i % 4001 == 2000 ? 5e-3 : 1e-3);
    FrfSet set =
        new FrfSet(
            new Measurement(
                List.of(new Channel("a", AXIS, strong, zero), new Channel("b", AXIS, zero, weak))));
    FrfSet thin = Thinning.frfs(set, 2000);
    assertTrue(thin.lineCount() <= 2000 && thin.lineCount() > 1000, "" + thin.lineCount());
    assertEquals(AXIS.first(), thin.frequenciesHz().first());
    assertEquals(AXIS.last(), thin.frequenciesHz().last());
    assertEquals(25, thin.channel(0).real().stream().filter(value -> value == 5e3).count());
    assertEquals(25, thin.channel(1).imaginary().stream().filter(value -> value == 5e-3).count());
  }
}
