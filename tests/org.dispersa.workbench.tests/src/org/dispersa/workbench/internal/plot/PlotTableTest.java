package org.dispersa.workbench.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dispersa.api.data.Values;
import org.dispersa.api.plot.Axis;
import org.dispersa.api.plot.Layer;
import org.dispersa.api.plot.Plot;
import org.junit.jupiter.api.Test;

class PlotTableTest {
  private static String csv(Layer... layers) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Plot plot = new Plot("Plot", Axis.linear("f", "Hz"), Axis.linear("c", "m/s"), List.of(layers));
    new PlotTable(List.of(plot)).write(out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void layersOnOneAxisShareItsColumnAndGapsAreEmpty() throws IOException {
    Values x = Values.of(1, 2);
    assertEquals(
        """
        f (Hz),"a: c (m/s), low","a: c (m/s), high",a: c (m/s),edges: f (Hz)
        1.0,3.0,5.0,0.1,7.0
        2.0,4.0,6.0,,
        """,
        csv(
            new Layer.Band("a", x, Values.of(3, 4), Values.of(5, 6)),
            new Layer.Series("a", Layer.Style.LINE, x, Values.of(0.1, Double.NaN)),
            new Layer.Marks("edges", Values.of(7))));
  }

  @Test
  void aHeatMapHasARowForEachCell() throws IOException {
    assertEquals(
        "f (Hz),c (m/s),dB\n1.0,8.0,10.0\n2.0,8.0,20.0\n1.0,9.0,30.0\n2.0,9.0,40.0\n",
        csv(new Layer.HeatMap("dB", Values.of(1, 2), Values.of(8, 9), Values.of(10, 20, 30, 40))));
  }

  @Test
  void aNameNeverBecomesAFormula() throws IOException {
    for (String name : List.of("=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1")) {
      String text = csv(new Layer.Series(name, Layer.Style.LINE, Values.of(1), Values.of(-2)));
      assertEquals("f (Hz),'" + name + ": c (m/s)\n1.0,-2.0\n", text);
    }
  }
}
