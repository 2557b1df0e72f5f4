package org.dispersa.workbench.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TicksTest {
  private static List<String> labels(double low, double high, boolean logarithmic, int room) {
    return Ticks.of(new Span(low, high, logarithmic), room).stream()
        .filter(Ticks.Tick::isMajor)
        .map(Ticks.Tick::label)
        .toList();
  }

  @Test
  void everyDecadeOfALogAxisIsLabelled() {
    assertEquals(List.of("10", "100", "1000", "10000"), labels(10, 50_000, true, 10));
    assertEquals(List.of("10⁻⁷", "10⁻⁶", "10⁻⁵", "10⁻⁴"), labels(3e-8, 2e-4, true, 6));
  }

  @Test
  void crowdedDecadesAreThinnedAndSparseOnesSubdivided() {
    assertEquals(List.of("10⁻¹²", "10⁻⁸", "10⁻⁴", "10⁰"), labels(1e-14, 1, true, 4));
    assertEquals(List.of("20", "50", "100", "200", "500"), labels(15, 700, true, 10));
    assertEquals(List.of("1020", "1040", "1060"), labels(1010, 1070, true, 4));
    assertEquals(
        List.of("600", "800", "1000", "1200", "1400", "1800", "2200", "2600"),
        labels(450, 2990, true, 13));
  }

  @Test
  void linearLabelsHaveNoRoundingNoise() {
    assertEquals(List.of("−0.1", "0", "0.1", "0.2", "0.3"), labels(-0.12, 0.33, false, 5));
    assertEquals(List.of("0", "5×10⁻⁷", "10⁻⁶"), labels(0, 1.2e-6, false, 3));
  }

  @Test
  void anyZoomLeavesASpanWithDistinctLabels() {
    Random random = new Random(1);
    for (int trial = 0; trial < 24; trial++) {
      Span span = new Span(10, 50_000, trial % 2 == 0);
      double factor = trial % 4 < 2 ? 3 : 1 / 3.0;
      for (int step = 0; step < 60; step++) {
        span = span.zoom(factor, random.nextDouble());
        List<String> labels = labels(span.low(), span.high(), span.logarithmic(), 8);
        assertTrue(labels.size() >= 2 && labels.size() <= 10, span + " " + labels);
        assertEquals(labels.size(), Set.copyOf(labels).size(), span.toString());
      }
    }
  }
}
